// Exact arithmetic. A third stays a third until it is written.
import Fraction from 'fraction.js'

export type Exact = Fraction

export const zero = new Fraction(0)

const powers: bigint[] = []
function power(digits: number): bigint {
  powers[digits] ??= 10n ** BigInt(digits)
  return powers[digits]
}

/** From a text such as `-12.50` or `1.5e6`. The library itself reads no exponent, and rounds a float. */
export function exact(number: string | number): Exact {
  const text = String(number)
  const e = text.search(/e/i)
  const digits = e === -1 ? text : text.slice(0, e)
  const point = digits.indexOf('.')
  const top = BigInt(point === -1 ? digits : digits.slice(0, point) + digits.slice(point + 1))
  const shift =
    (e === -1 ? 0 : Number(text.slice(e + 1))) - (point === -1 ? 0 : digits.length - point - 1)
  // An index of -0 would be slow.
  const factor = power(Math.abs(shift))
  return shift > 0 ? new Fraction(top * factor, 1n) : new Fraction(top, factor)
}

/** Values as whole multiples of one `unit`, for many quick sums. */
export interface Multiples {
  units: (bigint | undefined)[]
  unit: Exact
}

export function inWholeUnits(values: readonly (Exact | undefined)[]): Multiples {
  let bottom = 1n
  for (const value of values) if (value && bottom % value.d !== 0n) bottom *= value.mul(bottom).d
  return {
    units: values.map((value) => value && value.s * value.n * (bottom / value.d)),
    unit: new Fraction(1n, bottom)
  }
}

/** `-$1,200.50` is -120050. A float holds 15 digits exactly, and is faster to make than a text. */
function digitsOf(text: string): bigint {
  if (text.length > 15) return BigInt(text.replace(/[^-\d]/g, ''))
  let size = 0
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48
    if (digit >= 0 && digit <= 9) size = size * 10 + digit
  }
  return BigInt(text[0] === '-' ? -size : size)
}

/** From amounts such as `-12.50`, which have no exponent. */
export function inLastDecimals(texts: readonly string[], scale: number): Multiples {
  return {
    units: texts.map((text) => {
      if (text === '') return undefined
      const point = text.indexOf('.')
      const missing = point === -1 ? scale : scale - (text.length - point - 1)
      const digits = digitsOf(text)
      return missing > 0 ? digits * power(missing) : digits
    }),
    unit: new Fraction(1n, power(scale))
  }
}

/** In the largest unit that all are multiples of. A missing value is 0. */
export function inLargestUnit({units, unit}: Multiples): {units: bigint[]; unit: Exact} {
  let step = 0n
  for (const count of units) {
    if (count && (step === 0n || count % step !== 0n)) step = new Fraction(step).gcd(count).n
    if (step === 1n) break
  }
  return {
    units: units.map((count = 0n) => (step > 1n ? count / step : count)),
    unit: unit.mul(step || 1n)
  }
}

/** Of the values at some indexes. `count` is how many of those have one. */
export function sumOf(
  {units, unit}: Multiples,
  lines: readonly number[]
): {sum: Exact; count: number} {
  let [sum, count] = [0n, 0]
  for (const line of lines) {
    const value = units[line]
    if (value === undefined) continue
    sum += value
    count++
  }
  return {sum: unit.mul(sum), count}
}

/** Formulas that square each other's results would otherwise use up the memory. */
export function isTooLong({n, d}: Exact): boolean {
  return n > power(400) || d > power(400)
}

/** The fewest decimals, from `least` on, that write it exactly. Returns undefined if `more` decimals do not. */
export function exactScale({d}: Exact, least: number, more = 20): number | undefined {
  if (power(least + more) % d !== 0n) return
  let scale = least
  while (power(scale) % d !== 0n) scale++
  return scale
}

/** The decimals, from `least` on, that show its first three digits. */
export function tellingScale({n, d}: Exact, least: number): number {
  let scale = least
  while (n * power(scale) < d * 100n) scale++
  return scale
}

/** Such as `-12.50`. A half is rounded away from zero, where the library would round it up. */
export function toFixed({s, n, d}: Exact, scale: number): string {
  const size = (n * power(scale) * 2n + d) / (d * 2n)
  const digits = String(size).padStart(scale + 1, '0')
  const sign = s < 0n && size > 0n ? '-' : ''
  return sign + (scale > 0 ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits)
}

export function rounded(value: Exact, scale: number): Exact {
  return exact(toFixed(value, scale))
}
