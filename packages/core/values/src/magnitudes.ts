// `1.2k`, `3 million` and `12k req/s`.
import type {Reading} from './cell.ts'
import {type Amount, readAmounts} from './numbers.ts'

const exponents: Record<string, number> = {
  ...{k: 3, K: 3, thousand: 3, 万: 4, m: 6, M: 6, mn: 6, million: 6, 亿: 8, 億: 8},
  ...{B: 9, bn: 9, billion: 9, G: 9, T: 12, trillion: 12}
}
// `5 m/s` and `512 B/s` have a unit of their own.
const magnitude = new RegExp(
  String.raw`^(.{0,40}\d)( ?(${Object.keys(exponents).join('|')}))( ?\p{Sc}|(?:(?<!\d ?m) |(?<![mB])\/)\p{L}[\p{L}/ ]{0,23})?$`,
  'u'
)

/** Whether a suffix is more likely a thousand or a million than a unit. */
export const isMagnitude = (suffix: string): boolean => /^[kM]$/.test(suffix)

/** The power of ten for a suffix that says nothing else. `$5m` is no five minutes. */
export function exponentOf(suffix: string, isMoney: boolean): number | undefined {
  const name = suffix.trim()
  const isClear = isMoney || !/^[mBGT]$/.test(name)
  return isClear && Object.hasOwn(exponents, name) ? exponents[name] : undefined
}

/** Amounts whose `unit` has the magnitude in it. Returns undefined if the column has none, or all have the same. */
export function readMagnitudes(
  cells: readonly string[],
  reading: Reading
): (Amount | undefined)[] | undefined {
  const found = cells.map((cell) => (/\d ?[a-z万亿億]/i.test(cell) ? magnitude.exec(cell) : null))
  const suffixes = new Set(found.flatMap((match) => match?.[3] ?? []))
  if (suffixes.size === 0) return
  const amounts = readAmounts(
    cells.map((cell, index) => {
      const [, number, , , rest = ''] = found[index] ?? []
      return number ? number + rest : cell
    }),
    reading
  )
  const isBare = (index: number): boolean =>
    !found[index] && Number(amounts[index]?.value ?? 0) !== 0
  // Beside `30s` and `2 kB`, `5m` and `512 B` have units.
  const hasOtherUnit = cells.some((cell, index) => !found[index] && /^[\d.,]+ ?\p{L}/u.test(cell))
  const isOneUnit = suffixes.size === 1 && !cells.some((_, index) => isBare(index))
  if (isOneUnit || (hasOtherUnit && [...suffixes].every((suffix) => /^[mB]$/.test(suffix)))) return

  const sampleOf = (suffix: string): string | undefined =>
    found.find((match) => match?.[3] === suffix && !/\p{Sc}/u.test(match[0]))?.[0]
  // `du -h` writes 512B, 1.5K, 20M and 3G.
  const areBytes = suffixes.has('G')
  if (sampleOf('m'))
    reading.note?.(
      `"${sampleOf('m')}" was read as millions. For minutes or metres, give all numbers of its column a unit.`
    )
  if (sampleOf('B') && !areBytes && !suffixes.has('k'))
    reading.note?.(`"${sampleOf('B')}" was read as billions. For bytes, write B, kB and MB.`)
  return amounts.map((amount, index) => {
    if (!amount) return undefined
    const [, , typed = '', name = ''] = found[index] ?? []
    const exponent = name === 'B' && areBytes ? 0 : (exponents[name] ?? 0)
    const {family = amount.suffix.trim(), size = 1} = amount.unit ?? {}
    const unit = {family, size: size * 10 ** exponent}
    return {...amount, suffix: typed + amount.suffix, unit}
  })
}
