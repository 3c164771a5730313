// The edits that keep a document's links right when pages move, or headings get other ids.

import {type Document, generatedRanges, type Span, spanAt, spanOf} from '@tidymark/document'
import {type Disk, folderOf, normalizePath, relativePath} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import type {Flavor} from '@tidymark/flavors'
import {
  editsOfLink,
  findLinks,
  foldersOfPage,
  forEngine,
  futureDisk,
  inStyleOf,
  isOnSite,
  type Link,
  type Moves,
  movedPath,
  newAddress,
  type Page,
  pageOf,
  type Resolved,
  Resolver,
  shortcodeArgumentsIn,
  unmodelledFor
} from '@tidymark/links'
import type {Edit, Notice} from '@tidymark/report'
import {findContents} from '@tidymark/sections'
import type {Engine} from './create-engine.ts'
import {tablesOf} from './edit-tables.ts'
import {idTranslator} from './translate-ids.ts'

/** Where a link with an id has to lead. Returns undefined if the id stays. `flavor` is that of the linking document. */
export type FollowId = (
  target: string,
  link: Link,
  flavor: Flavor
) => {path: string; id: string} | 'gone' | undefined

/** A change to a project that links have to follow. */
export class Relocation {
  readonly moves: Moves
  readonly followId: FollowId | undefined
  /** For the files as they are, and as they will be. */
  readonly now = new Resolver()
  readonly later = new Resolver()

