import {withEndings} from '@tidymark/files/names'
import {type Describe, type Marker, valueIn, withPagesIn} from '../../find-site/marker.ts'

/** Hexo and Jupyter Book have a `_config.yml` too, and Jekyll can be told to use CommonMark. */
const notKramdown =
  /^(source_dir|public_dir|new_post_name|execute|sphinx):|^markdown: *["']?(GFM|CommonMark)/im

const jekyllSite: Describe = (folder, text) =>
  notKramdown.test(text)
    ? undefined
    : {
        ...withPagesIn('jekyll', folder, /^source: *["']?([\w./-]+)/m.exec(text)?.[1] ?? '.'),
        base: valueIn(text, 'baseurl')
      }

export const jekyllMarkers: Marker[] = [[withEndings('_config', 'yml yaml'), jekyllSite]]
