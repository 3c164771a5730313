// A link can follow its target, and still be dead on the built site.
import type {Flavor} from '@tidymark/flavors'
import {addressOf, ownAddress} from './address-of.ts'
import {deadOnSite} from './dead-on-site.ts'
import type {Ends} from './left-alone.ts'
import type {Link} from './link.ts'
import {isOnSite} from './page.ts'
import type {Resolved} from './resolver.ts'

/** `resolved` is where the link leads at that time, as it is spelled then. */
type State = Ends & {resolved: Resolved}

/** In Hugo, `../b/` may go on finding `b.md` as a path, while as the address that it was it leads nowhere. */
export const readingOf = (resolved: Resolved): string | undefined =>
  'reading' in resolved ? resolved.reading : undefined

/** The end of a warning about a link that worked `before`, and will not `after`. */
export function deadAfterMove(
  link: Link,
  before: State,
  after: State,
  {engine, where}: Flavor
): string | undefined {
  if (link.syntax === 'url' && leavesSite(after) && !leavesSite(before))
    return `will lead out of the site's folder, and be dead ${where}. Use a full address, or move that file into the site.`
  if (isWithdrawn(link, before, after))
    return `will lead to a file that ${engine} does not publish. Move that file elsewhere, or remove the link.`
  if (crossesLanguages(after) && !crossesLanguages(before))
    return `will lead to a page in another language, which ${engine} does not find by its path. Use that page's address.`
}

/** A file in a folder such as `static` is outside the root, and has an address. */
const leavesSite = ({page: {path, site, routes}, target, resolved}: State): boolean =>
  Boolean(routes.servesOnlyRoot) &&
  isOnSite(path, site) &&
  !isOnSite(target, site) &&
  !readingOf(resolved)

/** Such as a page that moves into Jekyll's `_drafts`. A page that `SUMMARY.md` lacks has a warning of its own. */
function isWithdrawn(link: Link, before: State, after: State): boolean {
  const isServed = ({target, page, disk}: State): boolean => Boolean(addressOf(target, page, disk))
  const causeIn = ({resolved, page, disk}: State): string | undefined =>
    deadOnSite(link, resolved, page, disk)?.cause
  return (
    after.target !== before.target &&
    isOnSite(after.target, after.page.site) &&
    !after.page.routes.pageList &&
    !causeIn(before) &&
    ((isServed(before) && !isServed(after)) || causeIn(after) === 'not served')
  )
}

function crossesLanguages({page, target, disk, resolved}: State): boolean {
  if (!page.routes.languageOf || readingOf(resolved)) return false
  const [own, other] = [ownAddress(page, disk), addressOf(target, page, disk)]
  return Boolean(own?.language && other?.language && own.language !== other.language)
}
