import type {Block, Span} from '@tidymark/document'
import type {Nodes} from 'mdast'
import type {TypedInclude} from './find-includes.ts'

export interface Link {
  /** The node that has it, and the innermost block that holds the node. */
  node: Nodes
  block: Block
  /**
   * `url` is a link, an image, a definition or an attribute. The others are Hugo's `ref`, Jekyll's `link` and
   * `post_url`, an address that Jekyll puts the site's base in front of, `[[page#Heading]]`, the `src` of a data
   * table, and an engine's include.
   */
  syntax: 'url' | 'ref' | 'liquid' | 'post' | 'route' | 'wiki' | 'src' | 'include'
  include?: TypedInclude
  /** It is an attribute of a tag or a shortcode, which no engine reads as a Markdown link. */
  isAttribute?: boolean
  /** For messages. */
  url: string
  /** What comes before any `?` or `#`, decoded. It is empty for a link into the same page. */
  path: string
  /** What comes after the `#`, decoded. In a wiki link that is a heading's text. */
  id: string | undefined
  /** Where it was typed. Returns undefined if that cannot be told. */
  place(): Place | undefined
  /** Change the id in the tree, for a plugin. */
  setId?: ((id: string) => void) | undefined
}

/** As much of a link as decides where it leads. */
export type Address = Pick<Link, 'path' | 'syntax' | 'isAttribute' | 'include'> &
  Partial<Pick<Link, 'node'>>

export interface Place {
  path: Span
  /** With its `#`. Without an id, this is the empty span where one would go. */
  id: Span
  /** It stands in quotes or angle brackets, so a space does not end it. */
  isEnclosed: boolean
}

export function decode(text: string): string {
  if (!text.includes('%')) return text
  return text.replace(
    /(%[\da-f]{2})+/gi,
    (bytes) => new URLSearchParams(`a=${bytes}`).get('a') ?? bytes
  )
}

/** The parts of an address that was typed from `start` on. */
export function placeOf(typed: string, start: number, isEnclosed: boolean): Place {
  const hash = typed.search(/(?<!&)#|$/)
  const end = typed.slice(0, hash).search(/\?|$/)
  return {
    path: {start, end: start + end},
    id: {start: start + hash, end: start + typed.length},
    isEnclosed
  }
}

/** Whether an address leads out of the project, as `https://…` and `mailto:…` do. */
export const isExternal = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)
