import {isPageName} from '@tidymark/files/names'
import type {Flavor} from '@tidymark/flavors'
import {type Link, mayHoldLink} from '@tidymark/links'
import {normalizeName} from '@tidymark/options'
import {idOfLink} from '@tidymark/sections'
import {defineRule, type Problem} from '../define-rule.ts'
import {createPageReader} from '../links/linked-pages.ts'
import {createLabelReader} from '../links/myst-labels.ts'
import {type Anchors, anchorsOf} from '../links/page-anchors.ts'
import {countLinks, linksOf, type ResolvedLink} from '../links/resolved-links.ts'

/** What browsers, GitHub and the engines' footnotes and tabs give every page, and a wiki's blocks. */
const alwaysValid =
  /^(|top|readme|L\d+(C\d+)?(-L?\d+(C\d+)?)?|(user-content-)?fn(ref)?([:-].+|\d+)|__.+)$|^[/!^]|:~:|[{}]/i

/** Any `#` but those that open a heading, and what could hide one: an attribute can span lines. */
const mayLinkToAnchor = /[^\r\n#]#|#[^# ]|href|&num;/i

export default defineRule({
  id: 'no-broken-anchor',
  description: 'A link to `#id` or `other.md#id` that no heading or anchor has',
  isOptional: true,
  options: {},
  idleWhen:
    () =>
    ({text}) =>
      !mayLinkToAnchor.test(text) || !mayHoldLink.test(text),
  create() {
    const readPage = createPageReader()
    const readLabels = createLabelReader()
    return (document) => {
      const {tree, blocks, source} = document
      const {page, disk, links} = linksOf(document)
      const pages = new Map<string, Anchors | undefined>()
      const anchorsAt = (path: string): Anchors | undefined => {
        if (!pages.has(path))
          pages.set(
            path,
            path === page.path
              ? anchorsOf(tree, blocks, source)
              : disk && readPage(document, path, disk)
          )
        return pages.get(path)
      }

      /** Returns what is wrong with the link, or whether it could be checked. */
      const check = ({link, target, isReported}: ResolvedLink, id: string): string | boolean => {
        if (target.kind === 'unknown') return Boolean(isReported)
        if (target.kind === 'missing' || target.kind === 'other-case')
          return (
            isReported ||
            !isPageName(target.path) ||
            'there is no such file. The path counts from this document.'
          )
        if (target.kind === 'folder' || !(target.path === page.path || isPageName(target.path)))
          return true
        const anchors = anchorsAt(target.path)
        if (anchors && hasAnchor(anchors, link, source.flavor)) return true
        if (!link.path && disk && readLabels(page.path, disk).has(id.toLowerCase())) return true
        if (!anchors || anchors.mayHaveMore || target.unmodelled) return false
        const {engine, ids} = source.flavor
        if (ids.lacking && link.syntax !== 'wiki')
          return `${engine} gives headings no ids without \`${ids.lacking}\`. Turn that on in the site's config.`
        const suggester = anchors.suggesters[link.syntax === 'wiki' ? 'titles' : 'ids']
        const hint = suggester.didYouMean(`#${id}`)
        return `no heading or anchor ${link.path ? 'there' : 'here'} has that id.${hint || ' Point it at a heading that exists.'}`
      }

      const problems = links.flatMap((resolved): Problem | [] => {
        const {id, url, node} = resolved.link
        if (id === undefined || alwaysValid.test(id)) return []
        const verdict = check(resolved, id)
        resolved.isChecked = verdict !== false
        return typeof verdict === 'string'
          ? {reason: `Unexpected link to ${url}: ${verdict}`, ancestors: [node]}
          : []
      })
      countLinks(document, links)
      return problems
    }
  }
})

function hasAnchor({ids, titles}: Anchors, link: Link, flavor: Flavor): boolean {
  // `[[a#Set up#Linux]]` names a heading by its text, and by those above it.
  const title = link.syntax === 'wiki' ? normalizeName(link.id?.split('#').at(-1) ?? '') : undefined
  if (title !== undefined && (titles.has(title) || ids.has(flavor.ids.slug(title)))) return true
  return ids.has(idOfLink(link, ids, flavor))
}
