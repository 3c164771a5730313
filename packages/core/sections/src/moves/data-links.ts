// Data is never rewritten, so its links cannot follow an id. An edit in its table would be lost when that is made anew.
import {type Block, spanOf} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import {decode} from '@tidymark/links'
import type {Notice} from '@tidymark/report'
import {type ChangedIds, idOfLink} from './follow-ids.ts'

/** A bare `#id` counts too, since `link` or `template` can make a link of it. */
const ownIds = /(?<![^\s"'(<,;|=])#([^\s"'()<>,;|\\\]}]+)/g

/** A warning for each changed id that a `table` fence names, or else a `data-table` region. */
export function linksInData(
  blocks: readonly Block[],
  changed: ChangedIds,
  flavor: Flavor,
  text = ''
): Notice[] {
  const notices: Notice[] = []
  const warned = new Set<string>()
  let isInRegion = false
  for (const {node, directive, protection} of changed.size > 0 ? blocks : []) {
    if (directive?.name.endsWith('data-table')) isInRegion = directive.name === 'data-table'
    const isFence = node.type === 'code' && /(^|\s)table(=true)?(\s|$)/.test(node.meta ?? '')
    // A fence and the table under it share one warning.
    if (isFence || !(isInRegion || directive?.name === 'format-table')) warned.clear()
    if (protection || !(isFence || (isInRegion && node.type === 'table'))) continue
    const {start, end} = spanOf(node)
    for (const [url, id = ''] of text.slice(start, end).matchAll(ownIds)) {
      const old = idOfLink({id: decode(id)}, changed, flavor)
      if (!changed.has(old) || warned.has(old)) continue
      warned.add(old)
      const fresh = changed.get(old)
      const reason = fresh
        ? `The link to ${url} in this table's data now leads elsewhere, and data is never rewritten. Change it to #${fresh}.`
        : `The link to ${url} in this table's data points into a section that is left out. Remove it, or point it elsewhere.`
      notices.push({ruleId: 'broken-link', severity: 'warning', place: node.position, reason})
    }
  }
  return notices
}
