import {
  type Block,
  type Directive,
  type Document,
  directiveOptions,
  directivesOf,
  rejectDirective,
  staysAsTyped
} from '@tidymark/document'
import {type Notice, plural, report} from '@tidymark/report'
import type {Nodes, Table} from 'mdast'
import {directiveDeclarations, type Settings} from './options.ts'
import {regionLayout} from './region-layout.ts'

export interface Found {
  table: Table
  settings: Settings
  /** The last `format-table` above it. */
  directive: Nodes | undefined
  /** It is protected, its `format-table` is invalid, or its meaning is unclear. */
  stays: boolean
}

/** Every table, with the settings that the `format-table` directives before it give. */
export function findTables(
  {blocks, source}: Document,
  defaults: Settings,
  notices: Notice[]
): Found[] {
  const found: Found[] = []
  let waiting: Directive[] = []
  let region: Block | undefined
  for (const block of blocks) {
    const {type, directive} = block
    for (const one of directivesOf(block)) if (one.name === 'format-table') waiting.push(one)
    if (directive?.name.endsWith('data-table'))
      region = directive.name === 'data-table' ? block : undefined
    if (type !== 'table') continue
    const node = block.node as Table
    const given = waiting.map((waiter) => optionsFor(waiter, node, notices))
    if (region) given.unshift(regionLayout(region))
    const settings = given.length > 0 ? Object.assign({}, defaults, ...given) : defaults
    found.push({
      table: node,
      settings,
      directive: waiting.at(-1)?.node,
      stays: staysAsTyped(block, source) || given.includes(undefined)
    })
    waiting = []
    region = undefined
  }
  for (const {node} of waiting) {
    const reason = 'Unexpected `format-table` with no table after it. Move it above its table.'
    report(notices, 'warning', 'invalid-directive', node.position, reason)
  }
  return found
}

function optionsFor(
  directive: Directive,
  table: Table,
  notices: Notice[]
): Partial<Settings> | undefined {
  const options = directiveOptions(directive, directiveDeclarations, notices)
  const given = options?.align?.length ?? 0
  const columns = table.children[0]?.children.length ?? 0
  if (given <= columns) return options
  const reason = `Unexpected ${plural(given, 'item')} in \`align\`, expected at most ${columns}, one for each column.`
  rejectDirective(notices, directive.node, reason)
  return undefined
}
