// Exact arithmetic. A third stays a third until it is written.

export interface Fraction {
  top: bigint
  /** It is above 0. */
  bottom: bigint
}

const powers: bigint[] = []
function power(digits: number): bigint {
  powers[digits] ??= 10n ** BigInt(digits)
  return powers[digits]
}

/** From a text such as `-12.50` or `1.5e6`. */
export function fractionOf(text: string): Fraction {
  const e = text.search(/e/i)
  const digits = e === -1 ? text : text.slice(0, e)
  const point = digits.indexOf('.')
  const top = BigInt(point === -1 ? digits : digits.slice(0, point) + digits.slice(point + 1))
  const shift =
    (e === -1 ? 0 : Number(text.slice(e + 1))) - (point === -1 ? 0 : digits.length - point - 1)
  return shift > 0 ? {top: top * power(shift), bottom: 1n} : {top, bottom: power(-shift)}
}

export function plus(a: Fraction, b: Fraction, sign: 1n | -1n): Fraction {
  return a.bottom === b.bottom
    ? {top: a.top + sign * b.top, bottom: a.bottom}
    : {top: a.top * b.bottom + sign * b.top * a.bottom, bottom: a.bottom * b.bottom}
}

export function times(a: Fraction, b: Fraction): Fraction {
  return {top: a.top * b.top, bottom: a.bottom * b.bottom}
}

/** `b` is not 0. */
export function over(a: Fraction, b: Fraction): Fraction {
  const sign = b.top < 0n ? -1n : 1n
  return {top: sign * a.top * b.bottom, bottom: sign * a.bottom * b.top}
}

/** Formulas that square each other's results would otherwise use up the memory. */
export function isTooLong({top, bottom}: Fraction): boolean {
  return top > power(400) || -top > power(400) || bottom > power(400)
}

/** The fewest decimals, from `least` on, that write it exactly. Returns undefined if 20 more do not. */
export function exactScale({top, bottom}: Fraction, least: number): number | undefined {
  if (bottom === power(least) || (top * power(least)) % bottom === 0n) return least
  if ((top * power(least + 20)) % bottom !== 0n) return
  let scale = least + 1
  while ((top * power(scale)) % bottom !== 0n) scale++
  return scale
}

/** The decimals, from `least` on, that show its first three digits. */
export function tellingScale({top, bottom}: Fraction, least: number): number {
  const size = top < 0n ? -top : top
  let scale = least
  while (size * power(scale) < bottom * 100n) scale++
  return scale
}

/** Such as `-12.50`, rounded half away from zero. */
export function toFixed({top, bottom}: Fraction, scale: number): string {
  const size = top < 0n ? -top : top
  const rounded =
    bottom === power(scale) ? size : (size * power(scale) * 2n + bottom) / (bottom * 2n)
  const digits = String(rounded).padStart(scale + 1, '0')
  const sign = top < 0n && rounded > 0n ? '-' : ''
  return sign + (scale > 0 ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits)
}
