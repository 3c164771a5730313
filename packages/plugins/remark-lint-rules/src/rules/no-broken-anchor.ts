import {isPageName} from '@tidymark/files/names'
import type {Flavor} from '@tidymark/flavors'
import {type Link, mayHoldLink, type View} from '@tidymark/links'
import {normalizeName} from '@tidymark/options'
import {idOfLink} from '@tidymark/sections'
import {defineRule, type Problem} from '../define-rule.ts'
import {targetOf} from '../links/link-target.ts'
import {createPageReader} from '../links/linked-pages.ts'
import {createLabelReader} from '../links/myst-labels.ts'
import {type Anchors, anchorsOf} from '../links/page-anchors.ts'
import {
  asShownIn,
  countLinks,
  isProtected,
  linksOf,
  type ResolvedLink,
  type ShownLink
} from '../links/resolved-links.ts'
import {shownAnchors} from '../links/shown-anchors.ts'

/** What browsers, GitHub and the engines' footnotes and tabs give every page, and a wiki's blocks. */
const alwaysValid =
  /^(|top|readme|L\d+(C\d+)?(-L?\d+(C\d+)?)?|(user-content-)?fn(ref)?([:-].+|\d+)|footnote-.+|markdown-toc|__.+)$|^[/!^]|:~:|[{}]/i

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
      const pages = new Map<string, ReturnType<typeof shownAnchors>>()
      const anchorsAt = (path: string, view: View): ReturnType<typeof shownAnchors> => {
        const {flavor} = view
        const key = `${flavor.engine} ${path}`
        const read = (part: string): Anchors | undefined =>
          part === page.path
            ? anchorsOf(tree, blocks, source, flavor)
            : disk && readPage(document, part, disk, flavor)
        const anchors = pages.get(key) ?? shownAnchors({...view.page, path}, disk, read)
        pages.set(key, anchors)
        return anchors
      }
      const own: View = {page, flavor: source.flavor}

      /** Returns what is wrong with the link, or whether it could be checked. */
      const check = (
        {link, isReported}: ResolvedLink,
        {view, target}: ShownLink,
        id: string
      ): string | boolean => {
        if (target.kind === 'unknown') return Boolean(isReported)
        if (target.kind === 'missing' || target.kind === 'other-case')
          return (
            isReported ||
            !isPageName(target.path) ||
            `there is no such file.${view.include ? '' : ' The path counts from this document.'}`
          )
        if (target.kind === 'folder' || !(target.path === page.path || isPageName(target.path)))
          return true
        const {all, isComplete} = anchorsAt(target.path, view)
        if (all.some((anchors) => hasAnchor(anchors, link, view.flavor))) return true
        if (!link.path && disk && readLabels(page.path, disk).has(id.toLowerCase())) return true
        // Headings of one name in two parts get numbers, and so does one in a part that is included twice.
        const mayBeRepeat =
          all.length > 1 && all.some(({ids}) => ids.has(id.replace(/[-_]\d+$/, '')))
        if (!all[0] || !isComplete || mayBeRepeat || target.unmodelled) return false
        const {engine, ids} = view.flavor
        if (ids.lacking && link.syntax !== 'wiki')
          return `${engine} gives headings no ids without \`${ids.lacking}\`. Turn that on in the site's config.`
        const suggester = all[0].suggesters[link.syntax === 'wiki' ? 'titles' : 'ids']
        const hint = suggester.didYouMean(`#${id}`)
        return `no heading or anchor ${link.path || view.include ? 'there' : 'here'} has that id.${hint || ' Point it at a heading that exists.'}`
      }

      /** An included link has to be right in each page that shows all of its file, or else in any. */
      const checkEverywhere = (resolved: ResolvedLink, id: string): string | boolean => {
        const {shown, from, target} = resolved
        const all = shown?.length ? shown : [{view: own, from, target}]
        const verdicts = all.map((one) => {
          const verdict = check(resolved, one, id)
          return typeof verdict === 'string' ? verdict + asShownIn(one.from, page.path) : verdict
        })
        const fault = verdicts.find((verdict) => typeof verdict === 'string')
        if (all[0]?.view.include?.isWhole) return fault ?? verdicts.every(Boolean)
        return verdicts.includes(true) || (!verdicts.includes(false) && (fault ?? false))
      }

      const problems = links.flatMap((resolved): Problem | [] => {
        const {id, url, node} = resolved.link
        if (id === undefined || alwaysValid.test(id)) return []
        const verdict = isProtected(resolved.link)
          ? Boolean(resolved.isReported)
          : checkEverywhere(resolved, id)
        resolved.isChecked = verdict !== false
        return typeof verdict === 'string'
          ? {
              reason: `Unexpected link to ${url}: ${verdict}`,
              ancestors: [node],
              target: {...targetOf(resolved, page, disk), id}
            }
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
