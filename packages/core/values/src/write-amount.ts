import {inScript} from './digits.ts'
import {type Exact, toFixed} from './exact.ts'
import type {Amount, Notation} from './numbers.ts'

export function writeAmount(
  value: Exact,
  scale: number,
  {decimal, group, hasLakhs, script}: Notation,
  {prefix, suffix}: Pick<Amount, 'prefix' | 'suffix'> = {prefix: '', suffix: ''}
): string {
  const fixed = toFixed(value, scale)
  const minus = fixed.startsWith('-') ? '-' : ''
  let digits = fixed.slice(minus.length)
  if (group || decimal !== '.') {
    const [whole = '', fraction] = digits.split('.')
    const gaps = hasLakhs ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g
    digits = (group ? whole.replace(gaps, group) : whole) + (fraction ? decimal + fraction : '')
  }
  return minus + prefix + inScript(digits, script) + suffix
}

const byLocale = new Map<string, Notation>()

export function notationIn(locale: string): Notation {
  let notation = byLocale.get(locale)
  if (!notation) {
    const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5)
    const find = (type: string): string[] =>
      parts.filter((part) => part.type === type).map(({value}) => value)
    const [[decimal = '.'], [group]] = [find('decimal'), find('group')]
    notation = {decimal, group, hasLakhs: find('integer')[1]?.length === 2}
    byLocale.set(locale, notation)
  }
  return notation
}

/** How to write a result of these amounts. The locale settles what they do not show. */
export function notationOf(
  amounts: readonly (Amount | undefined)[],
  locale: string | undefined
): Notation {
  const group = amounts.find((amount) => amount?.group)?.group
  const telling = amounts.find((amount) => amount?.scale) ?? amounts.find((amount) => amount?.group)
  const usual = locale ? notationIn(locale) : undefined
  return {
    decimal: (telling ?? amounts.find(Boolean))?.decimal ?? usual?.decimal ?? '.',
    group,
    hasLakhs:
      amounts.find((amount) => amount?.hasLakhs !== undefined)?.hasLakhs ??
      (group === ',' && usual?.hasLakhs),
    script: amounts.find((amount) => amount?.script)?.script
  }
}
