import {didYouMean, OptionError} from '@tidymark/options'
import {DataError} from '@tidymark/report'
import {
  areOtherNumbers,
  compareKeys,
  isPlaceholder,
  Mismatch,
  type Reading,
  readAddends,
  type SortKey,
  sortKeys,
  withoutUnit
} from '@tidymark/values'
import {type Cell, sortRows, textOfCell} from '../model/index.ts'
import type {Names} from './column-options.ts'

const methods = ['sum', 'avg', 'min', 'max', 'count']

/** The method for each column that `total` names. */
export function totalMethods(items: readonly string[], names: Names): Map<number, string> {
  const result = new Map<number, string>()
  for (const item of items) {
    const [name, method = 'sum'] = names.split(item)
    const index = names.find(name, 'total')
    if (result.has(index))
      throw new OptionError(`Unexpected \`${item}\` in \`total\`, expected each column once.`)
    if (!methods.includes(method)) {
      throw new OptionError(
        `Unexpected \`${method}\` in \`total\`, expected ${methods.join(', ')}.${didYouMean(method, methods)}`
      )
    }
    result.set(index, method)
  }
  return result
}

/** The total of the cells at some indexes, or of all: exact, and as the column writes its numbers. */
export type Total = (lines?: readonly number[], replaced?: string) => string

/** The whole column decides how its numbers are read, also where only a group of them is totalled. */
export function createTotal(
  column: readonly Cell[],
  name: string,
  method: string,
  reading: Reading,
  decimals?: number
): Total {
  const cells = column.map((cell) => textOfCell(cell).trim())
  const all = [...cells.keys()]
  if (method === 'count')
    return (lines = all) => String(lines.filter((line) => textOfCell(column[line] as Cell)).length)
  const isFilled = (line: number): boolean => !isPlaceholder(cells[line] as string)

  if (method === 'min' || method === 'max') {
    const order = [method === 'min' ? 'cell' : '-cell']
    const sorted = sortRows(
      all.filter(isFilled),
      ['cell'],
      order,
      (line) => column[line] as Cell,
      () => reading
    )
    const ranks = new Map(sorted.map((line, rank) => [line, rank]))
    return (lines = all) => {
      const best = lines.reduce(
        (least, line) => Math.min(least, ranks.get(line) ?? least),
        sorted.length
      )
      return cells[sorted[best] ?? -1] ?? ''
    }
  }

  const once = withoutRepeats(column)
  const repeat = all.find((line) => !once[line] && isFilled(line))
  if (repeat !== undefined)
    reading.note?.(
      `"${cells[repeat]}" spans several rows of \`${name}\`. Such a number counts once, in the first of them.`
    )
  const {stray, isRounded, write} = readAddends(once, reading)
  if (stray !== undefined)
    throw new DataError(
      `Unexpected "${cells[stray]?.replaceAll('\n', '<br>')}" in column \`${name}\`, expected a number to total, in a unit that the others share. Fix it, or leave the row out.`
    )
  if (isRounded && decimals === undefined)
    reading.note?.(
      `The total of \`${name}\` is of the numbers that the workbook holds, as its own would be. The rounded ones that it shows may not add up to it.`
    )
  return (lines = all, replaced = undefined) => {
    try {
      return write(lines, {isAverage: method === 'avg', decimals, replaced})
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error
      throw new DataError(
        `Unexpected mix of ${error.message} in column \`${name}\`, expected one unit to total.`
      )
    }
  }
}

/** `1,200` and `1200` are both right. `texts` are the cells that the result is of. */
export function isSameValue(
  result: string,
  typed: string,
  texts: readonly string[],
  reading: Reading
): boolean {
  // The total may name a unit that its items leave out.
  if (result === typed.trim() || result === withoutUnit(typed.trim())) return true
  if (areOtherNumbers(result, typed.trim())) return false
  const [a, b] = sortKeys([result, typed, ...texts], {...reading, note: undefined})
  return compareKeys(a as SortKey, b as SortKey) === 0
}

/** The cells with those left empty that only repeat a merged cell. */
export function withoutRepeats(cells: readonly Cell[]): Cell[] {
  const seen = new Set<object>()
  return cells.map((cell) => {
    if (typeof cell === 'string' || !cell.span) return cell
    const isRepeat = seen.has(cell.span)
    seen.add(cell.span)
    return isRepeat ? '' : cell
  })
}
