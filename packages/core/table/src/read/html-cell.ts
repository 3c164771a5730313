// What a browser shows in one cell. There is no style sheet, so only tags, `style` and well-known classes count.
import type {DefaultTreeAdapterTypes as Dom} from 'parse5'
import type {Cell} from '../model/cell.ts'
import {type Look, type Run, toCell} from './runs.ts'

export function attribute({attrs}: Dom.Element, name: string): string | undefined {
  return attrs.find((one) => one.name === name)?.value
}

export function isShown(node: Dom.Element): boolean {
  return (
    !/^(script|style|template|noscript|rt|rp|datalist)$/.test(node.tagName) &&
    attribute(node, 'hidden') === undefined &&
    !/display\s*:\s*none/i.test(attribute(node, 'style') ?? '')
  )
}

export function cellOf(element: Dom.Element, note: (text: string) => void): Cell {
  const [only, second] = element.childNodes
  if (only && !second && 'value' in only && element.attrs.length === 0)
    return collapse(only.value).trim()
  const runs: Run[] = []
  /** What stands for an icon, in a cell that has no text. */
  const labels: string[] = []
  /** How many items of each numbered list have been seen. */
  const numbers = new Map<Dom.ParentNode, number>()
  let hasPicture = false

  const add = (node: Dom.ChildNode, outer: Look): void => {
    if ('value' in node) return void runs.push({...outer, text: collapse(node.value)})
    if (!('tagName' in node) || !isShown(node)) return
    const {tagName} = node
    const classes = attribute(node, 'class') ?? ''
    if (/visibility\s*:\s*hidden/i.test(attribute(node, 'style') ?? '')) return
    if (
      /(^|\s)(sr-only|visually-?hidden|screen-reader-text|sortkey)(\s|$)/.test(classes) ||
      tagName === 'svg'
    ) {
      hasPicture ||= tagName === 'svg'
      return void labels.push(attribute(node, 'aria-label') ?? textIn(node))
    }
    const look = {...outer, ...lookOf(node)}
    const direct = ownText(node)
    if (direct !== undefined) runs.push({...look, text: direct})
    if (node !== element && !textIn(node).trim()) {
      labels.push(attribute(node, 'aria-label') ?? attribute(node, 'title') ?? '')
      hasPicture ||= tagName === 'img' || /\b(icon|fa[-srb]?|bi|glyphicon)\b/.test(classes)
    }
    const isBlock =
      blockTags.test(tagName) ||
      /display\s*:\s*(block|flex|grid)/i.test(attribute(node, 'style') ?? '') ||
      /(^|\s)(d-)?block(\s|$)/.test(classes)
    const edge = /^t[dh]$/.test(tagName) ? ' ' : isBlock ? '\n' : ''
    const startsLine = (): void => {
      if (edge === ' ' || runs.findLast(({text}) => text !== ' ')?.text !== '\n')
        runs.push({text: edge})
    }
    if (edge) startsLine()
    if (tagName === 'li' && node.parentNode?.nodeName === 'ol') {
      const number = (numbers.get(node.parentNode) ?? 0) + 1
      numbers.set(node.parentNode, number)
      runs.push({text: `${number}. `})
    }
    if (direct === undefined) for (const child of node.childNodes) add(child, look)
    if (edge) startsLine()
  }
  add(element, {})

  const cell = toCell(runs, note) || collapse(labels.find((label) => label.trim()) ?? '').trim()
  if (!cell && hasPicture)
    note(
      'Some cells show only a picture or an icon, and are empty here. Give those an `alt` or a `title`.'
    )
  return cell
}

const blockTags = /^(br|hr|p|div|li|d[dt]|tr|h\d|pre|blockquote|summary)$/

const collapse = (text: string): string => text.replace(/[ \t\n\f]+/g, ' ')

function textIn(node: Dom.ChildNode): string {
  return 'value' in node
    ? node.value
    : 'tagName' in node
      ? node.childNodes.map(textIn).join('')
      : ''
}

/** The text of an element that shows something other than its content. */
function ownText(node: Dom.Element): string | undefined {
  const {tagName} = node
  if (tagName === 'img') return attribute(node, 'alt') ?? ''
  if (tagName === 'select') {
    const options = descendants(node).filter((inner) => inner.tagName === 'option')
    const chosen =
      options.find((option) => attribute(option, 'selected') !== undefined) ?? options[0]
    return chosen ? collapse(textIn(chosen)) : ''
  }
  if (/^(progress|meter)$/.test(tagName) && !textIn(node).trim()) return attribute(node, 'value')
  if (tagName !== 'input') return
  const type = attribute(node, 'type')?.toLowerCase()
  if (type === 'checkbox' || type === 'radio')
    return attribute(node, 'checked') === undefined ? '☐ ' : '☑ '
  return type === 'hidden' || type === 'password' ? '' : (attribute(node, 'value') ?? '')
}

function descendants({childNodes}: Dom.Element): Dom.Element[] {
  return childNodes.flatMap((node) => ('tagName' in node ? [node, ...descendants(node)] : []))
}

function lookOf(node: Dom.Element): Look {
  const {tagName} = node
  const style = attribute(node, 'style') ?? ''
  const look: Look = {}
  if (/^(b|strong)$/.test(tagName) || /font-weight\s*:\s*(bold|[6-9]00)/i.test(style))
    look.bold = true
  if (/^(i|em)$/.test(tagName) || /font-style\s*:\s*italic/i.test(style)) look.italic = true
  if (/^(code|kbd|samp|tt)$/.test(tagName)) look.code = true
  if (/^(del|s|strike)$/.test(tagName) || /line-through/i.test(style)) look.struck = true
  if (tagName === 'sub' || /vertical-align\s*:\s*sub/i.test(style)) look.shift = 'down'
  if (tagName === 'sup' || /vertical-align\s*:\s*super/i.test(style)) {
    const isLinked = [node.parentNode, ...descendants(node)].some(
      (relative) => relative?.nodeName === 'a'
    )
    const isNote = isLinked || /ref|note|\bfn/i.test(attribute(node, 'class') ?? '')
    look.shift = isNote ? 'note' : 'up'
  }
  if (tagName !== 'a') return look
  look.link = attribute(node, 'href')?.trim()
  // Some pages raise the mark of a footnote with their style sheet.
  if (look.link?.startsWith('#') && /^\s*\d{1,3}\s*$/.test(textIn(node)) && hasTextBefore(node))
    look.shift = 'note'
  return look
}

function hasTextBefore(node: Dom.Element): boolean {
  const siblings = node.parentNode?.childNodes ?? []
  const before = siblings[siblings.indexOf(node) - 1]
  return before !== undefined && /\S$/.test(textIn(before))
}
