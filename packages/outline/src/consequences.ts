// What a move or a removal breaks in the rest of the document.
import {quote} from '@tidymark/report'
import type {Heading, List, Nodes, Root} from 'mdast'
import type {Position} from 'unist'
import {blocksOfModel, type Sections, visibleText} from './sections.ts'
import {slugsOf} from './slugs.ts'
import {ofType, select} from './walk.ts'

export interface Notice {
  ruleId: string
  severity: 'error' | 'warning' | 'info'
  place: Position | undefined
  reason: string
}

function anchorOf(url: string): string | undefined {
  if (!url.startsWith('#')) return
  return url
    .slice(1)
    .replace(/(%[\da-f]{2})+/gi, (bytes) => new URLSearchParams(`a=${bytes}`).get('a') ?? bytes)
}

/** What making the tree like the model would break. */
export function consequences({children: before}: Root, model: Sections): Notice[] {
  const after = blocksOfModel(model)
  const links = select(after, ofType('link', 'definition')).filter(({url}) => url.startsWith('#'))
  return [
    ...(links.length > 0 ? linkNotices(before, after, links) : []),
    ...proseNotices(before, after)
  ]
}

function linkNotices(
  before: readonly Nodes[],
  after: readonly Nodes[],
  links: (Nodes & {url: string})[]
): Notice[] {
  const targets = new Map<string | undefined, Heading>(
    Array.from(slugsOf(before), ([heading, slug]) => [slug, heading])
  )
  const slugs = slugsOf(after)
  const ids = (blocks: readonly Nodes[]): Set<string | undefined> =>
    new Set(
      select(blocks, ofType('html')).flatMap(({value}) =>
        Array.from(value.matchAll(/\s(?:id|name)=["']?([^\s"'>]+)/g), (match) => match[1])
      )
    )
  const [oldIds, newIds] = [ids(before), ids(after)]
  const notices: Notice[] = []
  const warn = (ruleId: string, {position}: Nodes, reason: string): void =>
    void notices.push({ruleId, severity: 'warning', place: position, reason})

  for (const link of links) {
    const anchor = anchorOf(link.url)
    const heading = targets.get(anchor) ?? targets.get(anchor?.toLowerCase())
    const slug = heading && slugs.get(heading)
    if (heading ? slug === undefined : oldIds.has(anchor) && !newIds.has(anchor)) {
      const reason = `The link to ${link.url} points into a section that is left out. Remove it, or point it elsewhere.`
      warn('broken-link', link, reason)
    } else if (heading && slug?.toLowerCase() !== anchor?.toLowerCase()) {
      const reason = `The link to ${link.url} now leads elsewhere: headings with the same text are numbered in order. Change it to #${slug}.`
      warn('broken-link', link, reason)
    }
  }

  const ranks = [[...targets.values()], [...slugs.keys()]].map(
    (headings) => new Map(headings.map((heading, index) => [heading, index]))
  )
  const inner = new Set<Nodes>()
  for (const list of select(after, ofType('list'))) {
    if (inner.has(list)) continue
    const entries = contentsOf(list)
      .map((anchor) => targets.get(anchor))
      .filter((heading) => heading !== undefined && slugs.has(heading))
    const [was, is] = ranks.map((rank) =>
      entries
        .map((heading) => rank.get(heading as Heading) ?? 0)
        .every((own, i, all) => own >= (all[i - 1] ?? 0))
    )
    if (!was || is) continue
    const reason =
      'This table of contents is no longer in the order of the sections. Reorder it, or have remark-toc make it.'
    warn('stale-contents', list, reason)
    for (const nested of select([list], ofType('list'))) inner.add(nested)
  }
  return notices
}

/** The anchors of a list in which most items start with a link into the page. */
function contentsOf(list: List): (string | undefined)[] {
  const items = select([list], ofType('listItem'))
  const anchors = items
    .map(({children}) => anchorOf(select(children.slice(0, 1), ofType('link'))[0]?.url ?? ''))
    .filter(Boolean)
  return anchors.length * 2 > items.length ? anchors : []
}

/** "Above" may be wrong where something that was above no longer is, and so may "below". */
function proseNotices(before: readonly Nodes[], after: readonly Nodes[]): Notice[] {
  const places = new Map(after.map((block, index) => [block, index]))
  const notices: Notice[] = []
  for (const [word, blocks, sign] of [
    ['above', before, 1],
    ['below', before.toReversed(), -1]
  ] as const) {
    const pattern = new RegExp(`.{0,30}\\b${word}\\b`, 'i')
    let furthest = Number.NEGATIVE_INFINITY
    for (const block of blocks) {
      const place = sign * (places.get(block) ?? Number.NaN)
      for (const paragraph of place < furthest ? select([block], ofType('paragraph')) : []) {
        const [found] = pattern.exec(visibleText(paragraph)) ?? []
        const reason = `Check ${quote(found ?? '')}: something that was ${word} this text no longer is.`
        const at = paragraph.position
        if (found) notices.push({ruleId: 'moved-reference', severity: 'info', place: at, reason})
      }
      if (place > furthest) furthest = place
    }
  }
  return notices
}
