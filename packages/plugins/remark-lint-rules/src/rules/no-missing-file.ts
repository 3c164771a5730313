import {byListing, type Disk, folderOf, nameOf, relativePath} from '@tidymark/files'
import {mayHoldLink} from '@tidymark/links'
import {suggesterOf} from '@tidymark/options'
import {defineRule, type Problem} from '../define-rule.ts'
import {countLinks, linksOf} from '../links/resolved-links.ts'

export default defineRule({
  id: 'no-missing-file',
  description: 'A link or an image whose file does not exist, or exists in another letter case',
  isOptional: true,
  options: {},
  idleWhen:
    () =>
    ({text}) =>
      !mayHoldLink.test(text),
  create: () => (document) => {
    const {page, disk, links} = linksOf(document)
    const problems = links.flatMap((resolved): Problem | [] => {
      const {link, target} = resolved
      if (!link.path || link.syntax === 'wiki') return []
      resolved.isChecked ??= target.kind !== 'unknown'
      if (!disk || (target.kind !== 'missing' && target.kind !== 'other-case')) return []
      resolved.isReported = true
      const spell = (path: string): string => relativePath(folderOf(page.path), path)
      const cause =
        target.kind === 'other-case'
          ? `the file is ${spell(target.path)}, and letter case counts on Linux. Spell it so.`
          : `there is no such file.${nearestFile(target.path, disk, spell) || ' Point it at a file that exists.'}`
      return {reason: `Unexpected link to ${link.url}: ${cause}`, ancestors: [link.node]}
    })
    countLinks(document, links)
    return problems
  }
})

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
