import {OptionError} from '@tidymark/options'
import {compareKeys, findColumn, type Reading, sortKeys} from '../model/index.ts'

const orders: Record<string, (order: number) => boolean> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0
}

/** The rows that meet a condition such as `price>5`. It is compared, never evaluated. */
export function filterRows<Row>(
  rows: readonly Row[],
  header: readonly string[],
  condition: string,
  textAt: (row: Row, column: number) => string,
  reading: Reading
): Row[] {
  const [, name = '', operator = '', typed = ''] =
    /^(.+?)(!=|<=|>=|==|[=<>~])\s*(.*)$/s.exec(condition) ?? []
  if (!operator) {
    throw new OptionError(
      `Unexpected \`${condition}\` in \`where\`, expected a column, one of = != < <= > >= ~, and a value.`
    )
  }
  const column = findColumn(header, name.trimEnd(), 'where')
  const value = typed.replace(/^(['"])(.*)\1$/s, '$2')
  const texts = rows.map((row) => textAt(row, column))
  if (operator === '~')
    return rows.filter((_, i) => texts[i]?.toLowerCase().includes(value.toLowerCase()))

  // The value is read with the column, so that `1.10` is a version among versions.
  const keys = sortKeys([...texts, value], reading)
  const wanted = keys.at(-1) as (typeof keys)[number]
  return rows.filter((_, index) => {
    const key = keys[index] as typeof wanted
    const order = compareKeys(key, wanted, reading.locale)
    const test = orders[operator]
    if (test) return order !== undefined && test(order)
    const isEqual = 'text' in key ? key.text.toLowerCase() === value.toLowerCase() : order === 0
    return isEqual === (operator !== '!=')
  })
}
