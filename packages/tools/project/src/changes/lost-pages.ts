// A page can be whole on the disk, and still be missing from the built site.

import {isUnder} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {
  addressOf,
  futureDisk,
  isOnSite,
  isPageIn,
  type Moves,
  movedPath,
  onHost,
  pagesUnder
} from '@tidymark/links'
import type {Project} from '../project.ts'
import {viewOfFile} from './view-of-file.ts'

/** The reason for a warning, by the path of its file. `concerned` are the files that move, or the one that is new. */
export async function lostPages(
  project: Project,
  concerned: readonly string[],
  moves: Moves
): Promise<Map<string, string>> {
  const warnings = new Map<string, string>()
  const holdersBySite = new Map<readonly string[], Map<string, string[]>>()
  for (const path of concerned.filter(isPageName)) {
    const before = await viewOfFile(project, project.resolve(path))
    const {page, flavor, disk} = await viewOfFile(
      project,
      project.resolve(movedPath(before.page.path, moves))
    )
    const {
      site: oldSite,
      routes: {configFile}
    } = before.page
    const losesRoot =
      oldSite &&
      configFile &&
      isUnder(before.page.path, oldSite.root) &&
      movedPath(oldSite.root, moves) !== oldSite.root &&
      movedPath(configFile, moves) === configFile
    if (losesRoot)
      warnings.set(
        project.resolve(configFile),
        `${before.flavor.engine} takes its pages from ${project.nameOf(project.resolve(oldSite.root))}, which moves. Name the new folder here.`
      )
    const {site, routes} = page
    if (!site || !disk || !isOnSite(page.path, site)) continue
    const future = futureDisk(disk, moves)
    const old = moves.created ? undefined : addressOf(before.page.path, before.page, disk)
    const fresh = addressOf(page.path, page, future)
    if (old && !fresh)
      warnings.set(path, `${flavor.engine} does not publish a page of this name or in this folder.`)
    if (!fresh || fresh.unmodelled || fresh.path === old?.path) continue

    if (!holdersBySite.has(site.roots)) {
      const holders = new Map<string, string[]>()
      const isPage = (name: string): boolean => isPageIn(name, routes)
      for (const other of new Set(site.roots.flatMap((root) => pagesUnder(root, future, isPage)))) {
        const address = addressOf(other, page, future)
        if (address && !address.unmodelled)
          holders.set(address.path, [...(holders.get(address.path) ?? []), other])
      }
      holdersBySite.set(site.roots, holders)
    }
    const rival = holdersBySite
      .get(site.roots)
      ?.get(fresh.path)
      ?.find((other) => other !== page.path)
    if (rival)
      warnings.set(
        path,
        `This page and ${project.nameOf(project.resolve(rival))} will both have the address ${onHost(fresh.path, site)}, and ${flavor.engine} publishes only one of them. Choose another name.`
      )
  }
  return warnings
}
