import {parse} from '@tidymark/engine'
import {resolveOptions} from '@tidymark/options'
import {declarations, padTable} from '@tidymark/remark-align-tables/plan'
import {extentOf, type Original, reattach} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import type {Table} from 'mdast'
import {blocksOnLine} from '../positions.ts'
import type {Page} from '../project.ts'

export interface TableAt {
  document: Document
  table: Table
  original: Original
}

/** The table on a line of a text, unless it is protected. */
export function tableAt({engine, input}: Page, text: string, line: number): TableAt | undefined {
  const document = parse(engine, {...input, text})
  const block = blocksOnLine(document.blocks, {line, character: 0}).find(
    ({type, protection}) => type === 'table' && !protection
  )
  const original = block && document.source.find(block.node)
  return original && {document, table: block.node as Table, original}
}

/** The whole text, with other lines for the table. */
export function withTable({original}: TableAt, lines: string): string {
  const {bom, text} = original.source
  const {start, end} = extentOf(original)
  return bom + text.slice(0, start) + reattach(lines, original) + text.slice(end)
}

/** The whole text, with the table on that line padded as the config says. */
export function padTableAt(page: Page, text: string, line: number): string {
  const {alignTables = true} = page.config.options
  const found = alignTables && tableAt(page, text, line)
  if (!found) return text
  const padded = padTable(
    found.document,
    resolveOptions(declarations, alignTables === true ? {} : alignTables, 'alignTables'),
    found.table
  )
  return padded === undefined ? text : withTable(found, padded)
}
