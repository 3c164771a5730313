import type {Flavor} from '@tidymark/flavors'
import type {Link} from '@tidymark/links'
import type {Notice} from '@tidymark/report'

/** For each id that an edit changes: the new one, or nothing where its section is gone. */
export type ChangedIds = ReadonlyMap<string, string | undefined>

/** The id of `known` that a link means. GitHub puts `user-content-` before each id, and finds it in any letter case. */
export function idOfLink(
  {id = ''}: Pick<Link, 'id'>,
  known: {has(id: string): boolean},
  {ids}: Flavor
): string {
  if (known.has(id)) return id
  // GitHub keeps the joiners of an emoji or of Persian in an id, and github-slugger drops them.
  const plain = ids.isGitHub ? id.toLowerCase().replace(/\u200C|\u200D/g, '') : id
  return plain.replace(/^user-content-/, '')
}

/** What becomes of links to a document whose ids change. */
export function followIds(
  links: readonly Link[],
  changed: ChangedIds,
  flavor: Flavor
): {notices: Notice[]; apply(): void} {
  const notices: Notice[] = []
  const edits: [Link, string][] = []
  for (const link of links) {
    const old = idOfLink(link, changed, flavor)
    if (!changed.has(old)) continue
    const id = changed.get(old)
    const isProtected = link.block.protection === 'ignored'
    if (id !== undefined && !isProtected && !flavor.ids.unmodelled) edits.push([link, id])
    else {
      const reason =
        id === undefined
          ? `The link to ${link.url} points into a section that is left out. Remove it, or point it elsewhere.`
          : isProtected
            ? `The link to ${link.url} now leads elsewhere, but an ignore comment covers it. Change it to #${id}.`
            : `The link to ${link.url} may have to become #${id}. That depends on \`${flavor.ids.unmodelled}\`, which tidymark cannot work out. Check the link by hand.`
      notices.push({ruleId: 'broken-link', severity: 'warning', place: link.node.position, reason})
    }
  }
  return {
    notices,
    apply() {
      for (const [link, id] of edits) link.setId?.(id)
    }
  }
}
