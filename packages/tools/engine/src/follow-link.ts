// What one link has to become, as one page shows it.

import {type Disk, folderOf, nameOf, normalizePath, relativePath, stemOf} from '@tidymark/files'
import type {Flavor} from '@tidymark/flavors'
import {
  deadAfterMove,
  foldersOfPage,
  forEngine,
  inStyleOf,
  type Link,
  movedPath,
  newAddress,
  type Page,
  type Resolved,
  readingOf,
  unmodelledFor
} from '@tidymark/links'
import type {FollowShownId} from './included-ids.ts'
import type {Relocation} from './relink.ts'

/** All that is the same for the links of a document. */
export interface Surroundings {
  relocation: Relocation
  disk: Disk | undefined
  future: Disk | undefined
  followId: FollowShownId
  translateId(link: Link, path: string): string | undefined
}

/** The page that a link counts from now, the page that it will count from, and the flavor of that page. */
export interface Standpoint {
  page: Page
  from: Page
  flavor: Flavor
}

export interface Course {
  /** Undefined if no spelling is known to lead to the target. */
  path: string | undefined
  id: string | undefined
  target: string
  /** The heading that it names has changed. */
  isFollowed: boolean
  leadsThere(path: string): boolean
  warning: string | undefined
}

/** `resolved` is where the link leads now. Returns undefined if there is nothing to say about the link. */
export function followLink(
  link: Link,
  resolved: Resolved,
  {page, from, flavor}: Standpoint,
  {relocation: {moves, later}, disk, future, followId, translateId}: Surroundings
): Course | {problem: string} | undefined {
  const isRelative = link.syntax === 'url' && /^[\p{L}\p{N}._]/u.test(link.path)
  const isLost =
    resolved.kind === 'unknown' && isRelative && changesFolder(page, from, disk, future)
  // Where pages are served as files, an address counts from the page's folder, whatever is at its end.
  const isPlain =
    page.routes.pages === 'files' && from.routes.pages === 'files' && !/[{}<>\\]/.test(link.path)
  const found: Resolved =
    isLost && isPlain
      ? {kind: 'missing', path: normalizePath(`${folderOf(page.path)}/${link.path}`)}
      : resolved
  const mayChange = (path: string): boolean =>
    movedPath(path, moves) !== path || Boolean(link.id && followId(path, link, flavor))
  if (found.kind === 'unknown' && found.possible?.pages.some(mayChange))
    return {problem: dependsOn(found.possible.unmodelled)}
  if (found.kind === 'unknown')
    return isLost
      ? {problem: 'counts from the old place, and where it leads is not known. Check it by hand.'}
      : undefined
  const translated = found.kind === 'file' ? translateId(link, found.path) : link.id
  const followed =
    found.kind === 'file' && link.id
      ? followId(found.path, {...link, id: translated}, flavor)
      : undefined
  if (followed === 'gone')
    return {problem: 'points into a section that is left out. Remove it, or point it elsewhere.'}
  if (followed === 'unclear')
    return {
      problem:
        'names a heading of an included file, and the page has another heading of that name. Check it by hand.'
    }
  if (followed?.unmodelled) return {problem: dependsOn(followed.unmodelled)}
  const target = followed?.path ?? movedPath(found.path, moves)
  const isAffected =
    followed || target !== found.path || (from.path !== page.path && !link.path.startsWith('/'))
  const unmodelled =
    isAffected && future && 'spell' in found && unmodelledFor(link, found, from, target, future)
  if (unmodelled) return {problem: dependsOn(unmodelled)}
  const resolveLater = (path: string): Resolved => later.resolve({...link, path}, from, future)
  const leadsThere = (path: string): boolean => {
    const then = resolveLater(path)
    if (then.kind === 'other-case' && found.kind !== 'other-case') return false
    if (then.kind !== 'unknown') return then.path === target
    return (
      found.kind === 'missing' &&
      !link.include &&
      (link.syntax !== 'url' || normalizePath(`${folderOf(from.path)}/${path}`) === target)
    )
  }
  const isStill =
    target === found.path &&
    from.path === page.path &&
    !moves.moved &&
    !(moves.created && link.syntax === 'ref')
  const address =
    !isStill && disk && future && found.kind === 'file'
      ? newAddress(link, {page, target: found.path, disk}, {page: from, target, disk: future})
      : undefined
  const path =
    address ??
    (isStill || (leadsThere(link.path) && readingOf(resolveLater(link.path)) === readingOf(found))
      ? link.path
      : spell(link, found, from, target, future, leadsThere))
  const id = followed ? followed.id : translated
  const warning =
    disk &&
    future &&
    !isStill &&
    !link.include &&
    deadAfterMove(
      link,
      {page, target: found.path, disk, resolved: found},
      {page: from, target, disk: future, resolved: resolveLater(path ?? link.path)},
      flavor
    )
  return {
    path,
    id,
    target,
    isFollowed: followed !== undefined,
    leadsThere,
    warning: warning || undefined
  }
}

const changesFolder = (
  page: Page,
  from: Page,
  disk: Disk | undefined,
  future: Disk | undefined
): boolean =>
  folderOf(from.path) !== folderOf(page.path) ||
  Boolean(
    disk && future && String(foldersOfPage(page, disk)) !== String(foldersOfPage(from, future))
  )

const dependsOn = (setting: string): string =>
  `may have to change. That depends on \`${setting}\`, which tidymark cannot work out. Check the link by hand.`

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
  if (link.include || link.syntax === 'post') return [inStyle].find(leadsThere)
  const candidates = [
    ...bare,
    inStyle,
    ...(link.syntax === 'url' ? [plain] : [fromRoot, `/${fromRoot}`])
  ]
  const adapt = (path: string): string =>
    link.syntax === 'url'
      ? forEngine(path, link, from, target)
      : // Hugo finds no `a.fr` for `a.fr.md`.
        link.syntax === 'ref' &&
          from.routes.languageOf?.(target) &&
          nameOf(path) === stemOf(nameOf(target))
        ? path + target.slice(stemOf(target).length)
        : path
  return candidates.map(adapt).find(leadsThere)
}
