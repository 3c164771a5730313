// Lengths of time such as `1:30`. Hours with minutes add up just as minutes with seconds do.
import {type Cell, DataError, storedOf, textOfCell} from '../model/index.ts'

export const isTime = (text: string): boolean => /^[-−+]?\d+(:[0-5]\d){1,2}$/.test(text)

export function addUpTimes(cells: readonly Cell[], name: string, isAverage: boolean): string {
  const texts = cells.map((cell) => textOfCell(cell).trim())
  const times = texts.map((text) => text.replace(/^\D/, '').split(':').map(Number))
  const [{length} = []] = times
  const odd = texts.find((_, index) => times[index]?.length !== length)
  if (odd)
    throw new DataError(
      `Unexpected mix of ${texts[0]} and ${odd} in column \`${name}\`, expected all times with seconds, or none.`
    )
  const shown = times.map(
    (parts, index) =>
      parts.reduce((all, part) => all * 60 + part) * (/^[-−]/.test(texts[index] as string) ? -1 : 1)
  )
  const sum = (storedTimes(cells, shown, length) ?? shown).reduce((total, time) => total + time, 0)
  const value = Math.round(isAverage && times.length > 0 ? sum / times.length : sum)
  const parts = Array.from({length}, (_, index) => {
    const part = Math.floor(Math.abs(value) / 60 ** (length - 1 - index))
    return index === 0 ? part : String(part % 60).padStart(2, '0')
  })
  return (value < 0 ? '-' : '') + parts.join(':')
}

/** What a workbook holds, in the unit of the last part. `h:mm` shows 30 hours as `6:00`, and `mm:ss` drops the hours. */
function storedTimes(cells: readonly Cell[], shown: number[], parts: number): number[] | undefined {
  const days = cells.flatMap((cell) => storedOf(cell)?.value ?? [])
  // With its date, a time is a moment and not a length.
  if (days.length < cells.length || days.some((value) => value > 10_000)) return
  const fits = (perDay: number): boolean =>
    days.every((value, index) => {
      const turn = parts === 2 && perDay !== 1440 ? 3600 : perDay
      const off = Math.abs(value * perDay - (shown[index] as number)) % turn
      return Math.min(off, turn - off) < 1
    })
  const perDay = (parts === 2 ? [1440, 86_400] : [86_400]).find(fits)
  return perDay ? days.map((value) => value * perDay) : undefined
}
