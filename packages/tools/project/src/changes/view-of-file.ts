import type {Disk} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import {type InclusionFinder, pageOf, type View} from '@tidymark/links'
import type {Project} from '../project.ts'

/** A file as its config sees it, whether it exists or not. */
export async function viewOfFile(
  project: Project,
  path: string
): Promise<View & {disk: Disk | undefined; includers(finder: InclusionFinder): readonly View[]}> {
  const {siteOf, files} = await project.engineFor(project.resolve(path))
  const {flavor, place} = siteOf(path)
  const page = pageOf({path, flavor, site: place})
  const run = {files: accessOf({}, files)}
  const disk = files.openDisk?.(page.path, project.folder, run.files)
  return {
    page,
    flavor,
    disk,
    includers: (finder) =>
      disk ? finder.around({flavor, site: place, run}, project.folder, disk).viewsOf(page.path) : []
  }
}
