// The edits that keep a document's links right when pages move, or headings get other ids.

import {type Document, generatedRanges, type Span, spanAt, spanOf} from '@tidymark/document'
import {folderOf, isUnder, nameOf, relativePath} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import type {Flavor} from '@tidymark/flavors'
import {
  editsOfLink,
  findIncludes,
  findLinks,
  frontMatterLinksIn,
  futureDisk,
  InclusionFinder,
  isOnSite,
  type Link,
  type Moves,
  movedPath,
  type Page,
  pageOf,
  positionOf,
  positionOfLink,
  Resolver,
  readingOf,
  shortcodeArgumentsIn,
  standsAlone,
  strandedPaths,
  type View
} from '@tidymark/links'
import {type Edit, type Notice, quote} from '@tidymark/report'
import {findContents} from '@tidymark/sections'
import type {Engine} from './create-engine.ts'
import {tablesOf} from './edit-tables.ts'
import {type Course, followLink, type Standpoint, type Surroundings} from './follow-link.ts'
import {throughIncludes} from './included-ids.ts'
import {standpointFinder} from './standpoints.ts'
import {idTranslator} from './translate-ids.ts'

/**
 * Where a link with an id has to lead. Returns undefined if the id stays. `flavor` is that of the linking document.
 * With `unmodelled`, the answer is a guess that depends on that setting.
 */
export type FollowId = (
  target: string,
  link: Link,
  flavor: Flavor
) => {path: string; id: string | undefined; unmodelled?: string | undefined} | 'gone' | undefined

/** A stretch of the page at `path` that goes to another page. */
export interface Cut {
  path: string
  span: Span
  to: View
}

/** A change to a project that links have to follow. */
export class Relocation {
  readonly moves: Moves
  readonly followId: FollowId | undefined
  readonly cut: Cut | undefined
  readonly inclusions = new InclusionFinder()
  /** For the files as they are, and as they will be. */
  readonly now = new Resolver()
  readonly later = new Resolver()

  constructor(moves: Moves, followId?: FollowId, cut?: Cut) {
    this.moves = moves
    this.followId = followId
    this.cut = cut
  }
}

export interface Relinked {
  edits: Edit[]
  /** The links that got an edit of their id. */
  followed: Link[]
  /** About the links that will be broken. */
  notices: Notice[]
  /** The links that will be right, or that have a notice. A search for what is left behind passes over these. */
  settled: Span[]
  /** Of those, the links to a heading that has changed. */
  retargeted: Span[]
}

