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

/** The text of a block that is a comment and nothing else. */
export function commentText(node: Nodes): string | undefined {
  const match = matchComment(node as Spelling)
  return match?.[2]?.trim() === '' ? match[1]?.trim() : undefined
}

export function isComment(node: Nodes): boolean {
  return commentText(node) !== undefined
}

/** The text of the comment that a node starts with. */
export function leadingComment(node: Nodes): string | undefined {
  return matchComment(node as Spelling)?.[1]
}

/** `<!--lint disable-->` and the like, which are remark-lint's. */
export function isLintComment(node: Nodes): boolean {
  return /^lint\s+(disable|enable|ignore)(\s|$)/.test(commentText(node) ?? '')
}

/** One of the two comments around generated text. */
export const isRegionEnd = ({name}: Directive): boolean =>
  /(data-table|table-of-contents)$/.test(name)

export const isIgnoreComment = ({name}: Directive): boolean => name.includes('-ignore')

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
