import {OptionError} from '@tidymark/options'
import {
  compareToBound,
  findMeasures,
  isMagnitude,
  isNumber,
  noteStrays,
  type Reading,
  type SortKey,
  sortKeys
} from '@tidymark/values'
import {type Cell, storedOf, textOfCell} from '../model/index.ts'
import type {Names} from './column-options.ts'

const orders: Record<string, (order: number) => boolean> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0
}

const spelling =
  'Write `a=1, b>2` where all must hold, `os in linux|win` where one of several may, and `name~text` for a part. The operators are = != < <= > >= ~, `in` and `not in`.'

interface Condition {
  column: number
  operator: string
  /** As typed. */
  value: string
}

/** For each row, whether it meets a condition such as `price>5`. That is compared, never evaluated. */
export function testRows(
  rows: readonly Cell[][],
  text: string,
  names: Names,
  readingOf: (column: number) => Reading
): boolean[] {
  const condition = parseCondition(text, names)
  const {column, operator, value} = condition
  const cells = rows.map((row) => textOfCell(row[column] as Cell))
  // A number is compared as it is shown: `10%` is no 0.1 to whoever writes the condition.
  const dated = rows.map((row, line) =>
    storedOf(row[column] as Cell)?.isDate ? (row[column] as Cell) : (cells[line] as string)
  )
  const values = (operator.endsWith('in') ? value.split('|') : [value]).map((choice) =>
    choice.trim().replace(/^(['"])(.*)\1$/s, '$2')
  )
  const found = compare(dated, operator, values, readingOf(column))
  if (!found.includes(true) && looksForeign(condition, cells))
    throw new OptionError(
      `Unexpected \`${text}\` in \`where\`: no row has such a value, and it reads like another language. ${spelling}`
    )
  return operator === '!=' || operator === 'not in' ? found.map((is) => !is) : found
}

function parseCondition(text: string, names: Names): Condition {
  const [, typed = '', operator = '', value = ''] =
    /^(.+?)(!=|<=|>=|==|[=<>~])(.*)$/s.exec(text) ?? []
  const name = typed.trimEnd()
  const words = Array.from(text.matchAll(/\s(not\s+)?in(?=\s)/gi))
  // `built in=yes` and `note=built in 2020` have no operator `in`.
  const word =
    operator && names.has(name)
      ? undefined
      : (words.find(({index}) => names.has(text.slice(0, index).trim())) ??
        (operator ? undefined : words[0]))
  if (word) {
    const column = names.find(text.slice(0, word.index).trim(), 'where')
    return {
      column,
      operator: word[1] ? 'not in' : 'in',
      value: text.slice(word.index + word[0].length)
    }
  }
  if (operator) return {column: names.find(name, 'where'), operator, value}
  throw new OptionError(
    `Unexpected \`${text}\` in \`where\`, expected a column, an operator and a value. ${spelling}`
  )
}

/** `!=` and `not in` are tested as their opposites. */
function compare(column: Cell[], operator: string, values: string[], reading: Reading): boolean[] {
  const cells = column.map(textOfCell)
  const lower = values.map((value) => value.toLowerCase())
  if (operator === '~') return cells.map((cell) => cell.toLowerCase().includes(lower[0] as string))
  // `Jan-26` is the date that the workbook shows so.
  const typed = (reading.type && reading.type !== 'number' ? values : withUnit(values, cells)).map(
    (value, index) =>
      column.find((cell) => storedOf(cell) && textOfCell(cell).toLowerCase() === lower[index]) ??
      value
  )
  // The values are read with the column, so that `1.10` is a version among versions.
  const keys = sortKeys([...column, ...typed], reading)
  const wanted = keys.splice(cells.length)
  const test = orders[operator]
  if (test) noteStrays(keys, reading, 'its row is left out')
  const meets = (key: SortKey, bound: SortKey, index: number): boolean => {
    if (!test && 'text' in key) return key.text.toLowerCase() === lower[index]
    const order = compareToBound(key, bound, reading.locale)
    return order !== undefined && (test ? test(order) : order === 0)
  }
  return keys.map(
    (key, line) =>
      wanted.some((bound, index) => meets(key, bound, index)) ||
      ((test?.(0) ?? true) &&
        lower.includes((cells[line] as string).toLowerCase()) &&
        key.kind === 'date')
  )
}

/** Among cells such as `1.5 ms`, `2` is `2 ms`. */
function withUnit(values: string[], cells: string[]): string[] {
  const isBare = (value: string): boolean => isNumber(value) && /[1-9]/.test(value)
  const measures = values.some(isBare) ? findMeasures(cells.map((cell) => cell.trim())) : undefined
  const [first, ...others] = measures?.filter((measure) => measure !== undefined) ?? []
  if (!first || isMagnitude(first.suffix)) return values
  if (others.some(({unit}) => unit.size !== first.unit.size)) {
    const value = values.find(isBare)
    throw new OptionError(
      `Unexpected \`${value}\` in \`where\`: its column has several units. Add one, as in \`${value}${first.suffix}\`.`
    )
  }
  return values.map((value) => (isBare(value) ? value + first.suffix : value))
}

/** Whether a condition is SQL or a program's. `genre=Rock and Roll` is neither. */
function looksForeign({operator, value}: Condition, cells: string[]): boolean {
  if (/(\s(and|or)\s|&&|\|\|).*([=<>~]|\sin\s)/is.test(value)) return true
  if (/^(<>|=[<>~]|[=!]==|<<|>>)\s*\S/.test(operator + value)) return true
  if (operator.endsWith('in')) return /^\s*[([]/.test(value)
  const known = new Set(cells.map((cell) => cell.trim().toLowerCase()))
  const parts = value.split(/\sor\s|\|+/i).map((part) => part.trim().toLowerCase())
  const isPattern = operator !== '!=' && /^\s*['"]?[*%]\p{L}|\p{L}\.?[*%]['"]?$/u.test(value)
  return (
    isPattern || (parts.length > 1 && parts.every(Boolean) && parts.some((part) => known.has(part)))
  )
}
