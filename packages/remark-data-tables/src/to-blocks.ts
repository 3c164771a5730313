import {withDefaults} from '@tidymark/options'
import {addHints} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import {parseCell, parseInline} from '@tidymark/table/markdown'
import {
  outputDeclarations,
  toHtmlLines,
  toMdastCaption,
  toMdastTable,
  toTextLines
} from '@tidymark/table/render'
import type {Shaped} from '@tidymark/table/shape'
import type {BlockContent, Nodes, TableCell} from 'mdast'
import {foldedRow} from './folded-row.ts'
import type {Settings} from './options.ts'

/** The nodes that show a table. `node` is its fence, or else its opening comment. */
export function toBlocks(
  table: Shaped,
  settings: Settings,
  node: Nodes,
  {source: {isMdx, run}}: Document
): BlockContent[] {
  const output = withDefaults(outputDeclarations, {...settings, color: false})
  if (settings.as === 'html') return [{type: 'html', value: toHtmlLines(table, output).join('\n')}]
  if (settings.as === 'text')
    return [{type: 'code', lang: 'text', value: toTextLines(table, output).join('\n')}]
  const made = toMdastTable(
    table,
    output,
    {
      line: (line, isInLink) => parseInline(line, isInLink, isMdx),
      cell(typed) {
        const cell: TableCell = {type: 'tableCell', children: parseCell(typed, isMdx)}
        addHints(cell, {typed})
        return cell
      }
    },
    run.allowsFolding ? foldedRow : undefined
  )
  // It stands where its source does, for messages about it.
  return [...toMdastCaption(table), {...made, position: node.position}]
}
