import {addHints, childrenOf, type Document, hintsOf} from '@tidymark/document'
import {type Flavor, guardFence, guardHtml, guardPhrasing, type Templates} from '@tidymark/flavors'
import {withDefaults} from '@tidymark/options'
import {parseCell, parseInline} from '@tidymark/table/markdown'
import type {Cell} from '@tidymark/table/model'
import {
  escapeCell,
  outputDeclarations,
  toHtmlLines,
  toMdastCaption,
  toMdastTable,
  toTextLines
} from '@tidymark/table/render'
import type {Shaped} from '@tidymark/table/shape'
import type {BlockContent, Nodes, TableCell, TableRow} from 'mdast'
import {foldedRow} from './folded-row.ts'
import type {Settings} from './options.ts'

/** The nodes that show a table. `node` is its fence, or else its opening comment. */
export function toBlocks(
  table: Shaped,
  settings: Settings,
  node: Nodes,
  {source: {isMdx, run, flavor}}: Document
): BlockContent[] {
  const output = withDefaults(outputDeclarations, {...settings, color: false})
  if (settings.as === 'html')
    return [{type: 'html', value: guardHtml(toHtmlLines(table, output).join('\n'), flavor)}]
  if (settings.as === 'text')
    return [
      {type: 'code', lang: 'text', value: guardFence(toTextLines(table, output).join('\n'), flavor)}
    ]
  const made = toMdastTable(
    table,
    output,
    {
      line: (line, isInLink) => parseInline(line, isInLink, isMdx),
      cell(typed) {
        const cell: TableCell = {type: 'tableCell', children: parseCell(typed, isMdx)}
        // MDX would take the tags and braces of a Markdown file for code.
        if (!isMdx || !/[<{]/.test(typed)) addHints(cell, {typed})
        return cell
      }
    },
    (cells, toCells): TableRow => {
      const toGuarded = flavor.templates ? guarding(toCells, flavor.templates) : toCells
      return run.allowsFolding
        ? foldedRow(cells, toGuarded)
        : {type: 'tableRow', children: toGuarded(cells)}
    }
  )
  // It stands where its source does, for messages about it.
  return [...captionOf(table, flavor), {...made, position: node.position}]
}

type ToCells = (cells: Cell[]) => TableCell[]

/** A cell that comes from a Markdown table stays as its author typed it. */
function guarding(toCells: ToCells, templates: Templates): ToCells {
  return (cells) =>
    toCells(cells).map((cell) =>
      hintsOf(cell) ? cell : {...cell, children: guardPhrasing(cell.children, templates)}
    )
}

/** A caption can come from the data too. */
function captionOf(table: Shaped, flavor: Flavor): BlockContent[] {
  const blocks = toMdastCaption(table)
  const [text] = blocks.flatMap(childrenOf).flatMap(childrenOf)
  if ((flavor.templates ?? flavor.replacedText) && text?.type === 'text') {
    const place = {isFirst: true, isLast: true, isAlone: false}
    addHints(text, {typed: escapeCell(text.value, place, flavor.specialCharacters ?? '', flavor)})
  }
  return blocks
}
