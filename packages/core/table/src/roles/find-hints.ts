// The rows that may be totals, by their looks or by their numbers.
import {hasWord, isLargest} from './find-looks.ts'
import {plainSums, sumsAmong} from './find-sums.ts'
import {plainLabel} from './labels.ts'
import {linesIn, type NumberColumn} from './number-column.ts'
import type {Look, Roles} from './rows.ts'
import type {Table} from './table.ts'

/** In a typed table of at most so many rows, each sum of neighbours is a hint. In a longer one, many are chance. */
const shortTable = 16

export function findHints(table: Table, roles: Roles, looks: Map<number, Look>): void {
  const {rows, keys, labelAt, declared, columns} = table
  const {methods} = keys
  // Data has its subtotals dropped when it is sorted, so without `total` their numbers have to confirm the label.
  if (!methods && rows.origin !== 'typed')
    for (const line of declared.subtotals.filter(
      (at) => !labelAt(at).key && !declared.formulas.has(at)
    )) {
      roles.subtotals.delete(line)
      looks.set(line, 'ends in word')
    }
  const isDeclared = (line: number): boolean => line === roles.total || roles.subtotals.has(line)
  const isShort = rows.origin === 'typed' && rows.height <= shortTable
  /** In how many columns each row adds up. */
  const sums = new Map<number, number>()
  const above = new Set<number>()
  for (const column of columns) {
    const marked =
      looks.size > 0
        ? sumsAmong(
            column,
            isDeclared,
            (line) => looks.has(line),
            (line) => looks.get(line)
          )
        : new Map<number, boolean>()
    const plain =
      methods?.size && !declared.isClosed
        ? plainSums(column, (line) => isDeclared(line) || marked.has(line), !isShort)
        : undefined
    for (const [line, isAbove] of marked) if (isAbove) above.add(line)
    roles.chance ??= plain?.chance
    for (const line of new Set([...marked.keys(), ...(plain?.lines ?? [])]))
      sums.set(line, (sums.get(line) ?? 0) + 1)
  }

  const items =
    looks.size > 0 ? linesIn({from: 0, to: rows.height}, (line) => !isDeclared(line)) : []
  for (const line of [...new Set([...looks.keys(), ...sums.keys()])].sort((a, b) => a - b)) {
    const {text, word} = labelAt(line)
    const look = looks.get(line)
    const filled = columns.filter((column) => column.hasNumber(line)).length
    const matches = sums.get(line) ?? 0
    // In a wide table, some column adds up by chance.
    const isSum = matches > 0 && (Boolean(methods) || hasWord(look) || matches * 2 >= filled)
    const isPlainWord = word === 'total' || word === 'subtotal'
    if (filled === 0 || isDeclared(line)) continue
    if (declared.isClosed) {
      const isUnder = look === 'average' && line > (declared.total ?? line)
      const problem =
        word === 'subtotal' && isSum ? '`subtotals` says that there is none' : undefined
      if (isUnder || problem) roles.unclear.set(line, {label: text, look, isSum, problem})
    } else if (isPlainWord && isSum && !methods) roles.subtotals.set(line, undefined)
    else if (isSum || isHintAlone(table, line, look, items))
      roles.unclear.set(line, {label: text, look, isSum, isAbove: above.has(line)})
  }
  if (!methods) checkNamesakes(table, roles)
}

/** Whether a look counts where the numbers do not add up. */
function isHintAlone(
  {rows, keys, labelAt, columns}: Table,
  line: number,
  look: Look | undefined,
  items: readonly number[]
): boolean {
  if (!keys.methods) return look === 'ends in word' && !labelAt(line).word
  if (rows.origin === 'program') return false
  return look !== 'all' || columns.some((column) => isLargest(column, line, items))
}

/** Of several rows that all say "Total", the last may be that of its group too. */
function checkNamesakes({labelAt, columns}: Table, roles: Roles): void {
  const {total, subtotals} = roles
  if (total === undefined || labelAt(total).key || subtotals.has(total - 1)) return
  const name = plainLabel(labelAt(total).text)
  if (![...subtotals.keys()].some((line) => plainLabel(labelAt(line).text) === name)) return
  const isGrand = (column: NumberColumn): boolean =>
    column.units[total] !== 0n &&
    column.units[total] === column.sums((line) => !subtotals.has(line))({from: 0, to: total})
  if (columns.some(isGrand)) return
  subtotals.set(total, undefined)
  roles.total = undefined
}
