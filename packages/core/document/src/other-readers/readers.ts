// The parsers that do not follow CommonMark. A flavor names one in its trait `reader`.
import type {Flavor} from '@tidymark/flavors'
import type {Original} from '../source/snapshot.ts'
import {isKramdownTable, kramdownText} from './kramdown.ts'
import {isPandocTable, pandocText} from './pandoc.ts'
import {pythonMarkdownText} from './python-markdown.ts'

interface Reader {
  /** The lists and tables of a document that are plain text to this parser, or other ones. */
  findPlainText(root: Original): ReadonlySet<Original>
  /** Whether these lines, which are a paragraph in GFM, are a table. */
  isOwnTable?(lines: readonly string[]): boolean
}

const readers: Record<NonNullable<Flavor['reader']>, Reader> = {
  'python-markdown': {findPlainText: pythonMarkdownText},
  kramdown: {findPlainText: kramdownText, isOwnTable: isKramdownTable},
  pandoc: {findPlainText: pandocText, isOwnTable: isPandocTable}
}

export const readerOf = ({reader}: Flavor): Reader | undefined => reader && readers[reader]
