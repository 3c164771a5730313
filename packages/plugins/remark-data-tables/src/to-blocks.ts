import {addHints, childrenOf, type Document} from '@tidymark/document'
import {escapeBetweenTags, fenceContent} from '@tidymark/flavors/spell'
import {withDefaults} from '@tidymark/options'
import type {Cell} from '@tidymark/table/model'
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
import {cellMaker} from './make-cell.ts'
import type {Settings} from './options.ts'

/** The nodes that show a table. `node` is its fence, or else its opening comment. */
export function toBlocks(
  table: Shaped,
  settings: Settings,
  node: Nodes,
  document: Document
): BlockContent[] {
  const {run, flavor} = document.source
  const output = withDefaults(outputDeclarations, {...settings, color: false})
  if (settings.as === 'html')
    return [{type: 'html', value: escapeBetweenTags(toHtmlLines(table, output).join('\n'), flavor)}]
  if (settings.as === 'text')
    return [
      {
        type: 'code',
        lang: 'text',
        value: fenceContent(toTextLines(table, output).join('\n'), flavor)
      }
    ]
  const toCell = cellMaker(table, document)
  const toCells = (cells: Cell[]): TableCell[] => cells.map((cell) => toCell(cell))
  const made = toMdastTable(table, output, (cells) =>
    run.allowsFolding ? foldedRow(cells, toCells) : {type: 'tableRow', children: toCells(cells)}
  )
  const caption = toMdastCaption(table)
  // A caption can come from the data too.
  for (const text of caption.flatMap(childrenOf).flatMap(childrenOf))
    addHints(text, {keepsTags: false})
  // It stands where its source does, for messages about it.
  return [...caption, {...made, position: node.position}]
}
