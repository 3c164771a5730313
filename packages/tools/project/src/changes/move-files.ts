import {existsSync, statSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import {Relocation} from '@tidymark/engine'
import {normalizePath} from '@tidymark/files'
import {isFolder} from '@tidymark/files/root'
import {Failure} from '@tidymark/report'
import {projectRoot} from '../files/project-root.ts'
import {isInFolder} from '../files/same-file.ts'
import type {Project} from '../project.ts'
import {carryFiles} from './carry-baselines.ts'
import type {Changes} from './changes.ts'
import {followInProject} from './follow.ts'
import {type Search, searchForPath} from './left-behind.ts'
import {isTaken, type Move} from './moves.ts'
import {routeOfFile} from './route-of-file.ts'
import {refuseUnpublishing} from './unpublished-pages.ts'

/** Move files or folders, each from one path to another, with the links to them and in them. */
export async function moveFiles(
  project: Project,
  names: readonly (readonly [from: string, to: string])[]
): Promise<Changes> {
  const moves = names.map(([from, to]) => checkedMove(project, from, to))
  const root = projectRoot(dirname(moves[0]?.from ?? project.folder), project.folder)
  const searches: Search[] = []
  for (const {from} of moves)
    searches.push(
      searchForPath(
        normalizePath(from),
        statSync(from).isDirectory(),
        normalizePath(root),
        await routeOfFile(project, from)
      )
    )
  const moved = moves.map(({from, to}) => ({from: normalizePath(from), to: normalizePath(to)}))
  for (const {to} of moves) await refuseUnpublishing(project, to, {moved})
  const baselines = await carryFiles(project, root, moves)
  // `../` leads to a page without naming it, so any text may link.
  const changes = await followInProject(project, baselines.files, {
    root,
    moves,
    searches,
    relocation: new Relocation({moved}),
    mayLink: () => true
  })
  changes.messages.push(...baselines.messages)
  return changes
}

/** As with `mv`, a file goes into a target that is a folder or ends in `/`. */
function checkedMove(project: Project, oldName: string, newName: string): Move {
  const from = project.resolve(oldName)
  if (!existsSync(from))
    throw new Failure(`Cannot move ${oldName}: there is no such file or folder.`)
  // Its last part is spelled as it was typed, since the move may change only the letter case.
  const typed = resolve(project.folder, newName)
  const given = join(project.resolve(dirname(typed)), basename(typed))
  const takesItIn = !isFolder(from) && (/[/\\]$/.test(newName) || isFolder(given))
  const move = {from, to: takesItIn ? join(given, basename(from)) : given}
  const refusal =
    isTaken(move) || move.to === from
      ? 'that exists, and is never overwritten'
      : isInFolder(dirname(move.to), from)
        ? 'a folder cannot move into itself'
        : !isInFolder(move.to, projectRoot(dirname(from), project.folder)) &&
          'that is outside the project'
  if (refusal)
    throw new Failure(
      `Cannot move ${project.nameOf(from)} to ${project.nameOf(move.to)}: ${refusal}.`
    )
  return move
}
