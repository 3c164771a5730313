// The rows that a key, a plain label or a workbook's formula declares to be totals.
import {mayBeAmount} from '@tidymark/values'
import {type Label, plainLabel} from './labels.ts'
import {type RoleKeys, type Rows, trimmedAt} from './rows.ts'

export interface Declared {
  /** The lowest row that says that it is the total. Its place or its numbers may yet speak against that. */
  total: number | undefined
  subtotals: number[]
  /** The totalled columns, or all if there are none. */
  summed: number[]
  /** The rows that a workbook's formula works out from others. */
  formulas: Set<number>
  /** The last row that is more than a remark such as "Prices of May". */
  end: number
  areAbove: boolean
  /** `subtotals` has `none`: the rows that it does not name are items. */
  isClosed: boolean
  /** A row with at most one filled cell, which is no number to total. */
  isHeading(line: number): boolean
  /** The columns in which a row may have a number to total. */
  amountsAt(line: number): number[]
}

export function findDeclared(rows: Rows, labels: readonly Label[], keys: RoleKeys): Declared {
  const {methods, subtotals: named} = keys
  const lines = [...labels.keys()]
  const all = [...rows.header.keys()]
  const summed = methods?.size ? [...methods.keys()] : all
  const labelAt = (line: number): Label => labels[line] as Label
  const isHeading = (line: number): boolean =>
    all.length > 1 &&
    all.every((column) => column === labelAt(line).column || !trimmedAt(rows, line, column))
  const amountsAt = (line: number): number[] =>
    summed.filter((column) => {
      const text = trimmedAt(rows, line, column)
      return (
        column !== labelAt(line).column &&
        /\p{Nd}/u.test(text) &&
        (Boolean(methods?.size) || mayBeAmount(text))
      )
    })
  const isClosed = Boolean(named?.some((name) => plainLabel(name) === 'none'))
  // Without `total`, a row without a number is no total: in a table of fields, `total` is a name like any other.
  const mayBeSum = (line: number): boolean => Boolean(methods) || amountsAt(line).length > 0
  const isAveraged =
    Boolean(methods?.size) && [...(methods?.values() ?? [])].every((method) => method === 'avg')

  const formulas = new Set<number>()
  if (rows.origin !== 'typed')
    for (const line of lines)
      for (const column of all) {
        const cell = rows.cellAt(line, column)
        if (typeof cell !== 'string' && cell.isTotal) formulas.add(line)
      }
  const end = lines.findLastIndex(
    (line) => !isHeading(line) || labelAt(line).word || labelAt(line).key
  )
  let subtotals = lines.filter((line) => {
    const {key, word} = labelAt(line)
    return (key ? key === 'subtotals' : word === 'subtotal' && !isClosed) && mayBeSum(line)
  })
  const isTotal = (line: number): boolean => {
    const {key, word, column} = labelAt(line)
    // With `subtotals=Total`, the last of two such rows in a row is still the total.
    if (key === 'subtotals') return word === 'total' && line === end && subtotals.includes(line - 1)
    if (key || word === 'total') return mayBeSum(line)
    if (word === 'average') return isAveraged && line === end
    const amounts = column === -1 && line > 0 ? amountsAt(line) : []
    return amounts.length > 0 && amounts.every((at) => rows.isBoldAt(line, at))
  }
  let total = lines.findLast(isTotal)
  const top = lines.find((line) => !isHeading(line) || subtotals.includes(line))
  const [only, second] = subtotals
  if (only !== undefined && second === undefined && !labelAt(only).key) {
    // A table may end in its one "Subtotal". One that starts with it, as a bill does, has it from elsewhere.
    if (only === end && only !== top) total ??= only
    if (only === top) subtotals = []
  }
  subtotals = subtotals.filter((line) => line !== total)
  const areAbove = top !== undefined && subtotals[0] === top
  return {total, subtotals, summed, formulas, end, areAbove, isClosed, isHeading, amountsAt}
}
