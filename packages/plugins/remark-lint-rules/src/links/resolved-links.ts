// What the two link rules share: where each link of a document leads, and how many of them could be checked.

import type {Block, Document, Source} from '@tidymark/document'
import {type Disk, folderOf, relativePath} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import type {Flavor} from '@tidymark/flavors'
import {
  baseOf,
  findIncludes,
  findLinks,
  InclusionFinder,
  type Link,
  type Page,
  pageOf,
  type Resolved,
  Resolver,
  type View
} from '@tidymark/links'

export interface ResolvedLink {
  link: Link
  target: Resolved
  /** The page that `target` counts from, and the flavor of that page. */
  from: Page
  flavor: Flavor
  /** In an included file: where the link leads in each page that shows it. `target` is a wrong one, if any is wrong. */
  shown?: ShownLink[]
  /** No rule has looked at it while this is undefined. */
  isChecked?: boolean
  isReported?: boolean
}

export interface ShownLink {
  view: View
  from: Page
  target: Resolved
}

export interface DocumentLinks {
  page: Page
  disk: Disk | undefined
  links: ResolvedLink[]
}

export const resolver = new Resolver()
const inclusions = new InclusionFinder()
const known = (): {links?: DocumentLinks} => ({})
const hasOwnIgnore = ({text}: Source): boolean => text.includes('tidymark-ignore')

/** The files around a document. There are none for a text without a path, or in a browser. */
export function diskOf({source, file}: Document): Disk | undefined {
  const access = accessOf(source.run)
  return source.path
    ? access.openDisk?.(pageOf(source, file.cwd).path, file.cwd, access)
    : undefined
}

const isAlive = ({target: {kind}}: ShownLink): boolean => kind === 'file' || kind === 'folder'
const isDead = ({target: {kind}}: ShownLink): boolean => kind === 'missing' || kind === 'other-case'

/** For a message about a link of the page at `path` that counts from another page. */
export const asShownIn = (from: Page, path: string): string =>
  from.path === path
    ? ''
    : ` The link counts from ${relativePath(folderOf(path), from.path)}, which includes this file.`

/**
 * Such a link is only for a strict check. It is in a shortcode's body, in generated text or under `prettier-ignore`, which
 * all say nothing of where a link leads.
 */
export const isProtected = ({block, include}: Link): boolean =>
  Boolean(block.protection) && !include

export function linksOf(document: Document): DocumentLinks {
  const {blocks, source, file} = document
  const memo = source.once(known)
  if (memo.links) return memo.links
  const page = pageOf(source, file.cwd)
  const isIgnored = ({protection}: Block): boolean =>
    protection === 'ignored' && source.once(hasOwnIgnore)
  // `[[a]]` is often no link, and a wiki allows one to a page that is yet to be written.
  const found = findLinks(blocks, source, true).filter(
    ({block, syntax, id}) => !isIgnored(block) && syntax !== 'src' && (syntax !== 'wiki' || id)
  )
  const includesAs = (flavor: Flavor): Link[] =>
    findIncludes(blocks, source, flavor).filter(({block}) => block.protection !== 'ignored')
  const ownIncludes = includesAs(source.flavor)
  const disk = found.length + ownIncludes.length > 0 ? diskOf(document) : undefined
  const includers = disk ? inclusions.around(source, file.cwd, disk).viewsOf(page.path) : []
  // A page that takes only some lines may not show the link at all.
  const whole = includers.filter(({include}) => include?.isWhole)
  const views = whole.length > 0 ? whole : [{page, flavor: source.flavor}, ...includers]
  const resolve = (link: Link): ResolvedLink => {
    if (includers.length === 0)
      return {link, from: page, flavor: source.flavor, target: resolver.resolve(link, page, disk)}
    const all = views.map((view) => {
      const from = baseOf(link, page.path, view)
      return {view, from, target: resolver.resolve(link, from, disk)}
    })
    const [first] = all as [ShownLink]
    const telling =
      whole.length > 0
        ? (all.find(isDead) ?? all.find((one) => !isAlive(one)))
        : (all.find(isAlive) ?? all.find((one) => !isDead(one)))
    const {view, from, target} = telling ?? first
    return {
      link,
      from,
      flavor: view.flavor,
      target,
      shown: whole.length > 0 ? all : all.filter(isAlive)
    }
  }
  const links = [...found, ...(includers[0] ? includesAs(includers[0].flavor) : ownIncludes)]
    .map(resolve)
    .filter(({target}) => !(target.kind === 'unknown' && target.isExternal))
    // A theme's includes and a bundler's imports are no links that a reader would check by hand.
    .filter(({link, target}) => !(link.include && target.kind === 'unknown'))
  memo.links = {page, disk, links}
  return memo.links
}

/** Tell the host how far the rules have come. */
export function countLinks({source}: Document, links: readonly ResolvedLink[]): void {
  source.run.links = {
    checkedLinks: links.filter(({isChecked}) => isChecked).length,
    uncheckedLinks: links
      .filter(({isChecked}) => isChecked === false)
      .map(({link: {node, url}}) => ({
        line: node.position?.start.line ?? 1,
        url: ` ${url}`.slice(1)
      }))
  }
}
