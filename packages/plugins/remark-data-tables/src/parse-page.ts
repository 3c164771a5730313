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
import {DataError} from '@tidymark/report'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {declarations, type Settings} from './options.ts'

/** All documents that take a table from a page share this. A part of the options that is turned off is undefined. */
export interface ParsedPage extends Record<'alignTables' | 'reorderSections', object | undefined> {
  dataTables: Settings | undefined
  /** Nothing may change it, or read other files through it. */
  document: Document
  /** Another copy, for steps whose changes are not to stay. */
  parseAgain(): Document
  /** For what follows from its text and options alone. */
  once: Once<ParsedPage>
}

/** Returns undefined for a page that counts as it is typed. */
export function parsePage(file: VFile, {processor, options}: Formatting): ParsedPage | undefined {
  const text = String(file)
  const parseAgain = (): Document => {
    refuseEarly(text, readsMdx(processor))
    const copy = withValue(file, text)
    return openDocument(processor.parse(copy) as Root, copy, processor)
  }
  let document: Document
  try {
    document = orDataError(parseAgain)
  } catch (error) {
    // MDX that only the site's engine can read, such as `## A {#a}`, may still have typed tables.
    if (mayAskForWork(text)) throw error
    return
  }
  const [dataTables, alignTables, reorderSections] = [
    options.dataTables,
    options.alignTables,
    options.reorderSections
  ].map((part = true) => (part === true ? {} : part || undefined))
  const page: ParsedPage = {
    dataTables: dataTables && checkOptions(declarations, dataTables, 'dataTables'),
    alignTables,
    reorderSections,
    document,
    parseAgain,
    once: onceFor(() => page)
  }
  return page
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
