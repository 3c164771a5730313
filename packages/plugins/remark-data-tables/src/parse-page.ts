import {
  type Document,
  type Once,
  onceFor,
  openDocument,
  readsMdx,
  refuseEarly,
  withValue
} from '@tidymark/document'
import {mayAskForWork} from '@tidymark/document/may-ask'
import type {Formatting} from '@tidymark/files'
import {checkOptions} from '@tidymark/options'
import {printerBeside} from '@tidymark/remark-keep-source/printer'
import {reorderSections} from '@tidymark/remark-reorder-sections/apply'
import {DataError} from '@tidymark/report'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {declarations, type Settings} from './options.ts'

/** All documents that take a table from a page share this. A part of the options that is turned off is undefined. */
export interface ParsedPage {
  alignTables: object | undefined
  dataTables: Settings | undefined
  /** Its sections are in order, also in its text. Nothing may change it, or read other files through it. */
  document: Document
  /** Where a line of `document` is in the file. Returns undefined if that cannot be told. */
  typedLine(line: number): number | undefined
  /** For what follows from its text and options alone. */
  once: Once<ParsedPage>
}

/** Returns undefined for a page that counts as it is typed. */
export function parsePage(file: VFile, {processor, options}: Formatting): ParsedPage | undefined {
  const text = String(file)
  const parse = (markdown: string): Document =>
    orDataError(() => {
      refuseEarly(markdown, readsMdx(processor))
      const copy = withValue(file, markdown)
      return openDocument(processor.parse(copy) as Root, copy, processor)
    })
  let typed: Document
  try {
    typed = parse(text)
  } catch (error) {
    // MDX that only the site's engine can read, such as `## A {#a}`, may still have typed tables.
    if (mayAskForWork(text)) throw error
    return
  }
  const [dataTables, alignTables, order] = [
    options.dataTables,
    options.alignTables,
    options.reorderSections
  ].map((part = true) => (part === true ? {} : part || undefined))
  // A move changes which tables a section has, and the ids that their links name.
  const moved = order && !typed.source.conflict ? reorderSections(order)(typed) : typed
  const document =
    moved === typed
      ? typed
      : parse(
          printerBeside(processor, () => []).printer.stringify(moved.tree, moved.file) as string
        )
  const page: ParsedPage = {
    dataTables: dataTables && checkOptions(declarations, dataTables, 'dataTables'),
    alignTables,
    document,
    typedLine: (line) => (moved === typed ? line : lineIn(moved.tree, document.tree, line)),
    once: onceFor(() => page)
  }
  return page
}

/** The blocks of `moved` still have their typed positions. `printed` is the same tree, read anew. */
function lineIn(moved: Root, printed: Root, line: number): number | undefined {
  const starts = printed.children.map(({position}) => position?.start.line ?? 0)
  const index = starts.findLastIndex((start) => start <= line)
  const typed = moved.children.length === starts.length && moved.children[index]?.position
  return typed ? typed.start.line + line - (starts[index] as number) : undefined
}

/** A bad config, invalid MDX or a limit is no fault of the taker's own text. */
export function orDataError<Result>(action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (error instanceof DataError || !(error instanceof Error)) throw error
    throw new DataError(error.message, 'line' in error ? Number(error.line) : undefined)
  }
}
