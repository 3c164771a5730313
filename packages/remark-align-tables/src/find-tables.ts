import {
  type Block,
  type Directive,
  directiveOptions,
  rejectDirective,
  staysAsTyped
} from '@tidymark/directives'
import {type Notice, plural, report} from '@tidymark/report'
import {childrenOf, lineStart} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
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
    const {type, protection, directive} = block
    if (!protection && directive?.name === 'format-table') waiting.push(directive)
    if (directive?.name.endsWith('data-table'))
      region = directive.name === 'data-table' ? block : undefined
    if (type !== 'table') continue
    const node = block.node as Table
    const own = waiting.map((each) => optionsFor(each, node, notices))
    if (region) own.unshift(regionLayout(region))
    const settings = own.length > 0 ? Object.assign({}, defaults, ...own) : defaults
    found.push({
      table: node,
      settings,
      directive: waiting.at(-1)?.node,
      stays:
        staysAsTyped(block, source) ||
        isInUnclearPlace(block, source.text) ||
        own.includes(undefined)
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

/** What is typed on the line that a node starts on, up to the node and a little beyond. */
function lineUpTo(node: Nodes, text: string, more: number): string {
  const start = node.position?.start.offset ?? 0
  return text.slice(lineStart(text, start), start + more)
}

const behindBox = /(?:[-+*]|\d[.)])[ \t>]+\[[ x]\]\s/i
const unclearNote = /\[\^[^\]]*\]:(?:[-*+>\d.) \t]*[-*+>.)] *\t|[-*+>\d.) \t]*\[\^[^\]]*\]:)/

/**
 * In `- [ ] a | b`, one parser sees a task's box and another the first cell; so with the number in
 * `- 9. a | b` under a paragraph. They also disagree on
 * how far a footnote's lines are indented where it holds another footnote, as in `[^a]: [^b]: c`,
 * and where a list with tabs starts behind its label.
 */
function isInUnclearPlace({node, type, outer}: Block, text: string): boolean {
  const isNote = (own: {type: string}): boolean => own.type === 'footnoteDefinition'
  const isUnclear =
    type === 'table'
      ? behindBox.test(outer ? lineUpTo(node, text, 4) : '') || startsLikeItem(node, text)
      : isNote(node) &&
        (childrenOf(node).some(isNote) ||
          unclearNote.test(lineUpTo(node, text, 80).split('\n', 1)[0] ?? ''))
  return isUnclear || (outer !== undefined && isInUnclearPlace(outer, text))
}

function startsLikeItem(table: Nodes, text: string): boolean {
  const start = table.position?.start.offset
  return start !== undefined && /^ *\d+[.)][ \t]/.test(text.slice(start, start + 15))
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
