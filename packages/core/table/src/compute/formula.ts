// The grammar of `compute`: numbers, columns, + - * / and parentheses. A formula is never run as code.
import {OptionError} from '@tidymark/options'
import type {Operator} from '@tidymark/values'

export type Formula =
  | {kind: 'number'; text: string}
  | {kind: 'column'; name: string}
  | {kind: 'operation'; operator: Operator; left: Formula; right: Formula}

const longest = 1000
const tokens =
  /\[[^\]]*\]|(?:\d+(?:\.\d+)?|\.\d+)%?(?![\p{L}\p{N}_])|[\p{L}\p{N}_#][\p{L}\p{M}\p{N}_.]*|\S/gu

/** Read an item such as `Sum:Qty * [Unit price]`. It throws an `OptionError`. */
export function parseItem(item: string): {name: string; formula: Formula} {
  const [, name = '', text = ''] = /^\s*\[?([^:]*?)\]?\s*:(.*)$/s.exec(item) ?? []
  const refuse = (reason: string): never => {
    throw new OptionError(`Unexpected \`${item.slice(0, 80)}\` in \`compute\`, ${reason}`)
  }
  if (!name)
    refuse(
      'expected a name, a colon and a formula, such as `Sum:Qty * [Unit price]`. A number has a decimal point, never a comma.'
    )
  if (text.length > longest) refuse(`expected a formula of at most ${longest} characters.`)
  const rest: string[] = text.match(tokens) ?? []

  const operations = (operators: Operator[], operand: () => Formula) => (): Formula => {
    let left = operand()
    while (operators.includes(rest[0] as Operator))
      left = {kind: 'operation', operator: rest.shift() as Operator, left, right: operand()}
    return left
  }
  const sum = operations(['+', '-'], operations(['*', '/'], operand))
  function operand(): Formula {
    const token = rest.shift() ?? ''
    if (token === '-')
      return {
        kind: 'operation',
        operator: '*',
        left: {kind: 'number', text: '-1'},
        right: operand()
      }
    if (token === '(') {
      const inner = sum()
      if (rest[0] !== ')') refuseRest('`)`')
      rest.shift()
      return inner
    }
    if (/^[\d.]*\d%?$/.test(token) && token.split('.').length < 3)
      return {kind: 'number', text: token}
    if (/^\[.+\]$/s.test(token)) return {kind: 'column', name: token.slice(1, -1).trim()}
    if (/^[\p{L}\p{N}_#]/u.test(token)) return {kind: 'column', name: token}
    return refuse(
      `expected a number, a column or \`(\` ${token ? `in place of \`${token}\`` : 'at the end'}.`
    )
  }
  function refuseRest(wanted: string): never {
    const hint =
      rest[0] === '('
        ? ' There are no functions.'
        : /^[\p{L}\p{N}]/u.test(rest[0] ?? '')
          ? ' Put a name with spaces or signs in brackets: `[Unit price]`.'
          : ''
    return refuse(
      `expected ${wanted} ${rest[0] ? `in place of \`${rest[0]}\`` : 'at the end'}.${hint}`
    )
  }
  const formula = sum()
  return rest.length > 0 ? refuseRest('`+`, `-`, `*` or `/`') : {name, formula}
}

export function columnsIn(formula: Formula): string[] {
  if (formula.kind === 'operation') return [formula.left, formula.right].flatMap(columnsIn)
  return formula.kind === 'column' ? [formula.name] : []
}

/** The columns that the items of `compute` use. */
export function operandsOf(items: readonly string[]): string[] {
  return items.filter(Boolean).flatMap((item) => columnsIn(parseItem(item).formula))
}

/** The numbers that were typed in it. */
export function numbersIn(formula: Formula): string[] {
  if (formula.kind === 'operation') return [formula.left, formula.right].flatMap(numbersIn)
  return formula.kind === 'number' && formula.text !== '-1' ? [formula.text] : []
}

/** Whether it also holds for a row of totals, as `Budget - Spent` and `Spent / Budget` do, and `Qty * Price` does not. */
export function holdsForTotals(formula: Formula): boolean {
  return degreeOf(formula) <= 1
}

export function isRatio(formula: Formula): boolean {
  return degreeOf(formula) === 0 && columnsIn(formula).length > 0
}

/** The power to which the result grows when all cells double. It is NaN if there is no such power. */
function degreeOf(formula: Formula): number {
  if (formula.kind !== 'operation') return Number(formula.kind === 'column')
  const [left, right] = [degreeOf(formula.left), degreeOf(formula.right)]
  if (formula.operator === '*') return left > 0 && right > 0 ? Number.NaN : left + right
  if (formula.operator === '/') return left < right ? Number.NaN : left - right
  return left === right ? left : Number.NaN
}
