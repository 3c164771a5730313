// In Hugo, a folder with an `index.md` is one page. Its other files are that page's resources, even those in Markdown.
import {byListing, type Disk, folderOf, isUnder, nameOf} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Page} from './page.ts'

const isBundleIndex = (name: string): boolean =>
  isPageName(name) && /^index(\.[a-z]{2}(-[a-z]{2,4})?)?\.\w+$/.test(name)

const bundleIndexIn = byListing(
  (entries) => [...entries.keys()].filter(isBundleIndex).sort((a, b) => a.length - b.length)[0]
)

/** The `index.md` of the bundle that the file at `path` is a resource of. */
export function bundleOf({path, site, routes}: Page, disk: Disk): string | undefined {
  const root = routes.hasBundles && site?.roots.find((one) => isUnder(path, one))
  if (!root) return
  let bundle: string | undefined
  const start = folderOf(isBundleIndex(nameOf(path)) ? folderOf(path) : path)
  // The outermost bundle takes all.
  for (let folder = start; folder !== root && isUnder(folder, root); folder = folderOf(folder)) {
    const entries = disk.list(folder)
    const index = entries && bundleIndexIn(entries)
    if (index) bundle = `${folder}/${index}`
  }
  return bundle
}