  constructor(moves: Moves, followId?: FollowId) {
    this.moves = moves
    this.followId = followId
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
}

/** `becomes` is the page that the text will stand in, if that is another. */
export function relink(
  engine: Engine,
  document: Document,
  relocation: Relocation,
  becomes?: Page & {flavor: Flavor}
): Relinked {
  const {moves, followId, now, later} = relocation
  const {blocks, source, file} = document
  const page = pageOf(source, file.cwd)
  const from = becomes ?? page
  const access = accessOf(source.run)
  const disk = access.openDisk?.(page.path, file.cwd, access)
  const future = disk && futureDisk(disk, moves)
  // Its entries are made anew.
  const contents = findContents(document.tree, blocks, []).filter(({isFresh}) => isFresh)
  const regions = contents.map(({node, closing}) => ({
    start: spanOf(node).start,
    end: spanOf(closing).end
  }))
  const result: Relinked = {edits: [], followed: [], notices: [], settled: [...regions]}
  const obstacleTo = obstaclesIn(engine, document)
  const flavor = becomes?.flavor ?? source.flavor
  const translateId = idTranslator(engine, document, flavor, disk)
  const changesFolder =
    folderOf(from.path) !== folderOf(page.path) ||
    Boolean(
      disk && future && String(foldersOfPage(page, disk)) !== String(foldersOfPage(from, future))
    )
  const guesses = new Set(
    page.routes.hasShortcodes && from.path !== page.path
      ? blocks.flatMap((block) => shortcodeArgumentsIn(block, source))
      : []
  )

  for (const link of [...findLinks(blocks, source, true), ...guesses]) {
    if (spanAt(regions, spanOf(link.node).start)) continue
    const settle = (problem?: string): void => {
      const place = link.place()
      result.settled.push(place ? {start: place.path.start, end: place.id.end} : spanOf(link.node))
      const reason = `The link to ${link.url} ${problem}`
      if (problem)
        result.notices.push({
          ruleId: 'broken-link',
          severity: 'warning',
          place: link.node.position,
          reason
        })
    }
    const resolved = now.resolve(link, page, disk)
    if (guesses.has(link)) {
      const then = later.resolve(link, from, future)
      const staysRight =
        resolved.kind !== 'file' ||
        (then.kind === 'file' &&
          then.path === movedPath(resolved.path, moves) &&
          then.reading === resolved.reading)
      if (!staysRight)
        settle('is in a shortcode, and may count from the old place. Check it by hand.')
      continue
    }
    const isRelative = link.syntax === 'url' && /^[\p{L}\p{N}._]/u.test(link.path)
    const isLost = resolved.kind === 'unknown' && isRelative && changesFolder
    // Where pages are served as files, an address counts from the page's folder, whatever is at its end.
    const isPlain =
      page.routes.pages === 'files' && from.routes.pages === 'files' && !/[{}<>\\]/.test(link.path)
    const found: Resolved =
      isLost && isPlain
        ? {kind: 'missing', path: normalizePath(`${folderOf(page.path)}/${link.path}`)}
        : resolved
    if (found.kind === 'unknown') {
      const isAffected = (path: string): boolean =>
        movedPath(path, moves) !== path || Boolean(link.id && followId?.(path, link, flavor))
      if (found.possible?.pages.some(isAffected)) settle(dependsOn(found.possible.unmodelled))
      else if (isLost)
        settle('counts from the old place, and where it leads is not known. Check it by hand.')
      continue
    }
    const translated = found.kind === 'file' ? translateId(link, found.path) : link.id
    const followed =
      found.kind === 'file' && link.id
        ? followId?.(found.path, {...link, id: translated}, flavor)
        : undefined
    if (followed === 'gone') {
      settle('points into a section that is left out. Remove it, or point it elsewhere.')
      continue
    }
    const target = followed?.path ?? movedPath(found.path, moves)
    const isAffected =
      followed || target !== found.path || (from.path !== page.path && !link.path.startsWith('/'))
    const unmodelled =
      isAffected && future && 'spell' in found && unmodelledFor(link, found, from, target, future)
    if (unmodelled) {
      settle(dependsOn(unmodelled))
      continue
    }
    const resolveLater = (path: string): Resolved => later.resolve({...link, path}, from, future)
    const leadsThere = (path: string): boolean => {
      const then = resolveLater(path)
      if (then.kind !== 'unknown') return then.path === target
      return (
        found.kind === 'missing' &&
        (link.syntax !== 'url' || normalizePath(`${folderOf(from.path)}/${path}`) === target)
      )
    }
    const isStill = target === found.path && from.path === page.path && !moves.moved
    const address =
      !isStill && disk && future && found.kind === 'file'
        ? newAddress(link, {page, target: found.path, disk}, {page: from, target, disk: future})
        : undefined
    const path =
      address ??
      (isStill || (leadsThere(link.path) && readingOf(resolveLater(link.path)) === readingOf(found))
        ? link.path
        : spell(link, found, from, target, future, leadsThere))
    const id = followed?.id ?? translated
    // A file in a folder such as `static` is outside the root, and has an address.
    const isDead =
      link.syntax === 'url' &&
      leavesSite(from, target) &&
      !(leavesSite(page, found.path) && !readingOf(found)) &&
      !readingOf(resolveLater(path ?? link.path))
    const warning = isDead
      ? `will lead out of the site's folder, and be dead ${flavor.where}. Use a full address, or move that file into the site.`
      : undefined
    if (path === link.path && id === link.id) {
      settle(warning)
      continue
    }
    const edits = path === undefined ? undefined : editsOfLink(link, source.text, {path, id})
    const wanted =
      (path ?? relativePath(folderOf(from.path), target)) + (id === undefined ? '' : `#${id}`)
    const obstacle =
      obstacleTo(link) ?? (edits ? undefined : 'it cannot be written in this spelling')
    settle(
      obstacle ? `now leads elsewhere, but ${obstacle}. It should lead to ${wanted}.` : warning
    )
    if (obstacle || !edits) continue
    result.edits.push(...edits)
    if (id !== link.id) result.followed.push(link)
  }
  return result
}

const dependsOn = (setting: string): string =>
  `may have to change. That depends on \`${setting}\`, which tidymark cannot work out. Check the link by hand.`

const leavesSite = ({path, site, routes}: Page, target: string): boolean =>
  Boolean(routes.servesOnlyRoot && isOnSite(path, site) && !isOnSite(target, site))

/** In Hugo, `../b/` may go on finding `b.md` as a path, while as the address that it was it leads nowhere. */
const readingOf = (resolved: Resolved): string | undefined =>
  'reading' in resolved ? resolved.reading : undefined

/** The link's own style comes first. Returns undefined if no spelling is known to lead to the target. */
function spell(
  link: Link,
  found: Exclude<Resolved, {kind: 'unknown'}>,
  from: Page,
  target: string,
  future: Disk | undefined,
  leadsThere: (path: string) => boolean
): string | undefined {
  const plain = relativePath(folderOf(from.path), target)
  const inStyle =
    'spell' in found
      ? found.spell(from, target, future)
      : link.syntax === 'url'
        ? inStyleOf(link.path, plain)
        : plain
  const fromRoot = relativePath(from.site?.root ?? future?.root ?? '/', target)
  // A link into its own page needs no path.
  const bare = target === from.path && link.id && link.syntax === 'url' ? [''] : []
  const candidates = [
    ...bare,
    inStyle,
    ...(link.syntax === 'url' ? [plain] : [fromRoot, `/${fromRoot}`])
  ]
  const adapt = (path: string): string =>
    link.syntax === 'url' ? forEngine(path, link.path, from, target) : path
  return candidates.map(adapt).find(leadsThere)
}

/** Tells why a link may not be changed, if so. */
function obstaclesIn(engine: Engine, document: Document): (link: Link) => string | undefined {
  let generated: Span[] | undefined
  let fromData: Span[] | undefined
  return ({block, node}) => {
    const {start} = spanOf(node)
    generated ??= generatedRanges(document.source)
    fromData ??= tablesOf(engine, document).filter(({context}) => context.generator)
    if (block.protection === 'ignored') return 'an ignore comment covers it'
    if (spanAt(generated, start)) return 'another tool generates it'
    if (spanAt(fromData, start)) return 'its table is made from data'
  }
}
