import {normalizePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {addressOf, futureDisk, movedPath, onHost, pagesUnder} from '@tidymark/links'
import type {Project} from '../project.ts'
import type {Move} from './changes.ts'
import {viewOfFile} from './view-of-file.ts'

/** An address that stops working. `to` is undefined where the site will no longer serve the page. */
export interface MovedAddress {
  from: string
  to: string | undefined
  /** A setting that we do not model, and that makes these a guess. */
  unmodelled: string | undefined
}

/** The addresses that a move changes: those of its pages, or that of the one file. Ask before the move is written. */
export async function movedAddresses(project: Project, move: Move): Promise<MovedAddress[]> {
  const [from = '', to = ''] = [move.from, move.to].map(normalizePath)
  const moves = {moved: [{from, to}]}
  const {disk} = await viewOfFile(project, move.from)
  if (!disk) return []
  const future = futureDisk(disk, moves)
  const result: MovedAddress[] = []
  for (const path of disk.list(from) ? pagesUnder(from, disk, isPageName) : [from]) {
    const ends = []
    for (const [file, files] of [
      [path, disk],
      [movedPath(path, moves), future]
    ] as const) {
      const {page} = await viewOfFile(project, project.resolve(file))
      const address = addressOf(file, page, files)
      ends.push(address && page.site && {...address, path: onHost(address.path, page.site)})
    }
    const [old, fresh] = ends
    const unmodelled = old?.unmodelled ?? fresh?.unmodelled
    if (old && (old.path !== fresh?.path || unmodelled))
      result.push({from: old.path, to: fresh?.path, unmodelled})
  }
  return result
}
