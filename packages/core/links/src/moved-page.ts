import {isUnder} from '@tidymark/files'
import type {Layout} from '@tidymark/flavors'
import {type Moves, movedPath} from './future-disk.ts'
import type {Page} from './page.ts'

/** A resolver knows a site by its list of roots. */
const movedRoots = new WeakMap<Moves, WeakMap<object, string[]>>()

/** A page as it will be, if it stays on its site. A site whose root moves goes along, as its config will have to say. */
export function movedPage(page: Page, moves: Moves): Page {
  const {site, routes} = page
  const moved = (path: string): string => movedPath(path, moves)
  const path = moved(page.path)
  if (!site || moved(site.root) === site.root) return path === page.path ? page : {...page, path}

  const known = movedRoots.get(moves) ?? new WeakMap<object, string[]>()
  const roots = known.get(site.roots) ?? site.roots.map(moved)
  movedRoots.set(moves, known.set(site.roots, roots))
  const back = {moved: moves.moved?.map(({from, to}) => ({from: to, to: from}))}
  const layout: Layout = {
    ...site,
    root: moved(site.root),
    roots,
    staticFolders: site.staticFolders.map(moved),
    addressOf: (file, disk) => site.addressOf(movedPath(file, back), disk)
  }
  const {siteFolder, includeFolders} = routes
  const takesConfig = siteFolder !== undefined && moved(siteFolder) !== siteFolder
  return {
    path,
    site: layout,
    routes: {
      ...routes,
      siteFolder: siteFolder && moved(siteFolder),
      includeFolders: includeFolders?.map((folder) =>
        takesConfig || isUnder(folder, site.root) ? moved(folder) : folder
      )
    }
  }
}
