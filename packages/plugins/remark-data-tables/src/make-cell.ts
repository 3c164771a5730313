// Data is text, so the page's engine must not change it. Escapes see to that when a cell is printed. This chooses
// other nodes where there is no escape: for code, for references, and for the tags of a template.
import {addHints, type Document, inlinePrinter, type PrintInline} from '@tidymark/document'
import {codeNodes, escapeAttributes, imageNode} from '@tidymark/flavors/spell'
import {parseCell, parseInline} from '@tidymark/table/markdown'
import {type Cell, type FullCell, type Grid, textOfCell} from '@tidymark/table/model'
import {type Parsers, toMdastCell} from '@tidymark/table/render'
import type {PhrasingContent, TableCell} from 'mdast'
import {labelsOf} from './page-labels.ts'
import {withJsx} from './tags-as-jsx.ts'

/** What makes the cells of this table for this page. */
export function cellMaker(table: Grid, document: Document): (cell: Cell) => TableCell {
  const {isMdx, flavor} = document.source
  const isDefined = labelsOf(document)
  const pairsDollars = Boolean(flavor.pipesInMath) && hasClosingDollar(table)
  let printForMdx: PrintInline | undefined
  const parsers: Parsers = {
    line: (line, {link, ownTags, isFromDocument}) =>
      parseInline(line, {
        isInLink: Boolean(link),
        isMdx,
        ownTags,
        labels: {isDefined, needsTwoPairs: isFromDocument}
      }),
    cell(markdown) {
      const {typed, children} = parseCell(markdown, isMdx, isDefined)
      const cell: TableCell = {type: 'tableCell', children}
      // MDX would take the tags and braces of a Markdown file for code.
      if (!isMdx || !/[<{]/.test(typed)) addHints(cell, {typed})
      return cell
    }
  }

  function fit(given: PhrasingContent, ownTags: readonly string[]): PhrasingContent[] {
    if (given.type === 'inlineCode') return codeNodes(given.value, flavor)
    const node = given.type === 'image' ? imageNode(given, flavor) : given
    if (node.type === 'html' && ownTags.includes(node.value))
      node.value = escapeAttributes(node.value, flavor)
    if (node.type === 'text' && pairsDollars && /\$(?:\S|\s$)/.test(node.value))
      addHints(node, {hasNeighbours: true})
    if ('url' in node && hasOnlyOwnTags(node.url, ownTags))
      addHints(node, {keepsTagsInAddress: true})
    if ('children' in node) node.children = node.children.flatMap((child) => fit(child, ownTags))
    return [node]
  }

  return (data) => {
    const cell = toMdastCell(data, parsers)
    if (typeof data === 'string' && !pairsDollars) return cell
    const {typed, ownTags = []}: Partial<FullCell> = typeof data === 'string' ? {} : data
    // A cell that comes from a Markdown table stays as its author typed it.
    if (typed !== undefined) return cell
    cell.children = cell.children.flatMap((node) => fit(node, ownTags))
    if (!isMdx || ownTags.length === 0) return cell
    const children = withJsx(cell.children)
    if (!children) return toMdastCell({...(data as FullCell), ownTags: undefined}, parsers)
    const withElements: TableCell = {type: 'tableCell', children}
    // The printer of JSX does not know that a pipe ends a cell, nor that `&copy;` is a sign.
    printForMdx ??= inlinePrinter({
      flavor,
      resourceLink: true,
      unsafe: [{character: '{', inConstruct: 'phrasing'}]
    })
    addHints(withElements, {typed: printForMdx(cell.children)})
    return withElements
  }
}

/** A `$` before a digit ends no formula, so a table of prices needs no escapes. */
function hasClosingDollar({header, rows}: Grid): boolean {
  const closes = (cell: Cell): boolean =>
    /\$(?!\d)/.test((typeof cell !== 'string' && cell.markup) || textOfCell(cell))
  return header.some(closes) || rows.some((row) => row.some(closes))
}

function hasOnlyOwnTags(url: string, ownTags: readonly string[]): boolean {
  return (
    url.includes('{') && !ownTags.reduce((rest, tag) => rest.replaceAll(tag, ''), url).includes('{')
  )
}
