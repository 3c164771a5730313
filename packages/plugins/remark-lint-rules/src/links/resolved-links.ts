// What the two link rules share: where each link of a document leads, and how many of them could be checked.

import type {Document} from '@tidymark/document'
import type {Disk} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import {findLinks, type Link, type Page, pageOf, type Resolved, Resolver} from '@tidymark/links'

export interface ResolvedLink {
  link: Link
  target: Resolved
  /** No rule has looked at it while this is undefined. */
  isChecked?: boolean
  isReported?: boolean
}

export interface DocumentLinks {
  page: Page
  disk: Disk | undefined
  links: ResolvedLink[]
}

export const resolver = new Resolver()
const known = (): {links?: DocumentLinks} => ({})

/** The files around a document. There are none for a text without a path, or in a browser. */
export function diskOf({source, file}: Document): Disk | undefined {
  const access = accessOf(source.run)
  return source.path
    ? access.openDisk?.(pageOf(source, file.cwd).path, file.cwd, access)
    : undefined
}

export function linksOf(document: Document): DocumentLinks {
  const {blocks, source, file} = document
  const memo = source.once(known)
  if (memo.links) return memo.links
  const page = pageOf(source, file.cwd)
  // `[[a]]` is often no link, and a wiki allows one to a page that is yet to be written.
  const found = findLinks(blocks, source, true).filter(
    ({block, syntax, id}) => !block.protection && syntax !== 'src' && (syntax !== 'wiki' || id)
  )
  const disk = found.length > 0 ? diskOf(document) : undefined
  const links = found
    .map((link) => ({link, target: resolver.resolve(link, page, disk)}))
    .filter(({target}) => !(target.kind === 'unknown' && target.isExternal))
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
