// A link that depends on a setting which we do not model is never rewritten.
import type {Disk} from '@tidymark/files'
import {addressOf, ownAddress} from './address-of.ts'
import type {Found} from './by-path.ts'
import {isLeftAlone} from './left-alone.ts'
import type {Link} from './link.ts'
import type {Page} from './page.ts'

/** The setting that would tell what a link needs once it stands in `page` and leads to `target`, if we do not model it. */
export function unmodelledFor(
  link: Link,
  found: Found,
  page: Page,
  target: string,
  disk: Disk
): string | undefined {
  const needsAddress = link.path
    ? found.reading
    : target !== page.path && isLeftAlone({...link, path: target}, page)
  if (!needsAddress) return
  return (
    found.unmodelled ??
    addressOf(target, page, disk)?.unmodelled ??
    (link.path.startsWith('/') ? undefined : ownAddress(page, disk)?.unmodelled)
  )
}
