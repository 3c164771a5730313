import type {Source} from '@tidymark/source'
import {isNumberColumn} from '@tidymark/table/model'
import type {Table} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {Settings} from './options.ts'
import {typedRow} from './typed-row.ts'

/** Carry out the settings that change the tree, so that they also reach HTML. */
export function adjustTable(table: Table, settings: Settings, source: Source): void {
  const {align, alignNumbers, fillRows} = settings
  const [header, ...body] = table.children
  if (!header || !(align || alignNumbers || fillRows)) return
  const rows = body.filter((row) => !typedRow(row, header.children.length, source)?.flaw)

  table.align = header.children.map((_, column) => {
    const wanted = align?.[align.length === 1 ? 0 : column]
    if (wanted) return wanted === 'none' ? null : wanted
    const current = table.align?.[column] ?? null
    if (current || !alignNumbers) return current
    return isNumberColumn(rows.map((row) => textOf(row.children[column]))) ? 'right' : null
  })

  for (const {children} of fillRows ? rows : []) {
    while (children.length < header.children.length)
      children.push({type: 'tableCell', children: []})
  }
}
