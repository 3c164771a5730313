// How an engine makes the id of a heading.

export const slugifyNames = ['unicode', 'pymdownx', 'pymdownx-cased'] as const

export interface HeadingIds {
  /** The id for a heading's text, were it the only one. */
  slug(text: string): string
  /** What a site can choose in place of `slug`. */
  otherSlugs?: Record<
    (typeof slugifyNames)[number] | 'default',
    (text: string, separator: string) => string
  >
  /** What to try for the nth repeat of an id, from 1. */
  repeat(id: string, nth: number): string
  /** What may end a heading and set its id, as `{#id}` does. */
  attributes: RegExp
  /** `{: #id}` on the line under a heading sets its id too. */
  attributesBelow?: boolean
  /** Ids that were typed anywhere in the page are taken before the first is made. */
  reservesOwn?: boolean
  /** What its typography does to text outside code, before the id is made. */
  smart?(text: string): string
  /** `&amp;` counts as typed, not as the character that it stands for. */
  keepsReferences?: boolean
  /** A bare address, or one in angle brackets, adds nothing to the text. */
  dropsAddresses?: boolean
  /** A hyphen at the end goes, after the repeats are numbered. */
  dropsLastHyphen?: boolean
  /** The built page has no id on a heading of level 1. */
  skipsLevelOne?: boolean
  /** The alternative text of an image is part of the text. */
  countsImages?: boolean
  /** What a footnote adds to the text: its label as typed, or its number, in the order of use or of definition. */
  footnotes?: 'label' | 'number' | 'number by definition'
  /** An `<h2>` gets an id too, and a link finds its target in any letter case. */
  isGitHub?: boolean
  /** The ids that the site's layout gives every page. */
  always?: readonly string[]
  /** A setting that we do not model, and that the ids depend on. Then they are a guess. */
  unmodelled?: string | undefined
  /** What the site would need to give its headings any ids. */
  lacking?: string | undefined
}

export const withDash = (id: string, nth: number): string => `${id}-${nth}`

/** `--` and `...` have become dashes and ellipses by then. */
export const withoutSmart = (text: string): string => text.replace(/---?|\.\.\./g, '')

/** Any braces at the end of a heading. */
export const anyAttributes = /\s*\{[^{}<>\\]*\}\s*$/
