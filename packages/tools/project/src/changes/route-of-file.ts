import {relativePath} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import {isPageName} from '@tidymark/files/names'
import {addressOf, isOnSite, pageOf} from '@tidymark/links'
import type {Project} from '../project.ts'

/** The address of a file or folder on its site, if the config has one and it is a part of that. */
export async function routeOfFile(project: Project, path: string): Promise<string | undefined> {
  const {siteOf, files} = await project.engineFor(path)
  const {flavor, place} = siteOf(path)
  const page = pageOf({path, flavor, site: place})
  const disk = files.openDisk?.(page.path, project.folder, accessOf({}))
  if (!place || !disk || !isOnSite(page.path, place)) return
  const address = isPageName(path) ? addressOf(page.path, page, disk) : undefined
  return address?.path.replace(/\.html$/, '') ?? relativePath(place.root, page.path)
}
