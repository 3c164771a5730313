import GithubSlugger, {slug} from 'github-slugger'
import type {Heading, Nodes} from 'mdast'
import {customId, visibleText} from './sections.ts'
import {ofType, select} from './walk.ts'

/** A heading's anchor, were it the only one with its text. */
export function baseSlug(heading: Heading): string {
  const text = visibleText(heading)
  return customId.exec(text)?.[1] ?? slug(text)
}

/** The anchors that GitHub gives, with `-1` for a repeat. Headings in quotes and lists count too. */
export function slugsOf(blocks: readonly Nodes[]): Map<Heading, string> {
  const slugger = new GithubSlugger()
  return new Map(
    select(blocks, ofType('heading')).map((heading) => [
      heading,
      slugger.slug(baseSlug(heading), true)
    ])
  )
}
