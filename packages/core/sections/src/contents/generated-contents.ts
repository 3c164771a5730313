// The `table-of-contents` region.

import {
  addHints,
  type Block,
  blocksOf,
  type Directive,
  directiveOptions,
  otherEnd,
  rejectDirective,
  sameTree,
  topBlock
} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import {type Given, normalizeName, option, suggesterOf} from '@tidymark/options'
import {type Notice, plural, report, withCommas} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import type {List, ListItem, Nodes, PhrasingContent, Root} from 'mdast'
import {levelOf, splitOwnId, summaryHeadings, titleOf} from '../model/headings.ts'
import {idsOf} from '../model/ids.ts'
import {namesAmong} from '../model/names.ts'
import {allSections, type Section, splitSections} from '../model/sections.ts'

export const contentsDeclarations = {
  depth: option.integer('List headings down to this level', 6, 1, 6),
  local: option.boolean(
    'List only the subsections of the section that the region stands in',
    false
  ),
  ordered: option.boolean('Number the entries', false),
  exclude: option.naming('sections', option.list('Sections to leave out, with their subsections'))
}

export interface Contents {
  /** The opening comment, and the closing one. */
  node: Nodes
  closing: Nodes
  /** The list that the sections give. There is none without sections. */
  list: List | undefined
  isFresh: boolean
  refresh(): void
}

/** The regions of a tree. */
export function findContents(tree: Root, blocks: readonly Block[], notices: Notice[]): Contents[] {
  const openings = blocks.filter(
    ({directive, protection}) => directive?.name === 'table-of-contents' && !protection
  )
  if (openings.length === 0) return []
  const model = splitSections(tree)
  const ids = idsOf(tree.children, model.flavor, model.code, tree)
  const indexes = new Map<Nodes | undefined, number>(
    tree.children.map((node, index) => [node, index])
  )
  const sections = allSections(model.document)
  let current = 0
  const regions = openings.map((block) => {
    const start = topBlock(block).index
    while ((indexes.get(sections[current + 1]?.heading) ?? start + 1) <= start) current++
    const options = directiveOptions(block.directive as Directive, contentsDeclarations, notices)
    return {block, start, options, within: sections[options?.local ? current : 0] as Section}
  })
  let entries = 0
  for (const {within} of regions.length > 1 ? regions : []) {
    entries += within.heading
      ? Math.max(allSections(within).length - 1, leastEntries)
      : Math.max(ids.size, regions.length)
    if (entries <= limits.contentsEntries) continue
    const place = openings[0]?.node.position
    report(notices, 'error', 'too-large', place, tooMany(openings.length, ids.size))
    return []
  }

  return regions.flatMap(({block: {node, parent, index}, start, options, within}) => {
    const end = otherEnd(parent.children, index) as number
    const inside = parent.children.slice(index + 1, end)
    if (inside.some(levelOf)) rejectDirective(notices, node, holdsHeading)
    if (!options || inside.some(levelOf)) return []

    const doubt = doubtAboutIds(model.flavor)
    if (doubt) report(notices, doubt.severity, 'broken-link', node.position, doubt.reason)
    const list = makeList({indexes, ids, flavor: model.flavor}, within, start, options, (reason) =>
      report(notices, 'warning', 'unknown-section', node.position, reason)
    )
    const made = list ? [list] : []
    const refresh = (): void => {
      const children = parent.children as Nodes[]
      if (list) addHints(list, {generatedFrom: node})
      children.splice(children.indexOf(node) + 1, inside.length, ...made)
    }
    return {
      node,
      closing: parent.children[end] as Nodes,
      list,
      refresh,
      isFresh:
        inside.length === made.length && made.every((fresh) => sameTree(fresh, inside[0] as Nodes))
    }
  })
}

function doubtAboutIds({
  engine,
  ids: {lacking, unmodelled}
}: Flavor): Pick<Notice, 'severity' | 'reason'> | undefined {
  if (lacking)
    return {
      severity: 'warning',
      reason: `${engine} gives headings no ids without \`${lacking}\`, so the links of this list will be dead. Turn that on in the site's config.`
    }
  // The list may well be right, and then its author could not get rid of a warning.
  if (unmodelled)
    return {
      severity: 'info',
      reason: `The ids in this list depend on \`${unmodelled}\`, which tidymark cannot work out. Try its links on the built site, or give each heading an id of its own.`
    }
}

/** What a `local` region counts for at least: filling even an empty one takes time. */
const leastEntries = 10

const tooMany = (regions: number, headings: number): string =>
  `Unexpected ${withCommas(regions)} \`table-of-contents\` regions for ${plural(headings, 'heading')}, expected ${withCommas(limits.contentsEntries)} entries at most, so none is filled. Remove some, make them \`local\`, or split the file.`

