// Python-Markdown takes `| --- -- |` for a row of dashes, and GFM does not.
import {indexAfter, spanOf} from '../source/spans.ts'
import {type Disguise, maskAt, nodesWith} from './mask.ts'

export function looseDelimiters(text: string): Disguise {
  const rows = Array.from(text.matchAll(/^[ \t>]*\|[-|: ]*$/gm))
  return {
    masks: rows.flatMap(({0: row, index}) =>
      Array.from(row.matchAll(/(?<=-) +(?=-)/g), (gap) =>
        maskAt(index + gap.index, '-'.repeat(gap[0].length))
      )
    ),
    settle(tree, masks) {
      const tables = nodesWith(tree, masks).filter((node) => node.type === 'table')
      // The row of dashes is the one part of a table that is no node.
      const right = tables.flatMap((table) => {
        const [header, first] = table.children.slice(0, 2).map(spanOf)
        const end = first?.start ?? spanOf(table).end
        return masks.slice(indexAfter(masks, header?.end ?? end), indexAfter(masks, end))
      })
      return new Set(right)
    }
  }
}
