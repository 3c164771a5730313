// A number with its currency, unit or percent sign, and what + - * / make of those.
import {type Exact, exact} from './exact.ts'
import {exponentOf} from './magnitudes.ts'
import {Mismatch} from './mismatch.ts'
import type {Amount} from './numbers.ts'
import {type Unit, unitOf} from './units.ts'

export type Operator = '+' | '-' | '*' | '/'

/** What is written around the digits. */
export interface Sign {
  kind: 'money' | 'measure' | 'percent'
  prefix: string
  suffix: string
  /** Two signs with one family can be added. */
  family: string
  /** Of a measure, in the smallest unit of its family. */
  size: number
  /** The hour in `$50/h`, and the sign without it. */
  per?: {unit: Unit; sign: Sign} | undefined
}

export interface Quantity {
  /** 19% is 0.19. */
  value: Exact
  /** The most decimals that were typed in any of its operands. */
  scale: number
  sign?: Sign | undefined
  /** It is made of the formula's own numbers. */
  isConstant?: boolean
}

/** Returns a reader for the amounts of one column. A sign is seldom another than that of the cell above. */
export function quantityReader(): (amount: Amount) => Quantity {
  let last: Amount | undefined
  let known: ReturnType<typeof readSign> = {}
  return (amount) => {
    const {prefix, suffix, scale} = amount
    const value = exact(amount.value)
    if (!prefix && !suffix) return {value, scale}
    if (prefix !== last?.prefix || suffix !== last.suffix)
      known = readSign(prefix, suffix, amount.unit)
    last = amount
    const {sign, factor} = known
    return {
      value: factor ? value.mul(factor) : value,
      scale: factor && sign?.kind !== 'percent' ? 0 : scale,
      sign
    }
  }
}

function readSign(
  prefix: string,
  suffix: string,
  unit?: Unit
): {sign?: Sign | undefined; factor?: Exact} {
  const exponent = exponentOf(suffix, Boolean(prefix))
  const large = exponent && exact(`1e${exponent}`)
  if (large) return {sign: prefix ? readSign(prefix, '').sign : undefined, factor: large}
  if (/^\s?[%٪‰]$/.test(suffix)) {
    const sign: Sign = {
      kind: 'percent',
      prefix: '',
      suffix: suffix.replace('‰', '%'),
      family: '%',
      size: 1
    }
    return {sign, factor: exact(suffix.includes('‰') ? '0.001' : '0.01')}
  }
  const slash = suffix.indexOf('/')
  const top = slash === -1 ? suffix : suffix.slice(0, slash).trimEnd()
  const isMoney = Boolean(prefix) || !unit || /\p{Sc}|^\s?[A-Z]{3}$/u.test(top)
  const per =
    slash === -1 ? undefined : readSign(prefix, top, isMoney ? undefined : unitOf(top, true)).sign
  const family = isMoney ? (prefix + suffix).replace(/\s/g, '') : unit.family
  return {
    sign: {
      kind: isMoney ? 'money' : 'measure',
      ...{prefix, suffix, family, size: isMoney ? 1 : unit.size},
      per: per && {unit: unitOf(suffix.slice(slash + 1)), sign: per}
    }
  }
}

const spell = (sign: Sign | undefined): string =>
  sign ? (sign.prefix + sign.suffix).trim() : 'a plain number'

/** The value of `quantity` in another unit of its family. */
export function valueIn({value, sign}: Quantity, size: number): Exact {
  return !sign || sign.size === size ? value : value.mul(exact(sign.size)).div(exact(size))
}

/** At $80/h, a day may have 8 hours or 24. */
function valueFor(quantity: Quantity, per: Unit): Exact {
  const {size = per.size} = quantity.sign ?? {}
  if (per.family === 'time' && size !== per.size && Math.max(size, per.size) >= unitOf('day').size)
    throw new Mismatch(
      'a day or a week may be one of work or a whole one. Write the time in the unit of the rate.'
    )
  return valueIn(quantity, per.size)
}

/** `onLoss` is told where a measure's unit is dropped, and the result depends on which unit that was. */
export function combine(
  operator: Operator,
  a: Quantity,
  b: Quantity,
  onLoss: (sign: Sign, isClear: boolean) => void
): Quantity {
  const isConstant = Boolean(a.isConstant && b.isConstant)
  if (operator === '+' || operator === '-') {
    const sign = signOfSum(a, b)
    const size = sign?.size ?? 1
    const value = valueIn(a, size)[operator === '+' ? 'add' : 'sub'](valueIn(b, size))
    return {value, scale: scaleOf(a, b, sign), sign, isConstant}
  }
  if (operator === '/' && b.value.equals(0)) throw new Mismatch('it divides by zero.')
  const left = a.sign?.kind === 'percent' ? undefined : a.sign
  const right = b.sign?.kind === 'percent' ? undefined : b.sign
  const result = (sign: Sign | undefined, x = a.value, y = b.value): Quantity => ({
    value: operator === '*' ? x.mul(y) : x.div(y),
    scale: scaleOf(a, b, sign),
    sign,
    isConstant
  })
  if (!left && !right) {
    // `Spent / Budget * 100%` asks for a percentage.
    const percent = operator === '*' && [a, b].find(isHundredPercent)
    return percent ? {...result(percent.sign), scale: percent.scale} : result(undefined)
  }
  if (!right || (!left && operator === '*')) return result(left ?? right)
  if (operator === '/' && left?.family === right.family)
    return {...result(undefined, valueIn(a, right.size)), scale: 0}
  if (operator === '/' && left?.kind === 'money' && right.kind === 'money')
    throw new Mismatch(`it mixes ${spell(left)} and ${spell(right)}.`)
  if (operator === '*' && left?.per?.unit.family === right.family)
    return result(left.per.sign, a.value, valueFor(b, left.per.unit))
  if (operator === '*' && right.per && right.per.unit.family === left?.family)
    return result(right.per.sign, valueFor(a, right.per.unit))
  // 3 h at $50, and $150 for 3 h.
  const money = [left, operator === '*' ? right : undefined].filter(
    (sign) => sign?.kind === 'money'
  )
  const kept = money.length === 1 && !money[0]?.per ? money[0] : undefined
  for (const sign of [left, right]) if (sign && sign !== kept) onLoss(sign, kept !== undefined)
  return result(kept)
}

function isHundredPercent({isConstant, sign, value}: Quantity): boolean {
  return Boolean(isConstant) && sign?.kind === 'percent' && value.equals(1)
}

/** The decimals of 19.5% say nothing about those of a price. */
function scaleOf(a: Quantity, b: Quantity, sign: Sign | undefined): number {
  const counts = ({scale, sign: typed, isConstant}: Quantity): number =>
    isConstant || (typed?.kind === 'percent') !== (sign?.kind === 'percent') ? 0 : scale
  return Math.max(counts(a), counts(b))
}

function signOfSum(a: Quantity, b: Quantity): Sign | undefined {
  const [left, right] = [a.sign, b.sign]
  if (left && right && left.family === right.family) return right.size < left.size ? right : left
  if (left?.kind === 'percent' || right?.kind === 'percent') {
    const rest = left?.kind === 'percent' ? b : a
    if (!rest.sign && (rest.isConstant || rest.value.equals(0)))
      return rest.isConstant ? undefined : (left ?? right)
    throw new Mismatch(
      `it adds a percentage to ${spell(rest.sign)}. To add a share, write \`Price * (1 + Rate)\`.`
    )
  }
  if (left && right) throw new Mismatch(`it mixes ${spell(left)} and ${spell(right)}.`)
  return left ?? right
}
