import {byListing, type Disk, folderOf, nameOf, relativePath} from '@tidymark/files'
import {
  addressesOf,
  type Dead,
  deadOnSite,
  mayHoldLink,
  type Page,
  positionOfLink
} from '@tidymark/links'
import {option, suggesterOf, withDefaults} from '@tidymark/options'
import {defineRule, type Problem} from '../define-rule.ts'
import {addressMatcher} from '../links/address-patterns.ts'
import {targetOf} from '../links/link-target.ts'
import {
  asShownIn,
  countLinks,
  isProtected,
  linksOf,
  type ResolvedLink
} from '../links/resolved-links.ts'

const options = {
  strict: option.boolean('Also report an address inside the site that no page or file has', false),
  allow: option.list('Patterns for the addresses that the build makes, such as `/tags/**`')
}

export default defineRule({
  id: 'no-missing-file',
  description: 'A link or an image whose file does not exist, or exists in another letter case',
  isOptional: true,
  options,
  idleWhen:
    () =>
    ({text}) =>
      !mayHoldLink.test(text),
  create(given) {
    const {strict, allow = []} = withDefaults(options, given)
    const isAllowed = addressMatcher(allow)
    return (document) => {
      const {page, disk, links} = linksOf(document)
      const spellerFor =
        (from: Page) =>
        (path: string): string =>
          relativePath(folderOf(from.path), path)

      const explain = (dead: Dead, {from, flavor: {engine}}: ResolvedLink): string =>
        dead.cause === 'vacant'
          ? "no page or file has that address. Point it at one that exists, or add it to `allow` if the site's build makes it."
          : dead.cause === 'not served'
            ? `${engine} does not publish ${spellerFor(from)(dead.path)}. Add that file to the site, or use a full address.`
            : `${engine} leaves this link as it is, and it leads nowhere from the page's address. Write ${dead.right}`

      const faultOf = (resolved: ResolvedLink, files: Disk): string | undefined => {
        const {link, target, from} = resolved
        const spell = spellerFor(from)
        if (link.include) return includeFault(target)
        if (hasBackslash.test(link.path))
          return 'a backslash does not part folders in a link. Write / in its place.'
        if (target.kind === 'other-case')
          return `the file is ${spell(target.path)}, and letter case counts on Linux. Spell it so.`
        if (target.kind === 'missing')
          return `there is no such file.${nearestFile(target.path, files, spell) || ' Point it at a file that exists.'}`
        const isInHtml = link.isAttribute && target.kind === 'file' && !link.path.startsWith('/')
        const dead = (strict || isInHtml) && deadOnSite(link, target, from, files)
        return dead && (strict || dead.cause === 'other address')
          ? explain(dead, resolved)
          : undefined
      }

      const problems = links.flatMap((resolved): Problem | [] => {
        const {link, target, from} = resolved
        if (!link.path || link.syntax === 'wiki') return []
        if (isProtected(link) && !strict) return []
        const cause = disk && faultOf(resolved, disk)
        if (!cause || addressesOf(link, from, disk).some(isAllowed)) {
          resolved.isChecked ??= target.kind !== 'unknown'
          resolved.isReported = Boolean(cause)
          return []
        }
        Object.assign(resolved, {isChecked: true, isReported: true})
        return {
          reason: `Unexpected ${link.include ? 'include of' : 'link to'} ${link.url}: ${cause}${asShownIn(from, page.path)}`,
          ancestors: [link.node],
          place: link.include && positionOfLink(link, document.source),
          target: targetOf(resolved, page, disk)
        }
      })
      countLinks(document, links)
      return problems
    }
  }
})

/** Not in what a template fills in. */
const hasBackslash = /^[^{}<>$]*\\[^{}<>$]*$/

function includeFault(target: ResolvedLink['target']): string | undefined {
  if (target.kind === 'missing') return 'there is no such file. Point it at a file that exists.'
  if (target.kind === 'other-case')
    return `the file's path has another letter case, which counts on Linux. Spell it as the file does.`
}

const mostNearbyFolders = 20

const subfoldersIn = byListing((entries) =>
  [...entries.keys()].filter(
    (name) => entries.get(name) === 'folder' && !/^\.|^node_modules$/.test(name)
  )
)

const suggesterFor = byListing((entries) => suggesterOf(() => entries.keys()))

/** A file of that name in a folder nearby, or else one with a like name in that folder. */
function nearestFile(path: string, disk: Disk, spell: (path: string) => string): string {
  const name = nameOf(path)
  let start = folderOf(path)
  while (!disk.list(start) && start !== folderOf(start)) start = folderOf(start)
  const nearby = new Set([start])
  // The set grows on the way, so the nearest folders come first.
  for (const folder of nearby) {
    const entries = disk.list(folder)
    if (entries?.get(name) === 'file') return ` Did you mean \`${spell(`${folder}/${name}`)}\`?`
    if (!entries || nearby.size > mostNearbyFolders) continue
    nearby.add(folderOf(folder))
    for (const subfolder of subfoldersIn(entries)) {
      if (nearby.size > mostNearbyFolders) break
      nearby.add(`${folder}/${subfolder}`)
    }
  }
  const beside = disk.list(folderOf(path))
  return beside ? suggesterFor(beside).didYouMean(name) : ''
}
