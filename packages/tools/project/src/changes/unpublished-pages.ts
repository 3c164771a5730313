import {isPageName} from '@tidymark/files/names'
import {bundleOf, futureDisk, type Moves, movedPath, pagesUnder} from '@tidymark/links'
import {Failure} from '@tidymark/report'
import type {Project} from '../project.ts'
import {viewOfFile} from './view-of-file.ts'

/**
 * Throws a `Failure` if Hugo would no longer build a page, because the page ends up in a leaf bundle.
 * `destination` is where a file, a folder or a section goes.
 */
export async function refuseUnpublishing(
  project: Project,
  destination: string,
  moves: Moves
): Promise<void> {
  const {page, flavor, disk} = await viewOfFile(project, destination)
  if (!page.site || !page.routes.hasBundles || !disk) return
  const future = futureDisk(disk, moves)
  const arriving = (moves.moved ?? []).flatMap(({from}) =>
    isPageName(from) ? from : pagesUnder(from, disk)
  )
  const built = [...arriving, ...page.site.roots.flatMap((root) => pagesUnder(root, disk))].filter(
    (path) => !bundleOf({...page, path}, disk)
  )
  for (const path of [
    ...(moves.moved ? [] : [page.path]),
    ...built.map((old) => movedPath(old, moves))
  ]) {
    const bundle = bundleOf({...page, path}, future)
    if (bundle)
      throw new Failure(
        `${flavor.engine} would build no page for ${project.nameOf(path)}, because ${project.nameOf(bundle)} makes its folder a leaf bundle. Choose another place, or name that index _index.md. No file was changed.`
      )
  }
}
