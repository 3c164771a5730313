import {isNumberColumn} from '@tidymark/table'
import type {Data} from '@tidymark/table-data'
import type {PhrasingContent, Table, TableRow} from 'mdast'
import type {Position} from 'unist'

export function toMdast({header, rows}: Data, position: Position | undefined): Table {
  const align = header.map((_, column) =>
    isNumberColumn(rows.map((row) => row[column] as string)) ? 'right' : null
  )
  return {type: 'table', align, children: [header, ...rows].map(toRow), position}
}

function toRow(cells: string[]): TableRow {
  return {
    type: 'tableRow',
    children: cells.map((text) => ({type: 'tableCell', children: toLines(text)}))
  }
}

function toLines(text: string): PhrasingContent[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((value): PhrasingContent[] =>
      value ? [{type: 'break'}, {type: 'text', value}] : [{type: 'break'}]
    )
    .slice(1)
}
