// The edits across files for a heading or a file that gets another name.
import {fileURLToPath, pathToFileURL} from 'node:url'
import {editSection} from '@tidymark/engine'
import type {Project} from '@tidymark/project'
import {type Changes, editSectionInProject, moveFiles} from '@tidymark/project/changes'
import type {
  FileRename,
  Position,
  TextDocuments,
  TextEdit,
  WorkspaceEdit
} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {bufferAt, documentOf, type Page, pathOf} from './pages.ts'
import {nameAt} from './sections.ts'
import {editsBetween} from './text-edits.ts'

export interface Renaming {
  project: Project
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
    return toWorkspaceEdit(
      renaming,
      await editSectionInProject(renaming.project, path, name, {rename}, true)
    )
  const {document} = editSection(page.engine, documentOf(page), name, {rename})
  return {changes: {[page.uri]: editsBetween(page.buffer, document.source.text)}}
}

/** The editor makes these edits first, and then moves the files. */
export async function renameFiles(
  renaming: Renaming,
  files: readonly FileRename[]
): Promise<WorkspaceEdit | null> {
  const moves = files.flatMap(({oldUri, newUri}) => {
    const [from, to] = [oldUri, newUri].map((uri) =>
      uri.startsWith('file:') ? fileURLToPath(uri) : undefined
    )
    return from && to ? [[from, to] as const] : []
  })
  return moves.length > 0
    ? toWorkspaceEdit(renaming, await moveFiles(renaming.project, moves))
    : null
}

function toWorkspaceEdit({buffers, tell}: Renaming, {files, messages}: Changes): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {}
  for (const {path, before, after} of files) {
    // An editor does not count the byte-order mark of a file that it opens.
    const buffer =
      bufferAt(buffers, path) ??
      TextDocument.create(pathToFileURL(path).href, '', 0, before?.text ?? '')
    changes[buffer.uri] = editsBetween(buffer, after)
  }
  const places = messages.map(({path, line}) => `${path}:${line}`)
  if (places.length > 0)
    tell(
      `These places may refer to the old name, and were not changed: ${places.slice(0, 20).join(', ')}${places.length > 20 ? `, and ${places.length - 20} more` : ''}.`
    )
  return {changes}
}
