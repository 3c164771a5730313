// Times of day such as `1:30 PM`, and lengths of time such as `1:30`.
import {type Cell, type Reading, storedOf, textOfCell} from './cell.ts'
import {type Exact, exact, toFixed} from './exact.ts'

const time = String.raw`(\d{1,6})(?::([0-5]\d))?(?::([0-5]\d))?(\.\d+)? ?(?:([ap])\.?m\.?)?`
const clock = new RegExp(`^${time}(?: ?(?:[-–—]|to) ?${time})?$`, 'i')

/** In seconds. A stretch such as `9:00–10:30` counts by its start. */
export function readClocks(
  typed: readonly string[],
  {note}: Reading
): (Exact | undefined)[] | undefined {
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
      shortIsMinutes && third === undefined && !half
        ? hours * 60 + Number(second)
        : hours * 3600 + Number(second) * 60 + Number(third ?? 0)
    return exact(seconds + fraction)
  })
}

const length = /^([-−+]?)(\d+(?::[0-5]\d){1,2})(\.\d+)?$/

export interface Lengths {
  /** In the unit of the last part: hours with minutes add up just as minutes with seconds do. */
  sizes: (Exact | undefined)[]
  write(size: Exact): string
}

/** Returns undefined if the column has none. Beside `1:05:00`, `9:30` is read only if `59:59` or the like shows its parts. */
export function readLengths(cells: readonly Cell[]): Lengths | undefined {
  if (!cells.some((cell) => textOfCell(cell).includes(':'))) return
  const found = cells.map((cell) => {
    const [, sign, digits, fraction = ''] = length.exec(textOfCell(cell).trim()) ?? []
    return digits
      ? {isNegative: /[-−]/.test(sign as string), parts: digits.split(':'), fraction}
      : undefined
  })
  const times = found.filter((time) => time !== undefined)
  if (times.length === 0) return
  const count = times.some(({parts}) => parts.length === 3) ? 3 : 2
  const areMinutes = times.some(
    ({parts, fraction}) => parts.length === 2 && (Number(parts[0]) > 23 || fraction)
  )
  const shown = found.map((time) => {
    if (!time || (time.parts.length < count && !areMinutes)) return undefined
    const size = exact(
      time.parts.reduce((all, part) => all * 60n + BigInt(part), 0n) + time.fraction
    )
    return time.isNegative ? size.neg() : size
  })
  const scale = times.reduce((most, {fraction}) => Math.max(most, fraction.length - 1), 0)
  return {
    sizes: storedLengths(cells, shown, count) ?? shown,
    write(size) {
      const [whole = '', fraction] = toFixed(size, scale).split('.')
      const all = BigInt(whole.replace('-', ''))
      const [first, ...rest] =
        count === 3 ? [all / 3600n, (all / 60n) % 60n, all % 60n] : [all / 60n, all % 60n]
      const digits = [first, ...rest.map((part) => String(part).padStart(2, '0'))].join(':')
      return (whole.startsWith('-') ? '-' : '') + digits + (fraction ? `.${fraction}` : '')
    }
  }
}

/** What a workbook holds, in the unit of the last part. `h:mm` shows 30 hours as `6:00`, and `mm:ss` drops the hours. */
function storedLengths(
  cells: readonly Cell[],
  shown: Lengths['sizes'],
  parts: number
): Lengths['sizes'] | undefined {
  const days = cells.map((cell) => storedOf(cell)?.value)
  const fits = (perDay: number): boolean =>
    shown.every((size, line) => {
      const value = days[line]
      // With its date, a time is a moment and not a length.
      if (!size || value === undefined || value > 10_000) return !size
      const turn = parts === 2 && perDay !== 1440 ? 3600 : perDay
      const off = Math.abs(value * perDay - size.valueOf()) % turn
      return Math.min(off, turn - off) < 1
    })
  const perDay = (parts === 2 ? [1440, 86_400] : [86_400]).find(fits)
  if (!perDay) return
  // A third of a day is stored with a rounding error.
  return shown.map((size, line) => size && exact(((days[line] as number) * perDay).toFixed(6)))
}
