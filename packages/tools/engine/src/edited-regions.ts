// A plugin of the config may edit a generated table or table of contents. The rules do not run those plugins, so they
// would call such a region stale for ever.

import {type Document, directiveOf, spanOf} from '@tidymark/document'
import type {Nodes} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import type {Engine} from './create-engine.ts'

/** The typed text of each region that a rule calls stale, by its message. */
export type StaleRegions = Map<VFileMessage, string>

const staleRules = new Set<string | undefined>(['stale-table', 'stale-contents'])

/** There are none to doubt without plugins. Call this before formatting changes the tree. */
export function staleRegions(
  {plugins}: Engine,
  document: Document,
  messages: readonly VFileMessage[]
): StaleRegions {
  const regions: StaleRegions = new Map()
  const stale = plugins?.length
    ? messages.filter(({ruleId, fixable}) => fixable && staleRules.has(ruleId))
    : []
  const blocks = new Map(stale.length > 0 ? document.blocks.map((one) => [one.node, one]) : [])
  for (const message of stale) {
    const {directive, node, parent, index = 0} = blocks.get(message.ancestors?.[0] as Nodes) ?? {}
    if (!directive || !node || !parent) continue
    let end = index + 1
    const closes = (one: Nodes): boolean => directiveOf(one)?.name === `/${directive.name}`
    while (parent.children[end] && !closes(parent.children[end] as Nodes)) end++
    const closing = parent.children[end]
    if (closing)
      regions.set(message, document.source.text.slice(spanOf(node).start, spanOf(closing).end))
  }
  return regions
}

/** The messages, but for those about a region that `output` still has as it was typed. */
export function withoutUnchanged(
  messages: readonly VFileMessage[],
  regions: StaleRegions,
  typed: string,
  output: string
): VFileMessage[] {
  // Counted, since the same text may also stand in an example.
  const isKept = (region: string): boolean =>
    output === typed || output.split(region).length >= typed.split(region).length
  return messages.filter((message) => !regions.has(message) || !isKept(regions.get(message) ?? ''))
}
