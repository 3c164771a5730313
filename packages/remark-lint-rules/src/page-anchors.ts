import type {Block} from '@tidymark/directives'
import {idsOf, otherAnchors, textOfHtml} from '@tidymark/outline'
import {blankCode, type Source} from '@tidymark/source'
import type {Root} from 'mdast'

/** What brings headings that only the site's build can see: includes, shortcodes, mkdocstrings and templates in a heading. */
const generated =
  /^[ \t]*(?:::: +[\w/-]+\.[\w./-]+|--8<--|(?:```|:::)+\{(?:include|eval-rst|auto\w+)|import\s.*\.mdx?['"]|#+ .*\{[{%])|\{%-?\s*(?:include|render|for)|\{\{[<%]|\{\{\s*#include|\{![^\n]*!\}|<!--\s*@include|::include\b/m

/** The ids that a page has, or nothing where it may have more than its source shows. */
export function pageAnchors(
  tree: Root,
  blocks: readonly Block[],
  source: Source
): Set<string> | undefined {
  return generatesHeadings(blocks, source) ? undefined : knownAnchors(tree, blocks, source)
}

/** The ids that a page's source shows. */
export function knownAnchors(tree: Root, blocks: readonly Block[], source: Source): Set<string> {
  const {text, flavor} = source
  const code = new Set(blocks.flatMap(({node, protection}) => (protection === 'code' ? node : [])))
  const ids = new Set([
    ...idsOf(tree.children, flavor, code).values(),
    ...otherAnchors(blocks, source).keys()
  ])
  if (!flavor.ids.isGitHub) return ids
  // GitHub has an id for an `<h2>` anywhere, and shows `{#id}` as text.
  for (const [, inner = ''] of text.matchAll(/<h[1-6][^<>]*>([^\n]{0,500}?)<\/h[1-6]>/gi))
    ids.add(flavor.ids.slug(textOfHtml(inner)))
  return ids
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
