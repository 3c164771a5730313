// Values that people sort by but that are no plain numbers: 1.2k, 1:30 PM, 2d3h and 0.95 ± 0.01.
import Big from 'big.js'
import {type Reading, readAmounts} from './numbers.ts'
import {unitOf} from './units.ts'

/** For each cell its exact value, if it has one. */
type Values = (string | undefined)[]

/** `1,200 (55%)` and `4 May 2015 (est.)` count by what stands before the remark. */
export function withoutRemark(cell: string): string {
  return cell.endsWith(')') && /\d.* \(/.test(cell) ? cell.replace(/ \([^()]*\)$/, '') : cell
}

/** `450[2]` and `450*` are 450. */
export function withoutFootnote(cell: string): string {
  return /[\]*†‡§]$/.test(cell)
    ? cell.replace(/(?<=\S)(?: ?\[[^[\]]{1,12}\]|[*†‡§]){1,6}$/, '')
    : cell
}

/** What is left of `~5`, `100+`, `$5–$9` and `12 ms ± 1 ms` without the doubt about it. `▼ 2%` is -2%. */
export function withoutTolerance(cell: string): string {
  if (/[▲▼↑↓–]/.test(cell)) {
    const [, from, unit] = /^(\p{Sc}?[\d.,]+) ?– ?\p{Sc}?[\d.,]+( ?[\p{L}%]*)$/u.exec(cell) ?? []
    return from ? from + unit : cell.replace(/^[▲↑] ?(?=\d)/, '').replace(/^[▼↓] ?-?(?=\d)/, '-')
  }
  if (!/[±~≈+]/.test(cell)) return cell
  const [, value = cell, unit = ''] = /^(.*?) ?(?:±|\+\/?-) ?[\d.,]+(.*)$/.exec(cell) ?? []
  const withUnit = /\d$/.test(value) && unit.trim() !== '%' ? value + unit : value
  return withUnit.replace(/^[~≈] ?(?=\p{Sc}?\d)|(?<=^\p{Sc}?[\d.,]+[kKMB]?)\+$/gu, '')
}

/** Returns undefined if the column has none of these. */
export function readQuantities(cells: readonly string[], reading: Reading): Values | undefined {
  return (
    readClocks(cells, reading) ??
    readMagnitudes(cells, reading) ??
    readDurations(cells, reading) ??
    readFractions(cells) ??
    readDaysOfYear(cells, reading)
  )
}

/** `¾`, `1½` and `1 1/2`. A column of nothing but `1/4` and its like may hold dates or scores. */
function readFractions(cells: readonly string[]): Values | undefined {
  if (!cells.some((cell) => /^\d* ?[¼-¾⅐-⅞]$|^\d+ \d+\/\d+$/.test(cell))) return
  return cells.map((cell) => {
    const spelled = cell.replace(/ ?([¼-¾⅐-⅞])/, ' $1').normalize('NFKC')
    const [, whole = 0, top, bottom] = /^(\d+ )?(\d+)[/⁄]([1-9]\d*)$/.exec(spelled.trim()) ?? []
    if (top) return String(Number(whole) + Number(top) / Number(bottom))
    return /^\d+(\.\d+)?$/.test(cell) ? cell : undefined
  })
}

const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

/** `Dec  3 10:00`, as `ls` and logs write it. */
function readDaysOfYear(cells: readonly string[], {note}: Reading): Values | undefined {
  const values = cells.map((cell) => {
    const [, name = '', day = '', time = ''] =
      /^([a-z]{3}) +(\d\d?) (\d\d:\d\d(?::\d\d)?)$/i.exec(cell) ?? []
    const month = months.indexOf(name.toLowerCase()) + 1
    return month
      ? month + day.padStart(2, '0') + time.replaceAll(':', '').padEnd(6, '0')
      : undefined
  })
  const sample = cells[values.findIndex(Boolean)]
  if (sample) note?.(`"${sample}" has no year, so all of its column were taken for one year.`)
  return sample ? values : undefined
}

const time = String.raw`(\d{1,6})(?::([0-5]\d))?(?::([0-5]\d))?(\.\d+)? ?(?:([ap])\.?m\.?)?`
const clock = new RegExp(`^${time}(?: ?(?:[-–—]|to) ?${time})?$`, 'i')

/** In seconds. A stretch such as `9:00–10:30` counts by its start. */
function readClocks(typed: readonly string[], {note}: Reading): Values | undefined {
  // `ps` writes two days as `2-00:00:00`.
  const cells = typed.map((cell) =>
    cell.replace(
      /^(\d{1,4})-(\d\d)(?=:\d\d:\d\d$)/,
      (_, days, hours) => `${days * 24 + Number(hours)}`
    )
  )
  const found = cells.map((cell) => {
    const match = /:\d\d|\d ?[ap]\.?m/i.test(cell) ? clock.exec(cell) : null
    if (!match) return undefined
    const [, first = '', second, third, fraction = '', startHalf, end, , , , endHalf = ''] = match
    // In `9–10:30 AM` both are in the morning, and in `11–1 PM` only the start.
    const crossesNoon = Number(first) % 12 > Number(end) % 12
    const half = startHalf ?? (crossesNoon && endHalf ? (/a/i.test(endHalf) ? 'p' : 'a') : endHalf)
    return {cell, first, second, third, fraction, half}
  })
  const times = found.filter((time) => time !== undefined)
  if (times.length === 0) return
  const short = times.filter(({third, half}) => third === undefined && !half)
  const isMixed = short.length > 0 && times.some(({third}) => third !== undefined)
  const areMinutes = short.some(({first, fraction}) => Number(first) > 23 || fraction)
  const areHours = times.every(({first, half}) => first.length === 2 || half)
  const shortIsMinutes = isMixed && (areMinutes || !areHours)
  if (isMixed && !areMinutes)
    note?.(
      `"${short[0]?.cell}" was read as ${shortIsMinutes ? 'minutes and seconds' : 'hours and minutes'}. If that is wrong, write all times of its column with hours, minutes and seconds.`
    )
  return found.map((time) => {
    if (!time) return undefined
    const {first, second = 0, third, fraction, half} = time
    const hours = half ? (Number(first) % 12) + (/p/i.test(half) ? 12 : 0) : Number(first)
    const seconds =
      shortIsMinutes && short.includes(time)
        ? hours * 60 + Number(second)
        : hours * 3600 + Number(second) * 60 + Number(third ?? 0)
    return seconds + fraction
  })
}

