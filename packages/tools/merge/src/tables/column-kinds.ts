// What the cells of a column can say about which row is which.
import {type Count, mayBeAmount, namesTime, readCount} from '@tidymark/values'
import {indexesBy} from './match.ts'

export const withoutMarkup = (cell: string): string => cell.replace(/[*_`~]/g, '').trim()

const yesOrNo =
  /^(y(es)?|no?|true|false|on|off|x|ok|n\/?a|none|null|tbd|todo|done|ja|nein|oui|non|s[ií]|да|нет|是|否|:\w+:|[^\p{L}\p{N}]*)$/iu

/** `yes`, `✓`, `-` and their like, which any row can have. An empty cell is one too. */
export function isYesOrNo(cell: string): boolean {
  return yesOrNo.test(withoutMarkup(cell))
}

export function holdsDates(cells: readonly string[]): boolean {
  return cells.filter((cell) => namesTime(withoutMarkup(cell))).length * 2 > cells.length
}

/** For each number after the first, whether it counts on evenly from the one above. Cells without a number are passed over. */
function stepsOf(cells: readonly string[]): boolean[] {
  const counts = cells.flatMap((cell) => readCount(withoutMarkup(cell)) ?? [])
  if (counts.length * 2 < cells.length) return []
  const [first = 0, second = 0, third] = counts.map(({parts}) => parts.at(-1))
  const step = third === second + second - first ? second - first : second < first ? -1 : 1
  return counts.slice(1).map(({word, parts}, index) => {
    const above = counts[index] as Count
    const level = parts.findIndex((part, at) => part !== above.parts[at])
    // 1.3 is followed by 1.4, 1.3.1, 2 or 2.1.
    return (
      word === above.word &&
      level !== -1 &&
      parts[level] === (above.parts[level] ?? 0) + (parts.length > 1 ? 1 : step) &&
      parts.slice(level + 1).every((part) => part <= 1)
    )
  })
}

/** Whether the cells count evenly, as 1, 2, 3 or 30, 20, 10 do. */
export function countsEvenly(cells: readonly string[]): boolean {
  const steps = stepsOf(cells)
  return steps.length > 0 && steps.every(Boolean)
}

/** Running numbers and the dates of a schedule belong to a place in the table, and pass from row to row. */
export function isRunning(cells: readonly string[]): boolean {
  const steps = stepsOf(cells)
  return (steps.length > 0 && steps.filter(Boolean).length * 2 >= steps.length) || holdsDates(cells)
}

/** The index of each cell that stands once in a column, and is more than a yes or a no. */
export function uniqueCells(cells: readonly string[]): Map<string, number> {
  const unique = new Map<string, number>()
  for (const [cell, [index = 0, second]] of indexesBy(cells))
    if (second === undefined && !isYesOrNo(cell)) unique.set(cell, index)
  return unique
}

/** Whether nearly all cells of a column are different from each other. */
export function isDistinct(cells: readonly string[]): boolean {
  return uniqueCells(cells).size >= cells.length * 0.8
}

/** Whether a column holds names: words that differ from row to row, and are no amounts. */
export function holdsNames(cells: readonly string[]): boolean {
  return (
    isDistinct(cells) && cells.filter(mayBeAmount).length * 2 < cells.length && !isRunning(cells)
  )
}
