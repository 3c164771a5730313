import {didYouMean} from '@tidymark/options'
import {findLinks, idOfLink} from '@tidymark/outline'
import {defineRule, type Problem} from '../define-rule.ts'
import {type Anchors, createPageReader, isPageName} from '../linked-pages.ts'
import {pageAnchors} from '../page-anchors.ts'

/** What browsers, GitHub and the engines' footnotes and tabs give every page, and what a template fills in. */
const alwaysValid =
  /^(|top|readme|L\d+(C\d+)?(-L?\d+(C\d+)?)?|(user-content-)?fn(ref)?([:-].+|\d+)|__.+)$|^[/!]|:~:|[{}]/i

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
      !mayLinkToAnchor.test(text),
  create() {
    const readPage = createPageReader()
    return (document) => {
      const {tree, blocks, source, file} = document
      const pages = new Map<string, Anchors>()
      return findLinks(blocks, source, true).flatMap((link): Problem | [] => {
        const {path, node, block, url} = link
        // A URL, a route of the site, or a template.
        const isElsewhere =
          path && (!isPageName(path) || /^([a-z][a-z\d+.-]*:|[/@~])|[{}]/i.test(path) || !file.path)
        if (block.protection || isElsewhere || alwaysValid.test(link.id)) return []
        if (!pages.has(path))
          pages.set(path, path ? readPage(document, path) : pageAnchors(tree, blocks, source))
        const anchors = pages.get(path)
        if (!anchors) return []
        if (anchors === 'missing')
          return {
            reason: `Unexpected link to ${url}: there is no such file. The path counts from this document.`,
            ancestors: [node]
          }
        const id = idOfLink(link, anchors, source.flavor)
        if (anchors.has(id) || anchors.has(id.replace(/^user-content-/, ''))) return []
        const hint =
          didYouMean(
            `#${link.id}`,
            Array.from(anchors, (own) => `#${own}`)
          ) || ' Point it at a heading that exists.'
        return {
          reason: `Unexpected link to ${url}: no heading or anchor ${path ? 'there' : 'here'} has that id.${hint}`,
          ancestors: [node]
        }
      })
    }
  }
})
