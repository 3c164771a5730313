import {type Block, blankCode, codeIn, type Source} from '@tidymark/document'
import {normalizeName, type Suggester, suggesterOf} from '@tidymark/options'
import {idsOf, otherAnchors, textOfHtml, titleOf} from '@tidymark/sections'
import type {Root} from 'mdast'

/** What brings headings that only the site's build can see: includes, shortcodes, mkdocstrings and templates in a heading. */
const generated =
  /^[ \t]*(?:::: +[\w/-]+\.[\w./-]+|--8<--|(?:```|:::)+\{(?:include|eval-rst|auto\w+)|import\s.*\.mdx?['"]|#+ .*\{[{%])|\{%-?\s*(?:include|render|for)|\{\{[<%](?!\s*(?:\/|(?:(?:rel)?ref|param|figure|highlight|youtube|vimeo)\s))|\{\{\s*#include|\{![^\n]*!\}|<!--\s*@include|::include\b/m

export interface Anchors {
  ids: Set<string>
  /** The texts of the headings, by which a wiki names them. */
  titles: Set<string>
  /** They take and suggest a name with its `#`. */
  suggesters: Record<'ids' | 'titles', Suggester>
  /** The site's build may add ids that the source does not show. */
  mayHaveMore: boolean
}

export function anchorsOf(
  tree: Root,
  blocks: readonly Block[],
  source: Source,
  flavor = source.flavor
): Anchors {
  const code = codeIn(blocks)
  const headings = idsOf(tree.children, flavor, code, tree)
  const {always = [], lacking, unmodelled} = flavor.ids
  const ids = new Set([
    ...(lacking ? [] : headings.values()),
    ...otherAnchors(blocks, source).keys(),
    ...always
  ])
  // GitHub has an id for an `<h2>` anywhere.
  const tagged = flavor.ids.isGitHub
    ? source.text.matchAll(/<h[1-6][^<>]*>([^\n]{0,500}?)<\/h[1-6]>/gi)
    : []
  for (const [, inner = ''] of tagged) ids.add(flavor.ids.slug(textOfHtml(inner)))
  const titles = new Set(
    Array.from(headings.keys(), (heading) => normalizeName(titleOf(heading, flavor)))
  )
  const suggesters = {ids: suggesterFor(ids), titles: suggesterFor(titles)}
  return {
    ids,
    titles,
    suggesters,
    mayHaveMore: Boolean(unmodelled) || generatesHeadings(blocks, source)
  }
}

/** Made in `anchorsOf`, it would keep the page's tree alive. */
function suggesterFor(names: ReadonlySet<string>): Suggester {
  return suggesterOf(() => Array.from(names, (name) => `#${name}`))
}

function generatesHeadings(blocks: readonly Block[], {text, flavor}: Source): boolean {
  // With mkdocstrings, `::: saw` names a module. Elsewhere `::: tip` is a box.
  const test = (typed: string): boolean =>
    generated.test(typed) || Boolean(flavor.namesModules && /^[ \t]*::: +\w/m.test(typed))
  return (
    test(text) &&
    blocks.some(({node, type}) => {
      const typed = text.slice(node.position?.start.offset, node.position?.end.offset)
      if (type === 'code') return /^.*\{(include|eval-rst|auto\w+)\}/.test(typed)
      return (
        type !== 'list' && type !== 'listItem' && type !== 'blockquote' && test(blankCode(typed))
      )
    })
  )
}
