import {cellText} from '@tidymark/typed-table'
import type {PhrasingContent, TableCell, TableRow} from 'mdast'

/** The row with another text in a cell. With `isNew`, even an empty cell is added. */
export function withCell(row: TableRow, column: number, text: string, isNew = false): TableRow {
  if (cellText(row.children[column]).trim() === text.trim() && !isNew) return row
  const children = Array.from({length: Math.max(row.children.length, column + 1)}, (_, index) =>
    index === column
      ? withText(row.children[index], text)
      : (row.children[index] ?? withText(undefined, ''))
  )
  return {...row, children}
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
