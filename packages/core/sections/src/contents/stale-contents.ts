// The lists of contents that a move leaves wrong, because they cannot follow it.
import {type Block, type Source, spanOf, speaksOfSection, topBlock} from '@tidymark/document'
import type {Link} from '@tidymark/links'
import type {Notice} from '@tidymark/report'
import type {Nodes} from 'mdast'
import {allSections, type Sections} from '../model/sections.ts'
import {passedBlocks} from '../moves/stale-prose.ts'
import {followsPage, type Places} from './typed-contents.ts'

export function staleContents(node: Nodes, reason = cannotFollow): Notice {
  return {ruleId: 'stale-contents', severity: 'warning', place: node.position, reason}
}

const cannotFollow =
  'This table of contents no longer matches the sections, and cannot follow them. Put it right, or use a `table-of-contents` region.'
const listsOthers =
  'This region lists the sections that follow it, and the move has changed which those are. Put it above the sections that move, or give its section a fixed place.'

/** One for each list in HTML that had the order of the sections, and no longer has. */
export function contentsInHtml(
  links: readonly Link[],
  headingOf: (link: Link) => Nodes | undefined,
  before: Places,
  after: Places,
  {text}: Source
): Notice[] {
  const isInList = (block: Block | undefined): boolean =>
    block !== undefined && (block.type === 'list' || isInList(block.outer))
  /** A blank line in a list of HTML starts another block. */
  const runs: {first: Block; last: Block; headings: Nodes[]}[] = []
  for (const link of links) {
    const heading = headingOf(link)
    if (!heading || !/^(html|mdxJsx)/.test(link.node.type) || isInList(link.block)) continue
    const top = topBlock(link.block)
    const run = runs.at(-1)
    const between = run ? top.parent.children.slice(run.last.index, top.index + 1) : []
    if (run && (run.last.node === top.node || between.every(({type}) => type === 'html'))) {
      run.last = top
      run.headings.push(heading)
    } else runs.push({first: top, last: top, headings: [heading]})
  }
  return runs.flatMap(({first, last, headings}) => {
    const html = text.slice(spanOf(first.node).start, spanOf(last.node).end)
    return followsPage(headings, before) && !followsPage(headings, after) && listsLinks(html)
      ? staleContents(first.node)
      : []
  })
}

/** Most of its links start an item, a cell or a line. `<p>See <a>x</a> and <a>y</a></p>` is prose. */
function listsLinks(html: string): boolean {
  const parts = html.split(/<a\s/i).slice(0, -1)
  const entries = parts.filter((part) => {
    const lead = part
      .split(/<\/a>|<\/?(?:li|t[dh]|d[td]|p|br|div|nav|[ou]l|summary|h\d)\b[^<>]*>/i)
      .at(-1)
    return !/\p{L}/u.test(lead?.replace(/<[^<>]*>|&\w+;/g, '') ?? '')
  })
  return entries.length * 2 > parts.length
}

/** One for each `table-of-contents` region that a section has passed. `blocks` are those that stay. */
export function passedRegions(
  blocks: readonly Block[],
  model: Sections,
  before: readonly Nodes[],
  after: readonly Nodes[]
): Notice[] {
  const regions = blocks.filter(
    ({directive, protection}) =>
      directive?.name === 'table-of-contents' && !protection && !speaksOfSection(directive)
  )
  if (regions.length === 0) return []
  const listed = new Set<Nodes | undefined>(
    allSections(model.document).flatMap(({heading, isListed}) => (isListed ? heading : []))
  )
  const passed = new Set(
    (['above', 'below'] as const).flatMap((side) =>
      passedBlocks(before, after, side, (node) => listed.has(node))
    )
  )
  return regions
    .filter((region) => passed.has(topBlock(region).node))
    .map(({node}) => staleContents(node, listsOthers))
}