const exponents: Record<string, number> = {
  ...{k: 3, K: 3, thousand: 3, 万: 4, m: 6, M: 6, mn: 6, million: 6, 亿: 8, 億: 8},
  ...{B: 9, bn: 9, billion: 9, G: 9, T: 12, trillion: 12}
}
const magnitude = new RegExp(
  `^(.{0,40}\\d) ?(${Object.keys(exponents).join('|')})( ?\\p{Sc})?$`,
  'u'
)

/** Whether a suffix is more likely a thousand or a million than a unit. */
export const isMagnitude = (suffix: string): boolean => /^[kM]$/.test(suffix)

function readMagnitudes(cells: readonly string[], reading: Reading): Values | undefined {
  const found = cells.map((cell) =>
    /\d ?[a-z万亿億]+ ?\W?$/i.test(cell) ? magnitude.exec(cell) : null
  )
  const suffixes = new Set(found.flatMap((match) => match?.[2] ?? []))
  if (suffixes.size === 0) return
  const amounts = readAmounts(
    cells.map((cell, index) => found[index]?.[1] ?? cell),
    reading
  )
  const isBare = (index: number): boolean =>
    !found[index] && Number(amounts[index]?.value ?? 0) !== 0
  // Beside `30s` and `2 kB`, `5m` and `512 B` have units.
  const hasOtherUnit = cells.some((cell, index) => !found[index] && /^[\d.,]+ ?\p{L}/u.test(cell))
  const isOneUnit = suffixes.size === 1 && !cells.some((_, index) => isBare(index))
  if (isOneUnit || (hasOtherUnit && [...suffixes].every((suffix) => /^[mB]$/.test(suffix)))) return

  const sampleOf = (suffix: string): string | undefined =>
    found.find((match) => match?.[2] === suffix && !/\p{Sc}/u.test(match[0]))?.[0]
  // `du -h` writes 512B, 1.5K, 20M and 3G.
  const areBytes = suffixes.has('G')
  if (sampleOf('m'))
    reading.note?.(
      `"${sampleOf('m')}" was read as millions. For minutes or metres, give all numbers of its column a unit.`
    )
  if (sampleOf('B') && !areBytes && !suffixes.has('k'))
    reading.note?.(`"${sampleOf('B')}" was read as billions. For bytes, write B, kB and MB.`)
  return amounts.map((amount, index) => {
    const suffix = found[index]?.[2] ?? ''
    const exponent = suffix === 'B' && areBytes ? 0 : (exponents[suffix] ?? 0)
    return amount && new Big(amount.value).times(`1e${exponent}`).toString()
  })
}

const durationPart = /(\d+(?:\.\d+)?) ?([a-zµμ]+),? ?/gy
const day = 864e11
/** These have no exact length, so they only sort. */
const longUnits = /^(?:(mo|months?)|y|yrs?|years?)$/

/** `2d3h`, `1 h 30 min` and `3 years ago`, in nanoseconds. A column of plain measures is left to them. */
function readDurations(cells: readonly string[], {note}: Reading): Values | undefined {
  const isSpecial = /^\d+ ?[a-z]+,? ?\d+ ?[a-z]|^[\d.]+ ?(mo|months?|y|yrs?|years?)$|^\d.* ago$/
  const units = new Set(cells.map((cell) => /^[\d.]+ ?([a-z]+)$/.exec(cell)?.[1]))
  const hasOnlyLong =
    ['d', 'w', 'y'].some((unit) => units.has(unit)) && !units.has('h') && !units.has('s')
  if (units.has('m') && hasOnlyLong)
    note?.(
      `"${cells.find((cell) => /\d ?m$/.test(cell))}" was read as minutes. For months, write "mo".`
    )
  if (!cells.some((cell) => isSpecial.test(cell))) return
  return cells.map((cell) => {
    const text = cell.replace(/ ago$/, '').replace(/^(about |less than )?an? /i, '1 ')
    let sum = new Big(0)
    let length = 0
    for (const [part, number = '', name = ''] of text.matchAll(durationPart)) {
      const long = longUnits.exec(name)
      const {family, size} = long
        ? {family: 'time', size: day * (long[1] ? 30 : 365)}
        : unitOf(name)
      if (family !== 'time') return undefined
      sum = sum.plus(new Big(number).times(size))
      length += part.length
    }
    return text === '0' || (length > 0 && length === text.length) ? sum.toString() : undefined
  })
}
