import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Document} from '@tidymark/document'
import {type Engine, type Input, parse} from '@tidymark/engine'
import {isPageName} from '@tidymark/files/names'
import {type Project, resolvePath} from '@tidymark/project'
import type {TextDocuments} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'

/** A Markdown text that the editor has open, as it was when a request came, with all that is needed to work on it. */
export interface Page {
  uri: string
  /** For positions. It does not change. */
  buffer: TextDocument
  input: Input
  /** The length of a byte-order mark, which the editor counts and the engine does not. */
  bom: number
  project: Project
  engine: Engine
}

export function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? resolvePath(fileURLToPath(uri)) : undefined
}

const languages = /^(markdown|mdx|gfm|quarto|rmd|rmarkdown)|^(prompt|instructions|chatagent|skill)$/

export function isMarkdown({uri, languageId}: TextDocument): boolean {
  return languages.test(languageId) || isPageName(uri)
}

export function documentOf({engine, input}: Page): Document {
  return parse(engine, input)
}

/** The editor's own object changes with the next keystroke. */
export function snapshotOf(buffer: TextDocument): TextDocument {
  return TextDocument.create(buffer.uri, buffer.languageId, buffer.version, buffer.getText())
}

export function bufferAt(
  buffers: TextDocuments<TextDocument>,
  path: string
): TextDocument | undefined {
  return buffers.all().find(({uri}) => pathOf(uri) === path)
}

/** An untitled buffer is taken to be in the project's folder. */
export function pathFor({folder}: Project, {uri, languageId}: TextDocument): string {
  return pathOf(uri) ?? join(folder, languageId.endsWith('mdx') ? 'untitled.mdx' : 'untitled.md')
}

/** Returns undefined for a file that the config's `ignore` names. It throws on a bad config. */
export async function openPage(project: Project, buffer: TextDocument): Promise<Page | undefined> {
  const {real: path, isIgnored} = await project.configs.locate(pathFor(project, buffer))
  if (isIgnored) return
  const text = buffer.getText()
  const bom = Number(text.startsWith('\uFEFF'))
  const engine = await project.engineFor(path)
  return {uri: buffer.uri, buffer, input: {path, text}, bom, project, engine}
}
