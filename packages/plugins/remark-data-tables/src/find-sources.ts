import {
  type Block,
  type Directive,
  type Document,
  directiveOf,
  rejectDirective,
  type Skim
} from '@tidymark/document'
import type {Notice} from '@tidymark/report'
import {formatOf} from '@tidymark/table/read'
import type {Code, Nodes, Parents} from 'mdast'
import type {Settings} from './options.ts'

export interface Fence {
  node: Code
  format: string
}

/** The comments around a generated table, and their indexes in the parent. */
export interface Region {
  opening: Directive
  start: number
  end: number
}

/** A fence, a region, or a fence with its region under it. */
export interface DataSource {
  parent: Parents
  index: number
  fence?: Fence
  region?: Region
}

export function findSources(
  {blocks}: Document,
  settings: Settings,
  notices: Notice[]
): DataSource[] {
  const sources: DataSource[] = []
  /** Comments that belong to a source that was already seen, and what they enclose. */
  const taken = new Set<Nodes>()
  const isTaken = (block: Block | undefined): boolean =>
    block !== undefined && (taken.has(block.node) || isTaken(block.outer))

  for (const block of blocks) {
    if (!(block.type === 'code' || block.directive) || (taken.size > 0 && isTaken(block))) continue
    const {node, parent, index, protection} = block
    const fence = fenceOf(node, settings)
    const start = fence ? regionUnder(parent, index) : index
    const opening = start === undefined ? undefined : directiveOf(parent.children[start] as Nodes)
    if (opening?.name === '/data-table' && !protection) rejectDirective(notices, node, strayEnd)
    if (opening?.name !== 'data-table' || start === undefined) {
      if (fence && !protection) sources.push({parent, index, fence})
      continue
    }
    const end = findEnd(parent, start, settings)
    for (const inner of parent.children.slice(start, (end ?? start) + 1)) taken.add(inner)
    if (protection) continue
    if (end === undefined) rejectDirective(notices, opening.node, missingEnd)
    else sources.push({parent, index, ...(fence && {fence}), region: {opening, start, end}})
  }
  return sources
}

/** Tells whether a document without directives is sure to have no data. `&` could spell the word. */
export function lacksData({auto}: Settings): (skim: Skim) => boolean {
  const asksForTable = /[^\r\n]*(?:table|&)/y
  return ({text, code}) =>
    code.every(({start}) => {
      asksForTable.lastIndex = start
      return !auto && !asksForTable.test(text)
    })
}

const strayEnd =
  'Unexpected `/data-table` that closes nothing. Remove it, or put `data-table` above its table.'
const missingEnd =
  'Unexpected `data-table` without its closing comment, so nothing is overwritten. Put `/data-table` in a comment after the table.'

function fenceOf(node: Nodes, {auto, readers}: Settings): Fence | undefined {
  if (node.type !== 'code' || !(auto || node.meta)) return
  const format = formatOf(node.lang ?? '', readers)
  // The word in `title="a table"` does not count.
  const all = node.meta?.replace(/"[^"]*"|='[^']*'/g, '').split(/\s+/)
  // Any output stands in a `text` fence, and some engines take the words after it for a title: `text Routing table`.
  const words = format === 'text' && !auto?.includes('text') ? all?.slice(0, 1) : all
  const isAuto =
    auto?.some((name) => formatOf(name, readers) === format) && !words?.includes('table=false')
  return format && (isAuto || words?.some((word) => /^table(=true)?$/.test(word)))
    ? {node, format}
    : undefined
}

/** A fence's region comes straight after it, or after a `format-table`, and names no file. */
function regionUnder(parent: Parents, index: number): number | undefined {
  for (let next = index + 1; next < parent.children.length; next++) {
    const directive = directiveOf(parent.children[next] as Nodes)
    if (directive?.name === 'format-table') continue
    if (directive?.name !== 'data-table') return
    const {options} = directive
    const hasFile = typeof options === 'string' ? /(^|\s)src\s*=/.test(options) : 'src' in options
    return hasFile ? undefined : next
  }
}

function findEnd(parent: Parents, start: number, settings: Settings): number | undefined {
  for (let index = start + 1; index < parent.children.length; index++) {
    const node = parent.children[index] as Nodes
    const directive = directiveOf(node)
    if (directive?.name === '/data-table') return directive.trailing ? undefined : index
    // The next closing comment belongs to this other table.
    if (directive?.name === 'data-table' || fenceOf(node, settings)) return
  }
}
