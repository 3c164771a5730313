import type {HeadingIds} from '../../heading-ids.ts'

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
