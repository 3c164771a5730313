// What follows a move or a removal in the rest of the document, and what it breaks.

import {type Block, blocksOf, keepChildren, recordedSource} from '@tidymark/document'
import {findLinks, type Link, leadsToItself} from '@tidymark/links'
import type {Notice} from '@tidymark/report'
import type {List, Nodes, Root, RootContent} from 'mdast'
import {contentsInHtml, passedRegions, staleContents} from '../contents/stale-contents.ts'
import {type ContentsEdit, followContents, type Places} from '../contents/typed-contents.ts'
import {otherAnchors} from '../model/anchors.ts'
import {idsOf} from '../model/ids.ts'
import {
  allSections,
  blocksOfModel,
  commit,
  type Sections,
  splitSections
} from '../model/sections.ts'
import {isAny, ofType, select} from '../model/walk.ts'
import {linksInData} from './data-links.ts'
import {type ChangedIds, followIds, idOfLink} from './follow-ids.ts'
import {footerNotices, lastSection} from './footer.ts'
import {numberNotices, proseNotices} from './stale-prose.ts'

export interface Move {
  notices: Notice[]
  changedIds: ChangedIds
  /** Make the tree what the model says, with its links and lists of contents. */
  apply(): void
}

/** Nothing changes before `apply`. */
export function planMove(tree: Root, model: Sections): Move {
  const {flavor, code} = model
  const source = recordedSource(tree)
  const after = blocksOfModel(model)
  const [oldIds, newIds] = [
    idsOf(tree.children, flavor, code, tree),
    idsOf(after, flavor, code, tree)
  ]
  const old = splitSections(tree)
  const [oldPlaces, newPlaces] = [placesOf(old, oldIds), placesOf(model, newIds)]
  const staying = new Set<Nodes>(select(after, isAny))
  const all = blocksOf(tree)
  const blocks = all.filter(({node}) => staying.has(node))

  const headings = new Map([...oldIds].reverse().map(([heading, id]) => [id, heading]))
  const anchors = otherAnchors(all, source)
  const kept = otherAnchors(blocks, source)
  const changedIds = new Map<string, string | undefined>()
  for (const id of anchors.keys())
    if (!headings.has(id) && !kept.has(id)) changedIds.set(id, undefined)
  for (const [id, heading] of headings)
    if (newIds.get(heading) !== id && !kept.has(id)) changedIds.set(id, newIds.get(heading))

  const links = findLinks(blocks, source).filter(
    (link) => link.id !== undefined && link.setId && leadsToItself(link, source)
  )
  const anchored = headingsOfAnchors(anchors, old)
  const headingOf = (link: Link): Nodes | undefined =>
    headings.get(idOfLink(link, headings, flavor)) ?? anchored.get(link.id ?? '')
  const targetOf = targetFinder(links, headingOf)
  const notices: Notice[] = []
  const lists: (ContentsEdit & {block: Block})[] = []
  const handled = new Set<Nodes>()
  for (const block of links.length > 0 ? blocks : []) {
    if (block.type !== 'list' || handled.has(block.node)) continue
    const edit = followContents(block.node as List, targetOf, oldPlaces, newPlaces, source)
    if (!edit) continue
    for (const nested of select([block.node], ofType('list'))) handled.add(nested)
    if (edit !== 'stale' && !block.protection) lists.push({block, ...edit})
    else notices.push(staleContents(block.node))
  }

  const removed = new Set<Nodes>(
    select(
      lists.flatMap((list) => list.removed),
      isAny
    )
  )
  const followed = followIds(
    links.filter(({node}) => !removed.has(node)),
    changedIds,
    flavor
  )
  return {
    notices: [
      ...followed.notices,
      ...linksInData(blocks, changedIds, flavor, source?.text),
      ...notices,
      ...(source ? contentsInHtml(links, headingOf, oldPlaces, newPlaces, source) : []),
      ...passedRegions(blocks, model, tree.children, after),
      ...(lastSection(old).heading === lastSection(model).heading ? [] : footerNotices(old)),
      ...numberNotices(model.document, oldPlaces),
      ...proseNotices(tree.children, after)
    ],
    changedIds,
    apply() {
      commit(tree, model)
      followed.apply()
      for (const {block, apply} of lists) {
        apply()
        removeIfEmpty(block)
      }
    }
  }
}

function placesOf({document}: Sections, ids: ReadonlyMap<Nodes, string>): Places {
  const sections = allSections(document).slice(1)
  const parents = new Map<Nodes | undefined, Nodes | undefined>(
    sections.map(({heading, parent}) => [heading, parent?.heading])
  )
  const ranks = new Map(
    select(
      sections.flatMap(({blocks}) => blocks),
      (node): node is Nodes => ids.has(node) || parents.has(node)
    ).map((node, rank) => [node, rank])
  )
  return new Map(Array.from(ranks, ([node, rank]) => [node, {rank, parent: parents.get(node)}]))
}

/** An anchor in or above a heading stands for that heading. */
function headingsOfAnchors(
  anchors: ReadonlyMap<string, Nodes>,
  {document}: Sections
): Map<string, Nodes | undefined> {
  const owners = new Map<Nodes, Nodes | undefined>(
    allSections(document).flatMap(({blocks, heading}) =>
      blocks
        .slice(0, blocks.indexOf(heading as RootContent) + 1)
        .map((block) => [block, heading] as const)
    )
  )
  return new Map(Array.from(anchors, ([id, block]) => [id, owners.get(block)]))
}

/** The heading that a link node leads to, also through a definition. */
function targetFinder(
  links: Link[],
  find: (link: Link) => Nodes | undefined
): (node: Nodes) => Nodes | undefined {
  const keyOf = (node: Nodes): Nodes | string => ('identifier' in node ? node.identifier : node)
  const byNode = new Map(links.toReversed().map((link) => [keyOf(link.node), link]))
  return (node) => {
    const link = byNode.get(keyOf(node))
    return link && find(link)
  }
}

function removeIfEmpty({node, parent}: Block): void {
  if ((node as List).children.length === 0) keepChildren(parent, (child) => child !== node)
}
