import {notationIn} from './write-amount.ts'

const collators = new Map<string, Intl.Collator>()

/** `a2` before `a10`. The locale is never the machine's, so the order is the same everywhere. */
export function naturalOrder(locale = 'en'): (a: string, b: string) => number {
  const collator = collators.get(locale) ?? new Intl.Collator([locale, 'en'], {numeric: true})
  collators.set(locale, collator)
  return collator.compare
}

export function alphabeticalOrder(locale = 'en'): (a: string, b: string) => number {
  return new Intl.Collator([locale, 'en']).compare
}

/** The natural order, with amounts in the texts by their value. */
export function compareTexts(a: string, b: string, locale?: string): number {
  return naturalOrder(locale)(withPlainAmounts(a, locale), withPlainAmounts(b, locale))
}

/** So that `$1,000/mo` comes after `$9.50/yr`, and that after `$9.25/yr`, also if it is `$9.5/yr`. */
function withPlainAmounts(text: string, locale: string | undefined): string {
  if (!/\d[.,\s'’]\d/.test(text)) return text
  const isComma = locale !== undefined && notationIn(locale).decimal === ','
  const groups = isComma
    ? /(?<=\d)[.\u00A0\u202F](?=\d{3}(?!\d))/g
    : /(?<=\d),(?=(?:\d\d,)*\d{3}(?!\d))/g
  return text
    .replace(groups, '')
    .replace(/(?<=\p{Sc} ?\d+[.,])\d(?!\d)|(?<=\d[.,])\d(?= ?\p{Sc})/gu, '$&0')
}
