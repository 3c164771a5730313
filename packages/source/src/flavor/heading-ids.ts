// How each engine makes the id of a heading.
import {slug} from 'github-slugger'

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
  /** The alternative text of an image is part of the text. */
  countsImages?: boolean
  /** What a footnote adds to the text: its label as typed, or its number, in the order of use or of definition. */
  footnotes?: 'label' | 'number' | 'number by definition'
  /** An `<h2>` gets an id too, and a link finds its target in any letter case. */
  isGitHub?: boolean
}

const withDash = (id: string, nth: number): string => `${id}-${nth}`

/** `--` and `...` have become dashes and ellipses by then. */
const withoutSmart = (text: string): string => text.replace(/---?|\.\.\./g, '')

export const githubIds: HeadingIds = {
  slug: (text) => slug(text),
  repeat: withDash,
  attributes: /\s*\{ ?#[^\s{}]+(?: [^{}]*)?\}\s*$/,
  footnotes: 'number',
  isGitHub: true
}

const pymdownxSlug = (text: string, separator: string): string =>
  text
    .normalize()
    .trim()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', separator)

/** With another separator, a hyphen stays as it is. */
function joinWords(text: string, separator: string): string {
  const gap =
    separator === '-' ? /[-\s]+/g : new RegExp(`[${separator.replace(/\W/g, '\\$&')}\\s]+`, 'g')
  return text.trim().toLowerCase().replace(gap, separator)
}

const asciiSlug = (text: string, separator: string): string =>
  joinWords(text.normalize('NFKD').replace(/[^\w \t\n-]/g, ''), separator)

export const pythonMarkdownIds: HeadingIds = {
  otherSlugs: {
    default: asciiSlug,
    unicode: (text, separator) => joinWords(text.replace(/[^\p{L}\p{N}\s_-]/gu, ''), separator),
    pymdownx: (text, separator) => pymdownxSlug(text.toLowerCase(), separator),
    'pymdownx-cased': pymdownxSlug
  },
  slug: (text) => asciiSlug(text, '-'),
  repeat(id, nth) {
    const [, stem = id, number = 0] = /^(.*)_(\d{1,9})$/.exec(id) ?? []
    return `${stem}_${Number(number) + nth}`
  },
  attributes: / +\{:?[^{}\n]+\}\s*$/,
  reservesOwn: true,
  footnotes: 'number by definition'
}

export const kramdownIds: HeadingIds = {
  slug: (text) =>
    text
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_C} \t-]/gu, '')
      .replace(/[ \t]/g, '-'),
  repeat: withDash,
  attributes: /\s+\{#[a-z][\w:-]*\}\s*$/i,
  attributesBelow: true,
  smart: withoutSmart
}

export const pandocIds: HeadingIds = {
  slug: (text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\s_.-]/gu, '')
      .trim()
      .replace(/\s+/g, '-')
      .replace(/^\P{L}+/u, '') || 'section',
  repeat: withDash,
  attributes: /\s*\{\s*(?:[#.][\p{L}\d]|-[\s}]|[\w-]+=)[^{}]*\}?\s*$/u,
  countsImages: true,
  footnotes: 'label',
  smart: withoutSmart
}

export const vitepressIds: HeadingIds = {
  slug: (text) =>
    text
      .normalize('NFKD')
      .replace(/[\u0300-\u036F]|\p{Cc}/gu, '')
      .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')
      .replace(/^-|-$/g, '')
      .replace(/^\d/, '_$&')
      .toLowerCase(),
  repeat: withDash,
  attributes: /\s*\{[^{}]+\}\s*$/,
  keepsReferences: true,
  footnotes: 'label',
  // Its emoji are no text. `test:unit:watch` and `:simple-github:` hold none.
  smart: (text) => text.replace(/(?<![\w:])(?::(?:\w+|[+-]1):)+(?!\w)/g, '')
}

export const hugoIds: HeadingIds = {
  slug: (text) =>
    text
      .trim()
      // Go lowers each letter by itself, so a last sigma is σ.
      .replace(/\p{L}/gu, (letter) => letter.toLowerCase())
      .replace(/[^\p{L}\p{Nd}_ -]/gu, '')
      .replaceAll(' ', '-') || 'heading',
  repeat: withDash,
  attributes: /\s*\{ *(?:[#.][^\s{}]|[\w-]+=)[^{}]*\}\s*$/,
  countsImages: true,
  dropsAddresses: true,
  footnotes: 'label',
  smart: withoutSmart
}

export const docusaurusIds: HeadingIds = {
  slug: (text) => slug(text),
  repeat: withDash,
  attributes: /\s*\{#[^{}]+\}\s*$/,
  countsImages: true
}

export const mdbookIds: HeadingIds = {
  slug: (text) =>
    text
      .trim()
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, '')
      .replace(/\s/g, '-'),
  repeat: withDash,
  attributes: /\s*\{[^{}<>\\]*\}\s*$/,
  smart: (text) => text.replace(/-{2,}/g, ''),
  footnotes: 'number'
}
