// The value of a formula in each row.
import {quote} from '@tidymark/report'
import {
  combine,
  exact,
  Mismatch,
  type Quantity,
  quantityReader,
  type Reading,
  type Sign
} from '@tidymark/values'
import type {Formula} from './formula.ts'
import type {Values} from './read-column.ts'

type OnLoss = Parameters<typeof combine>[3]

/** A price times 2 h and the same times 30 min cannot both be meant. */
export function lossWatcher(name: string, note: Reading['note']): OnLoss {
  const sizes = new Map<string, Sign>()
  let isNoted = false
  return (sign, isClear) => {
    const first = sizes.get(sign.family) ?? sign
    sizes.set(sign.family, first)
    if (first.size !== sign.size)
      throw new Mismatch(
        `it has${sign.suffix.replace(/^\s*/, ' ')} where another cell has${first.suffix.replace(/^\s*/, ' ')}, and the formula does not say which to count in. Use one unit.`
      )
    if (!isClear && !isNoted)
      note?.(`The unit of \`${name}\` is not clear, so its results have none.`)
    isNoted ||= !isClear
  }
}

/** The function gives undefined for a row in which an operand is empty. */
export function compile(
  formula: Formula,
  operands: ReadonlyMap<string, Values>,
  onLoss: OnLoss,
  blank: number | undefined
): (line: number) => Quantity | undefined {
  if (formula.kind === 'number') {
    const [digits = '', percent] = formula.text.split(/(?=%)/)
    const scale = digits.split('.')[1]?.length ?? 0
    const amount = {
      value: digits,
      scale,
      prefix: '',
      suffix: percent ?? '',
      decimal: '.',
      group: undefined
    }
    const constant = {...quantityReader()(amount), isConstant: true}
    return () => constant
  }
  if (formula.kind === 'column') {
    const {at, isBlank} = operands.get(formula.name) as Values
    const ifBlank = blank === undefined ? undefined : {value: exact(blank), scale: 0}
    return (line) => {
      const quantity = at(line)
      if (quantity === undefined) return isBlank(line) ? ifBlank : undefined
      if (typeof quantity !== 'string') return quantity
      throw new Mismatch(
        `${quote(quantity.replaceAll('\n', '<br>'))} in \`${formula.name}\` is no number, or lacks the unit of the others. Fix it, or empty the cell.`
      )
    }
  }
  const [left, right] = [
    compile(formula.left, operands, onLoss, blank),
    compile(formula.right, operands, onLoss, blank)
  ]
  return (line) => {
    const a = left(line)
    const b = right(line)
    return a && b && combine(formula.operator, a, b, onLoss)
  }
}
