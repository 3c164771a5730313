// Code has no escapes, so a value that an engine would change there needs another form.
import {DataError} from '@tidymark/report'
import type {PhrasingContent} from 'mdast'
import type {Around, Spelling} from './escapes.ts'

/** A value as code. A code span has to hold what it holds, so use `codeNodes` for data. */
export function codeSpan(value: string, {pipesInCodeSpans}: Spelling, isProse = false): string {
  // A line break in code is a space.
  const line = value.replace(/\r\n?|\n/g, ' ')
  const edge = '`'.repeat(
    1 + (line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  )
  const space = /^`|`$/.test(line) || (/^ .* $/.test(line) && /\S/.test(line)) ? ' ' : ''
  return (
    edge + space + (isProse || pipesInCodeSpans ? line : line.replaceAll('|', '\\|')) + space + edge
  )
}

/**
 * Code spans whose text is the value. No span can hold the start of a tag, or a pipe after a backslash, so a new one
 * starts there. Emphasis keeps two spans apart, and a description does not show it.
 */
export function asCodeSpans(value: string, flavor: Spelling, {isProse, keepsTags}: Around): string {
  return value
    .split(keepsTags ? /(?<=\\)(?=\|)/ : /(?<=\{)(?=\{[<%])|(?<=\\)(?=\|)/)
    .map((part) => codeSpan(part, flavor, isProse))
    .map((span, index) => (index % 2 ? `*${span}*` : span))
    .join('')
}

/** The nodes that show a value as code in a cell. */
export function codeNodes(value: string, {templates, escapes}: Spelling): PhrasingContent[] {
  const between = (open: string, node: PhrasingContent, close: string): PhrasingContent[] => [
    {type: 'html', value: open},
    node,
    {type: 'html', value: close}
  ]
  const asText = (): PhrasingContent[] =>
    templates?.allowsHtml === false
      ? [{type: 'text', value}]
      : between('<code>', {type: 'text', value}, '</code>')
  const signs = escapes?.code?.signs
  if (signs && value.search(signs) !== -1) return asText()
  if (!templates?.opener.test(value)) return [{type: 'inlineCode', value}]
  const {opener, openerInFence = opener, shield, quote} = templates
  if (shield && !openerInFence.test(value))
    return between(shield[0], {type: 'inlineCode', value}, shield[1])
  const quoted = quote?.(value)
  return quoted === undefined ? asText() : [{type: 'inlineCode', value: quoted}]
}

/** The content of a code fence. Throws if the engine has no way to show the content. */
export function fenceContent(
  code: string,
  {templates, engine}: Spelling & {engine: string}
): string {
  const [tag] = (templates?.openerInFence ?? templates?.opener)?.exec(code) ?? []
  if (!tag) return code
  const quoted = (templates?.quoteFence ?? templates?.quote)?.(code)
  if (quoted !== undefined) return quoted
  throw new DataError(
    `Unexpected \`${tag}\` in the data of a text table: ${engine} would run it as a template tag. Remove \`as=text\`.`
  )
}
