// The unsafe fixes for tables. Each gives nothing where the author's intent is unclear.

import {findCodeSpans, lineStart, type Source} from '@tidymark/document'
import type {Edit, Fix} from '@tidymark/report'
import {type SplitRow, splitRow} from '@tidymark/typed-table'
import type {Nodes} from 'mdast'

const insert = (at: number, text: string): Edit => ({
  start: at,
  end: at,
  text
})

/** Escape the pipes in code spans and wiki links, if the row then has the right number of cells. */
export function escapePipes(
  row: Nodes,
  {line, pipes, cells}: SplitRow,
  columns: number
): Fix | undefined {
  const start = row.position?.start.offset
  const links = Array.from(
    line.matchAll(/\[\[[^[\]]*\]\]/g),
    ({0: {length}, index}) => [index, index + length] as const
  )
  const spans = [...findCodeSpans(line).spans, ...links]
  const inside = pipes.filter((pipe) => spans.some(([from, to]) => pipe > from && pipe < to))
  if (start === undefined || inside.length === 0 || cells.length - inside.length !== columns) return
  return {title: 'Escape the pipe', edits: inside.map((pipe) => insert(start + pipe, '\\'))}
}

export function fillRow(
  row: Nodes,
  {line, cells, bareEnd}: SplitRow,
  columns: number
): Fix | undefined {
  const start = row.position?.start.offset
  if (start === undefined || cells.length >= columns) return
  return {
    title: 'Add empty cells at the end',
    edits: [
      insert(start + line.trimEnd().length, ' |'.repeat(columns - cells.length + Number(bareEnd)))
    ]
  }
}

/** Put a blank line above a row, in the same quote or list. */
export function setFree(row: Nodes, {text, eol}: Source): Fix | undefined {
  const start = row.position?.start.offset
  if (start === undefined) return
  const from = lineStart(text, start)
  return {
    title: 'Put a blank line above it',
    edits: [insert(from, text.slice(from, start).trimEnd() + eol)]
  }
}

/** Give the delimiter row at `index` among a paragraph's lines as many cells as the header, if the rows agree with that. */
export function repairDelimiter(
  paragraph: Nodes,
  lines: readonly string[],
  index: number,
  {text}: Source
): Fix | undefined {
  const [header, dashes, ...rows] = lines.slice(index - 1).map((line) => splitRow(line, 0))
  const columns = header?.cells.length ?? 0
  const body = rows.filter(({pipes}) => pipes.length > 0)
  const agrees = body.filter(({cells}) => cells.length === columns).length * 2 >= body.length
  if (!dashes || !agrees || columns === 0 || !dashes.cells.every((cell) => /^:?-+:?$/.test(cell)))
    return

  const ending = /\r\n?|\n/g
  ending.lastIndex = paragraph.position?.start.offset ?? 0
  for (let line = 0; line < index; line++) ending.exec(text)
  const start = text.indexOf(dashes.line, ending.lastIndex)
  if (start === -1) return
  const space = dashes.line.includes(' ') ? ' ' : ''
  const cells = Array.from({length: columns}, (_, column) => dashes.cells[column] ?? '---')
  const repaired = `|${space}${cells.join(`${space}|${space}`)}${space}|`
  return {
    title: `Give the row of dashes ${columns} cells`,
    edits: [{start, end: start + dashes.line.length, text: repaired}]
  }
}
