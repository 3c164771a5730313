import {join} from 'node:path'
import {withEndings} from '@tidymark/files/names'
import {isFolder} from '@tidymark/files/root'
import {type Describe, type Marker, scripts, valueIn} from '../../find-site/marker.ts'

const docusaurusSite: Describe = (folder, text) => {
  const options = /\bdocs['"]?\s*:\s*\{[\s\S]{0,1500}/.exec(text)?.[0] ?? ''
  const root = [valueIn(options, 'path') ?? 'docs', 'docs', '../docs']
    .map((name) => join(folder, name))
    .find(isFolder)
  const others = ['blog', 'versioned_docs', 'i18n', 'src']
    .map((name) => join(folder, name))
    .filter(isFolder)
  const base = `/${valueIn(options, 'routeBasePath') ?? 'docs'}/`.replace(/\/+/g, '/')
  return {flavor: 'docusaurus', folders: root ? [root, ...others] : [folder], root, base}
}

export const docusaurusMarkers: Marker[] = [
  [withEndings('docusaurus.config', scripts), docusaurusSite]
]
