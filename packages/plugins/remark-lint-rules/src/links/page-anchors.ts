import {type Block, blankCode, codeIn, type Source, spanAt} from '@tidymark/document'
import {includeSyntaxes, includesIn, type TypedInclude} from '@tidymark/links'
import {normalizeName, type Suggester, suggesterOf} from '@tidymark/options'
import {idsOf, otherAnchors, textOfHtml, titleOf} from '@tidymark/sections'
import type {Root} from 'mdast'

/** What brings headings that only the site's build can see: includes, shortcodes, mkdocstrings and a heading that a template or a hook fills in. */
const generated =
  /^[ \t]*(?:::: +[\w/-]+\.[\w./-]+|--8<--|(?:```|:::)+\{(?:include|eval-rst|auto\w+)|import\s.*\.mdx?['"]|#+ (?:.*\{[{%]|<!--.*-->\s*$))|\{%-?\s*(?:include|render|for)|\{\{[<%](?!\s*(?:\/|(?:(?:rel)?ref|param|figure|highlight|youtube|vimeo)\s))|\{\{\s*#include|\{![^\n]*!\}|<!--\s*@include|::include\b/m

export interface Anchors {
  ids: Set<string>
  /** The texts of the headings, by which a wiki names them. */
  titles: Set<string>
  /** They take and suggest a name with its `#`. */
  suggesters: Record<'ids' | 'titles', Suggester>
  /** The site's build may add ids that the source does not show. */
  mayHaveMore: boolean
  /** Its includes that bring Markdown, if nothing else can add ids. */
  includes: TypedInclude[] | undefined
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
  const mayHaveMore = Boolean(unmodelled) || generatesHeadings(blocks, source)
  const typed = mayHaveMore ? includesIn(source.text, includeSyntaxes(flavor, source.isMdx)) : []
  const isExplained =
    typed.length > 0 &&
    !unmodelled &&
    !generatesHeadings(blocks, {text: withoutIncludes(source.text, typed), flavor})
  // A slice would keep the page's text alive.
  const includes = typed
    .filter(({brings}) => brings !== 'code')
    .map((include) => ({...include, path: ` ${include.path}`.slice(1)}))
  return {ids, titles, suggesters, mayHaveMore, includes: isExplained ? includes : undefined}
}

/** With spaces for each line that is only about an include, and for the markers around a block of those. */
function withoutIncludes(text: string, includes: readonly TypedInclude[]): string {
  return text.replace(/.+/g, (line, start: number) => {
    const include = spanAt(includes, start, start + line.length)
    const tags = line.match(/\{[{%!]|<!--/g)?.length ?? 0
    const isBlank = include ? tags < 2 && !/^\s*#/.test(line) : /^\s*-+8<-+$/.test(line)
    return isBlank ? ' '.repeat(line.length) : line
  })
}

/** Made in `anchorsOf`, it would keep the page's tree alive. */
function suggesterFor(names: ReadonlySet<string>): Suggester {
  return suggesterOf(() => Array.from(names, (name) => `#${name}`))
}

function generatesHeadings(
  blocks: readonly Block[],
  {text, flavor}: Pick<Source, 'text' | 'flavor'>
): boolean {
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
