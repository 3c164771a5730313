import {join} from 'node:path'
import {withEndings} from '@tidymark/files/names'
import {isFolder} from '@tidymark/files/root'
import {type Describe, type Marker, scripts, valueIn, withPagesIn} from '../../find-site/marker.ts'

const starlightSite: Describe = (folder, text) =>
  isFolder(join(folder, 'src/content/docs'))
    ? {...withPagesIn('gfm', folder, 'src/content/docs'), base: valueIn(text, 'base')}
    : undefined

export const astroMarkers: Marker[] = [[withEndings('astro.config', scripts), starlightSite]]
