import {join} from 'node:path'
import {withEndings} from '@tidymark/files/names'
import {isFolder} from '@tidymark/files/root'
import {type Describe, type Marker, valueIn, withPagesIn} from '../../find-site/marker.ts'

const hugoSite: Describe = (folder, text) => {
  const [content = 'content'] = valueIn(text, 'contentDir')?.split('/') ?? []
  const base = /^\s*baseURL\s*[:=]\s*["']?https?:\/\/[^/\s"']+(\/[\w./-]+)/im.exec(text)?.[1]
  return isFolder(join(folder, content))
    ? {...withPagesIn('hugo', folder, content), base}
    : undefined
}

export const hugoMarkers: Marker[] = [
  [
    ['hugo', 'config/_default/hugo', 'config/_default/config'].flatMap((stem) =>
      withEndings(stem, 'toml yaml yml json')
    ),
    hugoSite
  ],
  [
    withEndings('config', 'toml yaml yml'),
    (folder, text) => (/^baseURL\b|^baseurl\b/m.test(text) ? hugoSite(folder, text) : undefined)
  ]
]
