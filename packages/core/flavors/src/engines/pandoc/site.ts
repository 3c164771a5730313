import {withEndings} from '@tidymark/files/names'
import {indexOrReadme} from '../../routes.ts'
import {joined, partsOf, rootOf} from '../../site/addresses.ts'
import {matterReader} from '../../site/front-matter.ts'
import {type SiteReader, trimSlashes} from '../../site/site.ts'

const inFrontMatter = {unmodelled: ['output-file', 'format.html.output-file']}

export const quarto: SiteReader = {
  flavor: 'pandoc',
  markers: withEndings('_quarto', 'yml yaml'),
  read(found) {
    const root = rootOf(found, '.')
    const matterOf = matterReader(/output-file|aliases/)
    return {
      place: {root},
      generated: [],
      routes: {otherPages: /\.ipynb$/},
      layout: {
        base: trimSlashes(found.base),
        roots: [root],
        staticFolders: [],
        addressOf(page, disk) {
          const matter = matterOf(page, disk)
          const {folders, name} = partsOf(page, root)
          return {
            path: joined(...folders, indexOrReadme.test(name) ? '' : `${name}.html`),
            aliases: matter
              .texts('aliases')
              .map((alias) => joined(...(alias.startsWith('/') ? [] : folders), alias)),
            unmodelled: matter.unmodelled(inFrontMatter)
          }
        }
      }
    }
  }
}
