// Data is text, so it must not become a template tag. Escapes see to that in text, and this does in code and addresses.

import {DataError} from '@tidymark/report'
import type {PhrasingContent} from 'mdast'
import type {Flavor} from './flavor.ts'
import type {Templates} from './templates.ts'

export function guardPhrasing(nodes: PhrasingContent[], templates: Templates): PhrasingContent[] {
  return nodes.flatMap((node) => {
    if (node.type === 'inlineCode' && templates.opener.test(node.value))
      return guardCode(node.value, templates)
    if ('url' in node && templates.opener.test(node.url))
      node.url = node.url.replace(/[{}<>]/g, encodeURIComponent)
    if ('children' in node) node.children = guardPhrasing(node.children, templates)
    return node
  })
}

function guardCode(value: string, templates: Templates): PhrasingContent[] {
  const {opener, openerInFence = opener, shield, quote, allowsHtml} = templates
  const between = (open: string, node: PhrasingContent, close: string): PhrasingContent[] => [
    {type: 'html', value: open},
    node,
    {type: 'html', value: close}
  ]
  if (shield && !openerInFence.test(value))
    return between(shield[0], {type: 'inlineCode', value}, shield[1])
  const quoted = quote?.(value)
  if (quoted !== undefined) return [{type: 'inlineCode', value: quoted}]
  // Text can be escaped.
  return allowsHtml ? between('<code>', {type: 'text', value}, '</code>') : [{type: 'text', value}]
}

/** The content of a code fence. Throws if the engine has no way to show the content. */
export function guardFence(code: string, {templates, engine}: Flavor): string {
  const [tag] = (templates?.openerInFence ?? templates?.opener)?.exec(code) ?? []
  if (!tag) return code
  const quoted = templates?.quote?.(code)
  if (quoted !== undefined) return quoted
  throw new DataError(
    `Unexpected \`${tag}\` in the data of a text table: ${engine} would run it as a template tag. Remove \`as=text\`.`
  )
}

export function guardHtml(html: string, {templates}: Flavor): string {
  return templates ? html.replace(/\{(?=\{)/g, '&#123;') : html
}
