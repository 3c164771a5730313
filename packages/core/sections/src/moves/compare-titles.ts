// The order of headings, and of the items of a list.
import {type Given, option} from '@tidymark/options'
import {
  alphabeticalOrder,
  compareTexts,
  compareVersions,
  findDate,
  findVersion,
  orderKeys,
  resolveDates,
  type SortKey,
  sortKeys,
  withEnglishMonths,
  withLatinDigits
} from '@tidymark/values'

export const sorts = [
  'alpha',
  'natural',
  'semver',
  'date',
  '-alpha',
  '-natural',
  '-semver',
  '-date'
] as const

export const titleDeclarations = {
  locale: option.locale('The language whose alphabet, numbers and dates `sort` goes by'),
  skipEmoji: option.boolean('Sort by what follows an emoji in front', false)
}

export type TitleOrder = Given<typeof titleDeclarations> & {sort: (typeof sorts)[number]}

/** Also GitHub's `:star:`, and keycaps, whose digit is a part of them. */
const emoji =
  /^(?:[\d#*]\uFE0F?\u20E3|[\p{Extended_Pictographic}\p{So}\p{Emoji_Modifier}\p{Regional_Indicator}\u{E0020}-\u{E007F}\s]|\u200D|\uFE0F|:[a-z\d_+-]+:)+/u

export const withoutEmoji = (title: string): string => title.replace(emoji, '') || title

/** The values of titles that are all amounts, all dates or all versions, with no guess. */
function valuesOf(
  titles: readonly string[],
  isSorted: (index: number) => boolean,
  locale: string | undefined
): Map<number, SortKey> | undefined {
  const indexes = [...titles.keys()].filter(isSorted)
  const texts = indexes.map((index) => titles[index] as string)
  // In a list or in headings, 3.10 comes after 3.9.
  if (
    !texts.every((text) => /\p{Nd}/u.test(text)) ||
    texts.every((text) => /^\d+(\.\d+)?$/.test(text))
  )
    return
  let isGuess = false
  const note = (): void => {
    isGuess = true
  }
  const keys = sortKeys(texts, {locale, note})
  if (isGuess || keys.some(({kind}) => kind === 'text' || kind !== keys[0]?.kind)) return
  return new Map(indexes.map((index, at) => [index, keys[at] as SortKey]))
}

/** Compares two titles, given by their indexes. `isSorted`: `order` does not name the title at this index. */
export function titleComparer(
  typed: readonly string[],
  {sort, locale, skipEmoji}: TitleOrder,
  isSorted: (index: number) => boolean = () => true
): (a: number, b: number) => number {
  const titles = skipEmoji ? typed.map(withoutEmoji) : typed
  const sign = sort.startsWith('-') ? -1 : 1
  if (sort.endsWith('alpha') || sort.endsWith('natural')) {
    const values = sort.endsWith('natural') ? valuesOf(titles, isSorted, locale) : undefined
    if (values) return (a, b) => orderKeys(values.get(a) as SortKey, values.get(b) as SortKey, sign)
    const compare = sort.endsWith('alpha')
      ? alphabeticalOrder(locale)
      : (a: string, b: string) => compareTexts(a, b, locale)
    return (a, b) => sign * compare(titles[a] as string, titles[b] as string)
  }
  const byValue = <Value>(
    values: (Value | undefined)[],
    compare: (a: Value, b: Value) => number
  ): ((a: number, b: number) => number) => {
    // `2.0.0 (unreleased)` has a version, but no date.
    const isNewest = titles.map(
      (title, index) => values[index] === undefined && /\bunreleased\b/i.test(title)
    )
    const hasValue = (index: number): boolean =>
      values[index] !== undefined || Boolean(isNewest[index])
    // A title or a preface stays first, and other headings without a value go last.
    const first = titles.findIndex((_, index) => isSorted(index) && hasValue(index))
    const lacks = (index: number): number => (hasValue(index) ? 0 : index < first ? -1 : 1)
    return (a, b) => {
      const [left, right] = [values[a], values[b]]
      if (left !== undefined && right !== undefined) return sign * compare(left, right)
      return lacks(a) - lacks(b) || sign * (Number(isNewest[a]) - Number(isNewest[b]))
    }
  }
  return sort.endsWith('semver')
    ? byValue(titles.map(withLatinDigits).map(findVersion), compareVersions)
    : byValue(
        resolveDates(
          titles.map((title) => findDate(withEnglishMonths(withLatinDigits(title), locale))),
          {locale}
        ),
        (a, b) => a - b
      )
}
