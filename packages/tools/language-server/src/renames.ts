// The edits across files for a heading or a file that gets another name.
import {pathToFileURL} from 'node:url'
import {editSection} from '@tidymark/engine'
import {type Changes, editSectionInProject} from '@tidymark/project/changes'
import type {
  FileRename,
  Position,
  TextDocuments,
  TextEdit,
  WorkspaceEdit
} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {followMoves} from './follow-moves.ts'
import {bufferAt, documentOf, type Page, pathOf} from './pages.ts'
import {nameAt} from './sections.ts'
import {editsBetween} from './text-edits.ts'
import type {Workspace} from './workspace.ts'

export interface Renaming {
  buffers: TextDocuments<TextDocument>
  tell(message: string): void
}

export async function renameHeading(
  renaming: Renaming,
  page: Page,
  position: Position,
  rename: string
): Promise<WorkspaceEdit> {
  const name = nameAt(page, position)
  const path = pathOf(page.uri)
  if (path)
    return toWorkspaceEdit(renaming, [
      await editSectionInProject(page.project, path, name, {rename}, true)
    ])
  const {document} = editSection(page.engine, documentOf(page), name, {rename})
  return {changes: {[page.uri]: editsBetween(page.buffer, document.source.text)}}
}

/** The editor makes these edits first, and then moves the files. */
export async function renameFiles(
  renaming: Renaming,
  workspace: Workspace,
  files: readonly FileRename[]
): Promise<WorkspaceEdit | null> {
  const changes = await followMoves(workspace, files, renaming.tell)
  return changes.length > 0 ? toWorkspaceEdit(renaming, changes) : null
}

function toWorkspaceEdit({buffers, tell}: Renaming, all: readonly Changes[]): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {}
  for (const {path, before, after} of all.flatMap(({files}) => files)) {
    // An editor does not count the byte-order mark of a file that it opens.
    const buffer =
      bufferAt(buffers, path) ??
      TextDocument.create(pathToFileURL(path).href, '', 0, before?.text ?? '')
    changes[buffer.uri] = editsBetween(buffer, after)
  }
  const places = all.flatMap(({messages}) => messages).map(({path, line}) => `${path}:${line}`)
  if (places.length > 0)
    tell(
      `These places may refer to the old name, and were not changed: ${places.slice(0, 20).join(', ')}${places.length > 20 ? `, and ${places.length - 20} more` : ''}.`
    )
  return {changes}
}
