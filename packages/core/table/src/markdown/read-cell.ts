import {nodesIn} from '@tidymark/document'
import {spell as spellValue} from '@tidymark/flavors/spell'
import type {Definition, FootnoteDefinition, Nodes, TableCell} from 'mdast'
import {type Cell, type FullCell, isSafeLink} from '../model/index.ts'
import {showControls, unescapePipes} from '../render/index.ts'
import {escapePipes, printAddress} from '../render/print-line.ts'

export interface Context {
  source: string
  definitions: ReadonlyMap<string, Definition | FootnoteDefinition>
  relocate: Relocate | undefined
}

/** For cells that go into another document: the address that a link needs there. Footnotes then become remarks. */
export type Relocate = (url: string) => string

const asTyped = {keepsTags: true}

export function blocksIn(node: Nodes): Nodes[] {
  const holdsBlocks = 'children' in node && node.type !== 'paragraph' && node.type !== 'table'
  return holdsBlocks ? [node, ...node.children.flatMap(blocksIn)] : [node]
}

export function toCell(
  node: TableCell | undefined,
  {source, definitions, relocate}: Context
): Cell {
  if (!node) return ''
  const isPlain = node.children.every(({type}) => type === 'text')
  // `[[page]]`, `$x$` and `{{ a }}` are text to the parser, and must not be escaped.
  if (
    isPlain &&
    !/[\\&[{$<*_~]/.test(source.slice(node.position?.start.offset, node.position?.end.offset))
  )
    return seenText(node)
  const links: string[] = []
  /** A reference is spelled out, since its definition does not come along. */
  const spell = (inner: Nodes, isSafeOnly: boolean, isInNote = false): string => {
    const {start = 0, end = 0} = {
      start: inner.position?.start.offset,
      end: inner.position?.end.offset
    }
    const children = 'children' in inner ? inner.children : []
    const isReference = inner.type === 'linkReference' || inner.type === 'imageReference'
    const found = isReference
      ? (definitions.get(inner.identifier) as Definition | undefined)
      : 'url' in inner
        ? inner
        : undefined
    const target = found && {url: relocate?.(found.url) ?? found.url, title: found.title}
    const note =
      relocate &&
      inner.type === 'footnoteReference' &&
      !isInNote &&
      definitions.get(`^${inner.identifier}`)
    if (note)
      return ` (${blocksIn(note)
        .filter(({type}) => type === 'paragraph')
        .map((block) => spell(block, isSafeOnly, true))
        .join(' ')
        .replace(/\s+/g, ' ')})`
    // MkDocs shows the backslash of `a\|b` in code. In a cell of GFM, no single code span can.
    if (inner.type === 'inlineCode' && inner.value.includes('\\|'))
      return inner.value
        .split(/(?<=\\)\|/)
        .map((part) => part && spellValue(part, 'code'))
        .join('\\|')
    if (relocate && inner.type === 'html')
      return source
        .slice(start, end)
        .replace(/(?<=\s(?:href|src)=["'])[^"']+|(?<=\s(?:href|src)=)[^\s"'>]+/gi, (url) =>
          relocate(url)
        )
    const label = (): string =>
      'alt' in inner
        ? spellValue(inner.alt ?? '', 'description', {}, asTyped)
        : children.map((child) => spell(child, isSafeOnly, isInNote)).join('')
    if (target && isSafeOnly) links.push(target.url)
    if (target && isSafeOnly && !isSafeLink(target.url)) return label()
    if (target && (isReference || target.url !== found?.url)) {
      const title = target.title ? ` "${spellValue(target.title, 'title', {}, asTyped)}"` : ''
      return `${'alt' in inner ? '!' : ''}[${label()}](${printAddress(target.url, true)}${title})`
    }
    // remark-gfm gives no place to some bare addresses, and the text around them.
    if (children.some(({position}) => !position)) return source.slice(start, end)
    let text = ''
    let from = start
    for (const child of children) {
      text += source.slice(from, child.position?.start.offset) + spell(child, isSafeOnly, isInNote)
      from = child.position?.end.offset ?? from
    }
    return text + source.slice(from, end)
  }
  // A cell is handed on in GFM's spelling. A footnote can have a bare pipe, and so can code in some flavors.
  const [typed = '', safe = ''] = [false, true].map((isSafeOnly) =>
    showControls(
      escapePipes(spell(node, isSafeOnly).replace(/^\|?[ \t]*|[ \t]*(?<!\\)\|?[ \t]*$/g, ''))
    )
  )
  if (isPlain) return {text: seenText(node), typed}
  const cell: FullCell = {
    text: seenText(node),
    typed,
    markup: unescapePipes(safe),
    links,
    isFromDocument: true
  }
  // A look that covers the whole cell can go into every output.
  for (let inner: Nodes = node; 'children' in inner && inner.children.length === 1; ) {
    inner = inner.children[0] as Nodes
    if (inner.type === 'strong') cell.bold = true
    if (inner.type === 'emphasis') cell.italic = true
    if (inner.type === 'inlineCode') cell.code = true
    if (inner.type === 'link') cell.link = relocate?.(inner.url) ?? inner.url
  }
  // As plain text it would show its tags or lose its links, so it stays Markdown when a key gives it another look.
  const hasTags = nodesIn(node).some((inner) => inner.type === 'html' && seenText(inner) !== '\n')
  if (hasTags || links.length > (cell.link ? 1 : 0)) cell.markdown = true
  return cell
}

function seenText(node: Nodes): string {
  if (node.type === 'html') return /^<br\s*\/?>$/i.test(node.value) ? '\n' : node.value
  if ('children' in node) return node.children.map(seenText).join('')
  return 'value' in node ? node.value : 'alt' in node ? (node.alt ?? '') : ''
}
