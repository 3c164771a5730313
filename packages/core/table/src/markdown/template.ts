// `template` makes inline Markdown of a row. The template is the document's text, and the values in it stay text.
// It is parsed once, with a word in place of each value, so the parser tells where each value stands.
import {addHints, inlinePrinter, spanOf} from '@tidymark/document'
import {spell, wholeTags} from '@tidymark/flavors/spell'
import {OptionError} from '@tidymark/options'
import type {Image, Link, PhrasingContent} from 'mdast'
import {type Cell, textOfCell} from '../model/index.ts'
import {linesOf} from '../render/escape-placeholders.ts'
import {unescapePipes} from '../render/print-line.ts'
import {fillAddress, type Part} from '../shape/link-targets.ts'
import {lineOffset, parseInline, parseLine} from './parse-inline.ts'

/** `{{ site.url }}` is a tag of the site's engine, and `\{` a brace. */
const placeholder = /(?<![{\\])\{(\+?)([^{}%]+|[^{}%][^{}]*)\}(?!\})/g
const slots = new RegExp(`${placeholder.source}|${wholeTags.source}`, 'g')
const attributes = /(?<=\s)(href|src|alt|title|width|height|id|name)=(["'])(.*?)\2/gi
const tagParts = new RegExp(`${attributes.source}|\\S+`, 'gi')

export interface Template {
  /** The columns that it names. */
  names: string[]
  /** The cell for one row. `warn` is told of each unsafe address. */
  fill(cellIn: (name: string) => Cell, warn: (url: string) => void): Cell
}

interface Parsed {
  /** The template with a word for each value and each tag of the site. */
  source: string
  partsOf(text: string): Part[]
}

interface Row extends Parsed {
  cellIn(name: string): Cell
  warn(url: string): void
  ownTags: string[]
}

export function parseTemplate(template: string): Template {
  let word = 'slot'
  while (template.includes(word)) word += 'q'
  const parts: Part[] = []
  const source = template
    .replace(slots, (typed, plus: string, name: string | undefined) => {
      const part = name === undefined ? typed : {name: name.trim(), keepsSlashes: Boolean(plus)}
      return `${word}${parts.push(part) - 1}x`
    })
    // Without a scheme, `<{url}>` would be a tag.
    .replace(new RegExp(`(?<!\\\\)<(?=${word}\\d+x[^\\s<>]*>)`, 'g'), `<${word}:`)
  const words = new RegExp(`${word}(\\d+)x`)
  const partsOf = (text: string): Part[] =>
    text
      .replaceAll(`${word}:`, '')
      .split(words)
      .map((piece, index) => (index % 2 ? (parts[Number(piece)] as Part) : piece))
      .filter((part) => part !== '')
  const nodes = parseLine(source)
  const handlers: object = {typed: ({markdown}: Typed) => markdown}
  const print = inlinePrinter({resourceLink: true, handlers})
  return {
    names: parts.flatMap((part) => (typeof part === 'string' ? [] : part.name)),
    fill(cellIn, warn) {
      const row: Row = {
        source,
        partsOf,
        cellIn,
        warn,
        ownTags: parts.filter((part) => typeof part === 'string')
      }
      const filled = fillAll(nodes, row, false)
      const markup = unescapePipes(print(filled))
      return {
        text: seenText(filled).trim(),
        markup: markup.trim(),
        markdown: true,
        ownTags: row.ownTags
      }
    }
  }
}

/** Markdown that is written as it is, with what a reader sees of it. */
interface Typed {
  type: 'typed'
  markdown: string
  value: string
}

const typedNode = (markdown: string, value: string): PhrasingContent =>
  ({type: 'typed', markdown, value}) satisfies Typed as unknown as PhrasingContent

function seenText(nodes: readonly PhrasingContent[]): string {
  const seen = (node: PhrasingContent): string => {
    if (node.type === 'break') return '\n'
    if ('children' in node) return seenText(node.children)
    return 'value' in node ? node.value : 'alt' in node ? (node.alt ?? '') : ''
  }
  return nodes.map(seen).join('')
}

/** Two values side by side are one text, as `&` and `amp;` would be one sign. */
function fillAll(
  nodes: readonly PhrasingContent[],
  row: Row,
  isInLink: boolean
): PhrasingContent[] {
  const filled: PhrasingContent[] = []
  for (const node of nodes.flatMap((one) => fill(one, row, isInLink))) {
    const last = filled.at(-1)
    if (last?.type === 'text' && node.type === 'text') last.value += node.value
    else if (node.type !== 'text' || node.value) filled.push(node)
  }
  return filled
}

function fill(node: PhrasingContent, row: Row, isInLink: boolean): PhrasingContent[] {
  if (node.type === 'link' || node.type === 'image') return fillLink(node, row)
  if (node.type === 'html') return [typedNode(fillTag(node.value, row), '')]
  if (node.type === 'inlineCode') {
    const value = plainText(node.value, row)
    return value.trim() ? [{type: value.includes('\\|') ? 'text' : 'inlineCode', value}] : []
  }
  if ('children' in node) {
    const children = fillAll(node.children, row, isInLink)
    return children.length > 0 ? [{type: node.type, children} as PhrasingContent] : []
  }
  return node.type === 'text' ? fillText(node, row, isInLink) : []
}

function typedOf(node: PhrasingContent, {source}: Row): string | undefined {
  const {start, end} = spanOf(node)
  return start < 0 ? undefined : source.slice(start - lineOffset, end - lineOffset)
}

function fillText(
  node: PhrasingContent & {value: string},
  row: Row,
  isInLink: boolean
): PhrasingContent[] {
  const seen = row.partsOf(node.value)
  const parts = row.partsOf(typedOf(node, row) ?? spell(node.value, 'label'))
  return parts.flatMap((part, index): PhrasingContent[] => {
    if (typeof part !== 'string') return valueNodes(row.cellIn(part.name), isInLink)
    const [next, afterNext] = parts.slice(index + 1)
    // In `[{status}]`, the data would choose one of the page's links. `<b {x}` and `&{x}` would let it finish a tag.
    const opensLabel = typeof next === 'object' && !/^[^[\]]*\]\[/.test(String(afterNext))
    const markdown = part.replace(/\\.|<(?=[a-z/]|$)|&$|(?<!\[)\[(?=[^[\]]*$)/gi, (sign) =>
      sign.length > 1 || (sign === '[' && !opensLabel) ? sign : `\\${sign}`
    )
    return [typedNode(markdown, String(seen[index] ?? ''))]
  })
}

function valueNodes(cell: Cell, isInLink: boolean): PhrasingContent[] {
  const text = textOfCell(cell).trim()
  const isMarkdown = typeof cell !== 'string' && cell.markdown
  const lines = isMarkdown ? linesOf({...cell, code: false, text}) : text.split(/\r\n?|\n/)
  const nodesOf = (line: string): PhrasingContent[] => {
    if (!isMarkdown) return [{type: 'text', value: line}]
    // A link cannot hold another.
    if (isInLink) return parseInline(line, {isInLink})
    return line
      ? [typedNode(line.replace(/(?<!\\)(\\\\)*\\$/, '$&\\'), seenText(parseInline(line)))]
      : []
  }
  return lines.flatMap((line, index) =>
    index > 0 ? [{type: 'break'} as const, ...nodesOf(line)] : nodesOf(line)
  )
}

function plainText(text: string, row: Row): string {
  return row
    .partsOf(text)
    .map((part) =>
      typeof part === 'string'
        ? part
        : textOfCell(row.cellIn(part.name)).trim().replace(/\s+/g, ' ')
    )
    .join('')
}

function fillLink(node: Link | Image, row: Row): PhrasingContent[] {
  const typed = typedOf(node, row) ?? ''
  const showsAddress = node.type === 'link' && !typed.startsWith('[')
  // GFM takes `{user}@{host}.com` for an address, whatever the values are.
  if (showsAddress && !typed.startsWith('<') && node.url.startsWith('mailto:'))
    return fillAll(node.children, row, false)
  const url = fillAddress(row.partsOf(node.url), row.cellIn, row.warn)
  const alt = node.type === 'image' ? plainText(node.alt ?? '', row) : ''
  const shown = showsAddress
    ? (url ?? '').replace(/^www/i.test(typed) ? /^http:\/\// : /^mailto:/, '')
    : alt
  const children: PhrasingContent[] =
    node.type === 'link' && !showsAddress
      ? fillAll(node.children, row, true)
      : [{type: 'text', value: shown}]
  if (!url || (node.type === 'link' && children.length === 0)) return children
  const title = plainText(node.title ?? '', row)
  const filled: Link | Image =
    node.type === 'image' ? {type: 'image', url, title, alt} : {type: 'link', url, title, children}
  addHints(filled, {keepsTagsInAddress: true})
  return [filled]
}

/** A value may stand in the quotes of an attribute that cannot run code. */
function fillTag(tag: string, row: Row): string {
  const stray = row.partsOf(tag.replace(attributes, '')).find((part) => typeof part !== 'string')
  if (stray)
    throw new OptionError(
      `Unexpected \`{${stray.name}}\` in a tag in \`template\`, expected it in the quotes of href, src, alt, title, width, height, id or name.`
    )
  const own = tag.replace(tagParts, (typed, name: string | undefined, _, content = '') => {
    const parts = row.partsOf(content)
    if (!name || parts.every((part) => typeof part === 'string')) return plainText(typed, row)
    const isAddress = /^(href|src)$/i.test(name)
    const value = isAddress
      ? (fillAddress(parts, row.cellIn, row.warn) ?? '')
      : plainText(content, row)
    return `${name}="${spell(value, 'attribute', {}, {keepsTags: isAddress})}"`
  })
  row.ownTags.push(own)
  return own
}
