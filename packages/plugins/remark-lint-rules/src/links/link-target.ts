import type {Disk} from '@tidymark/files'
import {addressesOf, type Page} from '@tidymark/links'
import type {LinkTarget} from '@tidymark/report'
import type {ResolvedLink} from './resolved-links.ts'

/** A baseline knows a broken link by this. */
export function targetOf(
  {link, target}: ResolvedLink,
  page: Page,
  disk: Disk | undefined
): LinkTarget {
  if ('path' in target) return {file: target.path}
  const [typed = link.path, onSite] = disk ? addressesOf(link, page, disk) : []
  return {address: onSite ?? typed}
}