/** `becomes` is the page that the text will stand in, if that is another. */
export function relink(
  engine: Engine,
  document: Document,
  relocation: Relocation,
  becomes?: Page & {flavor: Flavor}
): Relinked {
  const {moves, cut, now, later} = relocation
  const {blocks, source, file} = document
  const page = pageOf(source, file.cwd)
  const own: Standpoint = {page, from: becomes ?? page, flavor: becomes?.flavor ?? source.flavor}
  const access = accessOf(source.run)
  const disk = access.openDisk?.(page.path, file.cwd, access)
  const future = disk && futureDisk(disk, moves)
  const inclusions =
    disk && page.path ? relocation.inclusions.around(source, file.cwd, disk) : undefined
  const followId = throughIncludes(engine, document, relocation, inclusions, disk)
  const translateId = idTranslator(engine, document, own.flavor, disk)
  const surroundings: Surroundings = {relocation, disk, future, followId, translateId}
  const standpointsOf = standpointFinder(own, relocation, inclusions, disk)
  // Its entries are made anew.
  const contents = findContents(document.tree, blocks, []).filter(({isFresh}) => isFresh)
  const regions = contents.map(({node, closing}) => ({
    start: spanOf(node).start,
    end: spanOf(closing).end
  }))
  const result: Relinked = {
    edits: [],
    followed: [],
    notices: [],
    settled: [...regions],
    retargeted: []
  }
  const obstacleTo = obstaclesIn(engine, document)
  const settle = (link: Link, problem?: string): void => {
    result.settled.push(spanOfLink(link))
    if (!problem) return
    result.notices.push({
      ruleId: 'broken-link',
      severity: 'warning',
      place: positionOfLink(link, source),
      reason: `The ${link.include ? 'include of' : 'link to'} ${link.url} ${problem}`
    })
  }

  /** Adds the link's edits. Returns undefined if nothing is known of the link. */
  function follow(link: Link): {problem: string | undefined} | undefined {
    const seen = standpointsOf(link).map((at) => ({at, resolved: now.resolve(link, at.page, disk)}))
    // A link that is dead in one page already cannot break there.
    const alive = seen.filter(
      ({resolved}) => resolved.kind === 'file' || resolved.kind === 'folder'
    )
    const courses: (Course & {at: Standpoint})[] = []
    for (const {at, resolved} of alive.length > 0 ? alive : seen.slice(0, 1)) {
      const course = followLink(link, resolved, at, surroundings)
      if (course && 'problem' in course) return course
      if (course) courses.push({...course, at})
    }
    const [chosen, failed] = choose(courses)
    if (!chosen) return
    const {path, id, target, at} = chosen
    if (chosen.isFollowed) result.retargeted.push(spanOfLink(link))
    const warning = failed
      ? `will be wrong in ${relativePath(disk?.root ?? '/', failed.at.from.path)}, because the pages that show this text need different paths. Use an address that is right in all of them.`
      : link.include && cut?.path === target
        ? 'takes text from a page that loses a section. Check by hand what it shows now.'
        : chosen.warning
    if (path === link.path && id === link.id) return {problem: warning}
    const edits =
      path === undefined
        ? undefined
        : editsOfLink(link, source.text, {path, id}, nameOf(page.path) === page.routes.pageList)
    const wanted =
      (path ?? relativePath(folderOf(at.from.path), target)) + (id === undefined ? '' : `#${id}`)
    const obstacle =
      obstacleTo(link) ?? (edits ? undefined : 'it cannot be written in this spelling')
    if (obstacle || !edits)
      return {problem: `now leads elsewhere, but ${obstacle}. It should lead to ${wanted}.`}
    result.edits.push(...edits)
    if (id !== link.id) result.followed.push(link)
    return {problem: warning}
  }

  const [shownIn] = inclusions?.viewsOf(page.path) ?? []
  const links = [
    ...findLinks(blocks, source, true),
    ...findIncludes(blocks, source, shownIn?.flavor ?? source.flavor),
    ...blocks.slice(0, 1).flatMap((block) => frontMatterLinksIn(block, source))
  ]
  for (const link of links) {
    const outcome = spanAt(regions, spanOf(link.node).start) ? undefined : follow(link)
    if (outcome) settle(link, outcome.problem)
  }
  if (!disk || own.from.path === page.path) return result

  const isCutOut = cut?.path === page.path
  const mayBecomePage =
    shownIn &&
    future &&
    !isCutOut &&
    isOnSite(own.from.path, shownIn.page.site) &&
    standsAlone(own.from.path, shownIn, future) &&
    !(standsAlone(page.path, shownIn, disk) && isUnder(own.from.path, folderOf(page.path)))
  const isDeadAlone = (link: Link): boolean =>
    link.syntax === 'url' &&
    later.resolve(link, {...(shownIn as View).page, path: own.from.path}, future).kind === 'missing'
  if (mayBecomePage && links.some(isDeadAlone))
    result.notices.push({
      ruleId: 'broken-link',
      severity: 'warning',
      place: undefined,
      reason: `The links in this file count from the pages that include it, and will be dead if ${shownIn.flavor.engine} builds it as a page too. Have the site leave it out.`
    })

  const guesses = page.routes.hasShortcodes
    ? blocks.flatMap((block) => shortcodeArgumentsIn(block, source))
    : []
  for (const link of guesses) {
    const [resolved, then] = [now.resolve(link, page, disk), later.resolve(link, own.from, future)]
    const staysRight =
      resolved.kind !== 'file' ||
      (then.kind === 'file' &&
        then.path === movedPath(resolved.path, moves) &&
        readingOf(then) === readingOf(resolved))
    if (!staysRight)
      settle(link, 'is in a shortcode, and may count from the old place. Check it by hand.')
  }

  // The text of a link often repeats its path.
  const known = [
    ...result.settled,
    ...links.flatMap(({node}) => (node.type === 'link' ? spanOf(node) : []))
  ]
  const isKnown = new Uint8Array(source.text.length)
  for (const {start, end} of known) isKnown.fill(1, start, end)
  for (const span of strandedPaths(
    source.text,
    {from: page.path, to: own.from.path},
    moves,
    disk
  )) {
    if (isKnown.subarray(span.start, span.end).includes(1)) continue
    result.settled.push(span)
    result.notices.push(
      strandedNotice(source.text.slice(span.start, span.end), positionOf(span, source))
    )
  }
  return result
}

export const strandedNotice = (path: string, place: Notice['place']): Notice => ({
  ruleId: 'left-behind',
  severity: 'warning',
  place,
  reason: `${quote(path)} is the path of a file from the old place, and was not followed. Check it by hand.`
})

function spanOfLink(link: Link): Span {
  const place = link.place()
  return place ? {start: place.path.start, end: place.id.end} : spanOf(link.node)
}

/** Thousands of pages can include one file, and few of them differ. */
const mostCandidates = 5

/** The course that serves the most pages, and one that it does not serve. */
function choose<One extends Course>(courses: readonly One[]): [One | undefined, One | undefined] {
  if (courses.length < 2) return [courses[0], undefined]
  const distinct = new Map(courses.toReversed().map((one) => [`${one.path}#${one.id}`, one]))
  const candidates = courses.filter((one) => distinct.get(`${one.path}#${one.id}`) === one)
  const [best] = candidates
    .slice(0, mostCandidates)
    .map((candidate) => {
      const {path, id} = candidate
      const serves = (one: One): boolean =>
        one.id === id && (one.path === path || (path !== undefined && one.leadsThere(path)))
      return {candidate, failed: courses.filter((one) => !serves(one))}
    })
    .sort((a, b) => a.failed.length - b.failed.length)
  return [best?.candidate, best?.failed[0]]
}

/** Tells why a link may not be changed, if so. */
function obstaclesIn(engine: Engine, document: Document): (link: Link) => string | undefined {
  let generated: Span[] | undefined
  let fromData: Span[] | undefined
  return ({block, node}) => {
    const {start} = spanOf(node)
    generated ??= generatedRanges(document.source)
    fromData ??= tablesOf(engine, document).filter(({context}) => context.generator)
    if (block.type === 'yaml' || block.type === 'toml') return 'it stands in front matter'
    if (block.protection === 'ignored') return 'an ignore comment covers it'
    if (spanAt(generated, start)) return 'another tool generates it'
    if (spanAt(fromData, start)) return 'its table is made from data'
  }
}
