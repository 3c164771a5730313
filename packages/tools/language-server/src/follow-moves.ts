// An editor asks about every file that it renames. Most are no page, and no page links to them.
import {existsSync} from 'node:fs'
import {dirname} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isPageName} from '@tidymark/files/names'
import {findRoot, isInside} from '@tidymark/files/root'
import {causeOf, type Project} from '@tidymark/project'
import {type Changes, concernsPages, moveFiles} from '@tidymark/project/changes'
import type {FileRename} from 'vscode-languageserver'
import type {Workspace} from './workspace.ts'

type Move = readonly [from: string, to: string]

/** The changes for each project that the renames concern. It throws where the links of a page cannot follow. */
export async function followMoves(
  workspace: Workspace,
  renames: readonly FileRename[],
  tell: (message: string) => void
): Promise<Changes[]> {
  const byRoot = new Map<string, {project: Project; moves: Move[]}>()
  for (const {oldUri, newUri} of renames) {
    if (!oldUri.startsWith('file:') || !newUri.startsWith('file:')) continue
    const project = workspace.projectFor(oldUri)
    const from = project.resolve(fileURLToPath(oldUri))
    const root = findRoot(dirname(from)) ?? project.folder
    if (!isInside(dirname(from), root) || !existsSync(from)) continue
    if (!byRoot.has(root)) byRoot.set(root, {project, moves: []})
    byRoot.get(root)?.moves.push([from, fileURLToPath(newUri)])
  }
  const all: Changes[] = []
  for (const {project, moves} of byRoot.values()) all.push(...(await follow(project, moves, tell)))
  return all
}

async function follow(
  project: Project,
  moves: readonly Move[],
  tell: (message: string) => void
): Promise<Changes[]> {
  const isOurs = ([from]: Move): boolean => concernsPages(project, from)
  try {
    const changes = await moveFiles(project, moves)
    // That a script imports the renamed script is for its own language server to say.
    const matters = changes.files.length > 0 || (changes.messages.length > 0 && moves.some(isOurs))
    return matters ? [changes] : []
  } catch (error) {
    const ours = moves.filter(isOurs)
    if (ours.length === 0) return []
    if (ours.length < moves.length) return follow(project, ours, tell)
    if (ours.some(([from]) => isPageName(from))) throw error
    tell(`Links to the old name were not changed. ${causeOf(error)}`)
    return []
  }
}