const holdsHeading =
  'Unexpected heading in a `table-of-contents` region, so nothing is overwritten. Put the closing comment above it.'

/** What all regions of a document share. */
interface Page {
  /** The place of each top-level block. */
  indexes: ReadonlyMap<Nodes | undefined, number>
  ids: ReadonlyMap<Nodes, string>
  flavor: Flavor
}

/** The list of the sections in `within` that come after the top-level block at `start`. */
function makeList(
  {indexes, ids, flavor}: Page,
  within: Section,
  start: number,
  {depth = 6, ordered = false, exclude = []}: Given<typeof contentsDeclarations>,
  warn: (reason: string) => void
): List | undefined {
  const all = allSections(within).slice(1)
  const follows = ({heading}: Section): boolean => (indexes.get(heading) ?? -1) > start
  const deepest = Math.max(
    depth,
    all.filter(follows).reduce((least, section) => Math.min(least, section.depth), 6)
  )

  const namesOf = namesAmong(all)
  const excluded = new Set(exclude.map(normalizeName))
  const known = new Set(exclude.length > 0 ? all.flatMap(namesOf) : [])
  const titles = suggesterOf(() => all.map(({title}) => title))
  for (const name of exclude.filter((item) => item && !known.has(normalizeName(item))))
    warn(
      `Unexpected \`${name}\` in \`exclude\`: no section${within.heading ? ' here' : ''} has that heading.${titles.nearestOrAll(name)}`
    )

  const listOf = (children: ListItem[]): List[] =>
    children.length > 0
      ? [{type: 'list', ordered, start: ordered ? 1 : null, spread: false, children}]
      : []
  const itemsOf = (section: Section): ListItem[] => {
    if (
      section.depth > deepest ||
      (excluded.size > 0 &&
        section !== within &&
        namesOf(section).some((name) => excluded.has(name)))
    )
      return []
    const {heading} = section
    const summaries = section.blocks
      .filter((block) => (indexes.get(block) ?? -1) > start)
      .flatMap(summaryHeadings)
      .filter(
        (summary) =>
          ids.has(summary) &&
          (levelOf(summary) as number) <= deepest &&
          !excluded.has(normalizeName(titleOf(summary, flavor)))
      )
    const isInside = (summary: Nodes): boolean => (levelOf(summary) as number) > section.depth
    const inner = [
      ...summaries.filter(isInside).map((summary) => entryOf(summary, [])),
      ...section.children.flatMap(itemsOf)
    ]
    const isListed = heading && follows(section) && section.title && section.isListed
    return [
      ...(isListed ? [entryOf(heading, inner)] : inner),
      ...summaries
        .filter((summary) => section !== within && !isInside(summary))
        .map((summary) => entryOf(summary, []))
    ]
  }
  const entryOf = (heading: Nodes, inner: ListItem[]): ListItem => {
    const label = labelOf(splitOwnId(heading, flavor).content)
    const id = ids.get(heading)
    const children: PhrasingContent[] = id
      ? [{type: 'link', url: `#${id}`, title: null, children: label}]
      : label
    return {
      type: 'listItem',
      spread: false,
      checked: null,
      children: [{type: 'paragraph', children}, ...listOf(inner)]
    }
  }
  return listOf(itemsOf(within))[0]
}

/** A heading's content as it can stand in a link. Nodes keep their positions, and so their typed spelling. */
function labelOf(content: readonly Nodes[]): PhrasingContent[] {
  const copy = (node: Nodes): PhrasingContent[] => {
    if (node.type === 'text') return [{...node, value: node.value.replace(/\s*[\r\n]\s*/g, ' ')}]
    if (node.type === 'inlineCode' || node.type === 'inlineMath') return [{...node}]
    if (node.type === 'break' || (node.type === 'html' && /^<br\b/i.test(node.value)))
      return [{type: 'text', value: ' '}]
    const children = 'children' in node ? node.children.flatMap(copy) : []
    const isStyle = node.type === 'emphasis' || node.type === 'strong' || node.type === 'delete'
    return isStyle && children.length > 0 ? [{...node, children}] : children
  }
  const nodes = content.flatMap(copy)
  const isShown = (node: Nodes): boolean => node.type !== 'text' || node.value.trim() !== ''
  const label = nodes.slice(nodes.findIndex(isShown), nodes.findLastIndex(isShown) + 1)
  const [first, last] = [label[0], label.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  return label
}

/** Carry out an edit, and keep the regions up to date that were so before it. */
export function keepingContents(tree: Root, edit: () => void): void {
  const fresh = new Set(
    findContents(tree, blocksOf(tree), []).flatMap(({node, isFresh}) => (isFresh ? node : []))
  )
  edit()
  for (const {node, isFresh, refresh} of fresh.size > 0
    ? findContents(tree, blocksOf(tree), [])
    : [])
    if (fresh.has(node) && !isFresh) refresh()
}
