// A site whose engine we do not know. These are the rules that most engines share.
import {indexOrReadme} from '../../routes.ts'
import {foldersAbove, joined, partsOf, rootOf} from '../../site/addresses.ts'
import {matterReader} from '../../site/front-matter.ts'
import {type SiteReader, trimSlashes} from '../../site/site.ts'

export const anyEngine: SiteReader = {
  flavor: 'gfm',
  markers: [],
  read(found) {
    const root = rootOf(found, '.')
    const matterOf = matterReader(/permalink|url|slug/)
    return {
      place: {root},
      generated: [],
      layout: {
        base: trimSlashes(found.base),
        roots: [root],
        staticFolders: foldersAbove(root, ['public', 'static'], found.files.top),
        addressOf(page, disk) {
          const matter = matterOf(page, disk)
          const given = matter.text('permalink') || matter.text('url') || matter.text('slug')
          const {folders, name} = partsOf(page, root)
          return {
            path: given ? joined(given) : joined(...folders, indexOrReadme.test(name) ? '' : name)
          }
        }
      }
    }
  }
}
