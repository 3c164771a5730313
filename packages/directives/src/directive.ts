import {
  type Declarations,
  type Given,
  OptionError,
  type Pair,
  parsePairs,
  readOptions
} from '@tidymark/options'
import {type Notice, report} from '@tidymark/report'
import type {Nodes} from 'mdast'
import {directiveNames as names} from './names.ts'
import {nearestDirective} from './near-miss.ts'

export interface Directive {
  readonly name: (typeof names)[number]
  readonly node: Nodes
  /** A comment's text after the name, or the attributes that remark-directive parsed. */
  readonly options: string | Readonly<Record<string, string | null | undefined>>
  /** What follows the comment on its line, and so is in the same node. */
  readonly trailing: string
}

/** The fields of the nodes that can spell a directive; only `html` is in core mdast. */
interface Spelling {
  type: string
  value?: string
  commentValue?: string
  name?: string
  attributes?: Record<string, string | null | undefined> | null
}

const comments = new Map(
  Object.entries({
    html: /^\s*<!--(.*?)-->(.*)$/s,
    comment: /^(.*)()$/s,
    mdxFlowExpression: /^\s*\/\*(.*?)\*\/(.*)$/s,
    mdxTextExpression: /^\s*\/\*(.*?)\*\/(.*)$/s
  })
)

/** A comment's text, and what follows it. */
function matchComment(node: Spelling): RegExpExecArray | null | undefined {
  return comments.get(node.type)?.exec(node.commentValue ?? node.value ?? '')
}

/** The directive that a block is, in any of the three spellings. */
export function directiveOf(node: Nodes): Directive | undefined {
  const {type, name: leafName, attributes} = node as Spelling
  if (type === 'leafDirective') {
    const name = names.find((known) => known === leafName)
    return name && {name, node, options: attributes ?? {}, trailing: ''}
  }
  const match = matchComment(node as Spelling)
  if (!match) return
  const text = (match[1] ?? '').trim()
  const word = text.split(/\s/, 1)[0] ?? ''
  const name = names.find((known) => known === word)
  return name && {name, node, options: text.slice(word.length), trailing: (match[2] ?? '').trim()}
}

const commentWithName = new RegExp(
  String.raw`<!--[\s>]*(?:${names.filter((name) => !name.includes('-ignore')).join('|')})`
)

/** If not, no comment in this Markdown asks for any work or gets a message. Ignore comments only take work away. */
export function mayHoldDirective(text: string): boolean {
  return text.includes('<!--')
    ? commentWithName.test(text) || mayHoldNearMiss(text)
    : text.includes('omit-section')
}

/** With the dashes of a word processor, half closed, or in the spelling of another syntax. Its section is published. */
const brokenOmission = /^(?:[<‹]!?[-–—]+|\{\/\*|::)\s*omit-section[-–—>›*/} ]*$/m

/** If not, `misspelledDirective` finds nothing among the comments of this text. */
export function mayHoldNearMiss(text: string): boolean {
  if (text.includes('omit-section')) return true
  for (const [, start = ''] of text.matchAll(
    /(?:<!--|\{\s*\/\*)[\s>]*((?:(?!-->|\*\/).){0,200})/gs
  ))
    if (!isName(start.split(/\s/, 1)[0]) && nearestDirective(start)) return true
  return false
}

const isName = (word: string | undefined): boolean => names.some((name) => name === word)

/** The directive that a node nearly spells. */
export function misspelledDirective(node: Nodes): string | undefined {
  const {type, name, value = ''} = node as Spelling
  if (/^(text|html)$/.test(type) && brokenOmission.test(value) && !directiveOf(node))
    return 'omit-section'
  const text = type === 'leafDirective' ? name : matchComment(node as Spelling)?.[1]
  return text && !directiveOf(node) ? nearestDirective(text) : undefined
}

const inHtml =
  /^[ \t]*<!--\s*(data-table|table-of-contents|format-table|reorder-sections|move-section|sort-list)(?![\w-])/m

/** The directive on a line of its own inside an HTML block, as straight under `<details>`. */
export function buriedDirective(node: Nodes): string | undefined {
  const isElement = node.type === 'html' && /^\s*<(?!!|pre|script|style|textarea)/i.test(node.value)
  return isElement ? inHtml.exec(node.value)?.[1] : undefined
}

/** Whether a block is a comment and nothing else. */
export function isComment(node: Nodes): boolean {
  return matchComment(node as Spelling)?.[2]?.trim() === ''
}

export function pairsOf({options}: Directive): Pair[] {
  return typeof options === 'string'
    ? parsePairs(options)
    : Object.entries(options).map(([key, text]) => [key, text || undefined])
}

/** The options that a directive sets; or nothing, and an error. */
export function directiveOptions<D extends Declarations>(
  directive: Directive,
  declarations: D,
  notices: Notice[]
): Given<D> | undefined {
  const {name, node, trailing} = directive
  try {
    if (trailing) {
      throw new OptionError(`Unexpected text after \`${name}\`, expected it alone on its line.`)
    }
    return readOptions(declarations, pairsOf(directive), name)
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
    rejectDirective(notices, node, error.message)
    return undefined
  }
}

export function rejectDirective(notices: Notice[], node: Nodes, reason: string): void {
  report(notices, 'error', 'invalid-directive', node.position, reason)
}
