import type {TableRow} from 'mdast'
import {markdownReader} from '#markdown'
import type {Cell} from '../model/index.ts'
import {type Parsers, toMdastCell} from '../render/index.ts'

const parsers: Parsers = {
  line: (line, {link}) => markdownReader().parseInline(line, {isInLink: Boolean(link)}),
  cell: (typed) => ({type: 'tableCell', children: markdownReader().parseCell(typed).children})
}

/** A row for a tree whose page is not known. */
export function toMdastRow(cells: Cell[]): TableRow {
  return {type: 'tableRow', children: cells.map((cell) => toMdastCell(cell, parsers))}
}
