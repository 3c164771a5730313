import {
  type Block,
  type Directive,
  directiveOptions,
  rejectDirective,
  staysAsTyped
} from '@tidymark/directives'
import {type Notice, plural, report} from '@tidymark/report'
import {childrenOf} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import type {Nodes, Parents, Table} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import {directiveDeclarations, type Settings} from './options.ts'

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
  for (const block of blocks) {
    const {type, parent, index, outer, protection, directive} = block
    if (!protection && directive?.name === 'format-table') waiting.push(directive)
    if (type !== 'table') continue
    const node = block.node as Table
    const own = waiting.map((each) => optionsFor(each, node, notices))
    const settings = own.length > 0 ? Object.assign({}, defaults, ...own) : defaults
    found.push({
      table: node,
      settings,
      directive: waiting.at(-1)?.node,
      stays:
        staysAsTyped(block, source) ||
        isBehindBox(node, parent, index) ||
        isInUnclearFootnote(outer, source.text) ||
        own.includes(undefined)
    })
    waiting = []
  }
  for (const {node} of waiting) {
    const reason = 'Unexpected `format-table` with no table after it. Move it above its table.'
    report(notices, 'warning', 'invalid-directive', node.position, reason)
  }
  return found
}

/** In `- [ ] a | b` GitHub sees a task's box, and remark sees the first cell. */
function isBehindBox(table: Table, parent: Parents, index: number): boolean {
  if (
    parent.type !== 'listItem' ||
    index > 0 ||
    table.position?.start.line !== parent.position?.start.line
  )
    return false
  return (
    typeof parent.checked === 'boolean' ||
    /^\[[ x]\](\s|$)/i.test(textOf(table.children[0]?.children[0]))
  )
}

/**
 * Parsers disagree on how far a footnote's lines are indented where it holds another footnote, as
 * in `[^a]: [^b]: c`, and where a list with tabs starts behind its label.
 */
function isInUnclearFootnote(block: Block | undefined, text: string): boolean {
  if (!block) return false
  const isNote = ({type}: {type: string}): boolean => type === 'footnoteDefinition'
  const tabbedList = /\[[^\]]*\]:[-*+>\d.) \t]*[-*+>.)] *\t/y
  tabbedList.lastIndex = block.node.position?.start.offset ?? text.length
  const isUnclear = isNote(block) && (childrenOf(block.node).some(isNote) || tabbedList.test(text))
  return isUnclear || isInUnclearFootnote(block.outer, text)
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
