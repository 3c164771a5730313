import type Big from 'big.js'
import type {Amount} from '../model/index.ts'

export type Notation = Omit<Amount, 'value'>

export function writeAmount(value: Big, {scale, prefix, suffix, decimal, group}: Notation): string {
  const rounded = value.round(scale)
  const [whole = '', fraction] = rounded.abs().toFixed(scale).split('.')
  const grouped = group ? whole.replace(/\B(?=(\d{3})+$)/g, group) : whole
  return `${rounded.lt(0) ? '-' : ''}${prefix}${grouped}${fraction ? decimal + fraction : ''}${suffix}`
}

export function separatorsOf(locale: string): Pick<Notation, 'decimal' | 'group'> {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5)
  const find = (type: string): string | undefined => parts.find((part) => part.type === type)?.value
  return {decimal: find('decimal') ?? '.', group: find('group')}
}
