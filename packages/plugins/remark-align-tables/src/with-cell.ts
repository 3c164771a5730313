import {cellText} from '@tidymark/typed-table'
import type {PhrasingContent, TableCell, TableRow} from 'mdast'

/** The row with another text in a cell. With `isNew`, even an empty cell is added. */
export function withCell(row: TableRow, column: number, text: string, isNew = false): TableRow {
  return withCells(row, [{column, text, isNew}])
}

/** The same for several cells, with one copy of the row. */
export function withCells(
  row: TableRow,
  changes: readonly {column: number; text: string; isNew: boolean}[]
): TableRow {
  let children: TableCell[] | undefined
  for (const {column, text, isNew} of changes) {
    if (!isNew && cellText((children ?? row.children)[column]).trim() === text.trim()) continue
    children ??= [...row.children]
    while (children.length < column) children.push(withText(undefined, ''))
    children[column] = withText(children[column], text)
  }
  return children ? {...row, children} : row
}

function withText(cell: TableCell | undefined, text: string): TableCell {
  return {type: 'tableCell', children: text ? inSameMarkup(cell?.children ?? [], text) : []}
}

/** `**9**` becomes `**10**`, and so with `<b>9</b>`. */
function inSameMarkup(old: PhrasingContent[], value: string): PhrasingContent[] {
  const shown = old.filter((node) => node.type !== 'html')
  const [only] = shown
  if (!only || shown.length > 1) return [{type: 'text', value}]
  return old.map((node) => {
    if (node !== only) return node
    // With its position, it keeps its typed spelling: `$`, and not `\$`.
    if (node.type === 'inlineCode' || node.type === 'text') return {...node, value}
    return 'children' in node
      ? {...node, children: inSameMarkup(node.children, value)}
      : {type: 'text', value}
  })
}
