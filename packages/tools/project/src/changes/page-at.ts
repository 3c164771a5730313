import type {Disk} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import type {Flavor} from '@tidymark/flavors'
import {type Page, pageOf} from '@tidymark/links'
import type {Project} from '../project.ts'

/** A path as a page of the site that its config names, with the files around it. No file has to be there. */
export async function pageAt(
  project: Project,
  path: string
): Promise<{page: Page; flavor: Flavor; disk: Disk | undefined}> {
  const {siteOf, files} = await project.engineFor(path)
  const {flavor, place} = siteOf(path)
  const page = pageOf({path, flavor, site: place})
  return {page, flavor, disk: files.openDisk?.(page.path, project.folder, accessOf({}))}
}
