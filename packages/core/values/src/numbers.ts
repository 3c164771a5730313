import {type Cell, type Reading, textOfCell} from './cell.ts'
import {scriptOf, withLatinDigits} from './digits.ts'
import {type Exact, exact} from './exact.ts'
import {type Unit, unitOf} from './units.ts'

/** How the digits of a number are written. */
export interface Notation {
  decimal: string
  /** The thousands separator, if it has one. */
  group: string | undefined
  /** True for `1,25,000`, and false for `125,000`. Smaller numbers do not show it. */
  hasLakhs?: boolean | undefined
  /** The code point of 0, for digits of another script. */
  script?: number | undefined
}

/** A number, money, a percentage or a measure, and how it was written. */
export interface Amount extends Notation {
  /** Such as `-1200.50`. */
  value: string
  /** Digits after the decimal separator. */
  scale: number
  prefix: string
  suffix: string
  /** What the suffix of a measure stands for. */
  unit?: Unit
  /** `value` has digits, or a sign, that the cell does not show. */
  isRounded?: boolean
}

/** An amount in the smallest unit of its family. */
export function sizeOf({value, unit}: Amount): Exact {
  return unit ? exact(value).mul(exact(unit.size)) : exact(value)
}

const code = 'USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|CZK|BRL|kr|zł|Kč|元|円'
const pattern = new RegExp(
  `^([-+−]?)((?:[A-Z]{0,2}\\p{Sc}|${code})\\s?)?([-+−]?)(\\.?\\d(?:[\\d.,'’ \u00A0\u202F]*\\d)?)([eE][-+]?\\d{1,3})?(\\s?(?:[%‰\\p{Sc}]|${code}))?$`,
  'u'
)
const digitsWith = {
  '.': /^(?:\d*|[1-9]\d{0,2}([^\d.])(?:\d{2,3}\1)*\d{3})(?:\.(\d+))?$/,
  ',': /^(?:\d+|[1-9]\d{0,2}([^\d,])(?:\d{2,3}\1)*\d{3})(?:,(\d+))?$/
}

type Decimal = keyof typeof digitsWith

const accountingZero = new RegExp(
  `^(?:((?:[A-Z]{0,2}\\p{Sc}|${code}) ?)[-–]|[-–]( ?(?:\\p{Sc}|${code})))$`,
  'u'
)
const raised = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'

/** `$-` is `$0`, `$(5)` is `($5)`, and `1.5×10⁶` is `1.5e6`. */
function plainSpelling(typed: string): string {
  if (/^[\w.,]*$/.test(typed)) return typed
  const [power, factor = '1', exponent = ''] =
    /^(?:(.+?) ?[×x·] ?)?10(⁻?[⁰¹²³⁴-⁹]{1,3})$/.exec(typed) ?? []
  if (power)
    return `${factor}e${Array.from(exponent, (digit) => '0123456789-'[raised.indexOf(digit)]).join('')}`
  if (/[０-９]/.test(typed)) return typed.normalize('NFKC')
  if (typed.endsWith(')')) return typed.replace(/^(\D{1,5}?)\((?=\d)/, '($1')
  return /\d/.test(typed)
    ? typed
    : typed.replace(accountingZero, (_, before = '', after = '') => `${before}0${after}`)
}

/** Most numbers are this plain, and need none of the patterns. */
const usual = /^-?[$€£]?(?:\d{1,30}(?:\.\d{1,30})?|[1-9]\d{0,2}(?:,\d{3}){1,9}\.\d{1,30})$/

export function readUsual(typed: string): Amount {
  const start = Number(typed[0] === '-')
  const prefix = /\d/.test(typed.charAt(start)) ? '' : typed.charAt(start)
  const point = typed.indexOf('.')
  const value = prefix ? typed.slice(0, start) + typed.slice(start + 1) : typed
  const scale = point === -1 ? 0 : typed.length - point - 1
  const amount: Amount = {value, scale, prefix, suffix: '', decimal: '.', group: undefined}
  if (!typed.includes(',')) return amount
  amount.value = value.replaceAll(',', '')
  amount.group = ','
  if (amount.value.indexOf('.') - start > 5) amount.hasLakhs = false
  return amount
}

/** Usual cells with one shape have the same currency, grouping, length and decimals. `usual` keeps their length under 128. */
export function shapeOf(cell: string): number {
  const start = Number(cell[0] === '-')
  const marks = '$€£'.indexOf(cell.charAt(start)) * 4 + start * 2 + Number(cell.includes(','))
  return (marks * 128 + cell.length) * 128 + cell.indexOf('.')
}

/** Whether a cell is empty, or a number that reads the same in any column. */
export function isUsual(cell: Cell): cell is string {
  return cell === '' || (typeof cell === 'string' && usual.test(cell) && cell.at(-4) !== '.')
}

export function readAmount(typed: string, decimal: Decimal): Amount | undefined {
  if (decimal === '.' && usual.test(typed)) return readUsual(typed)
  const isArabic = /[٫٬]/.test(typed)
  if (isArabic && decimal === ',') return
  const text = withLatinDigits(plainSpelling(typed))
  // Accountants write -5 as (5).
  const isBracketed = text.startsWith('(') && text.endsWith(')')
  const match = pattern.exec(isBracketed ? text.slice(1, -1) : text)
  if (!match) return
  const [, early, prefix = '', late, digits = '', exponent = '', suffix = ''] = match
  const parts = digitsWith[decimal].exec(digits)
  if (!parts || (early && late)) return
  const [, group, fraction = ''] = parts
  const inner = group ? digits.split(group).slice(1, -1) : []
  const hasPairs = inner.some(({length}) => length === 2)
  // `10.10.100` is a version or an address, and `10 20 300` are three numbers.
  if (hasPairs && group !== ',') return
  const sign = isBracketed || /[-−]/.test(`${early}${late}`) ? '-' : ''
  const whole = digits.slice(0, digits.length - fraction.length).replace(/\D/g, '') || '0'
  const value = `${sign}${whole}${fraction && '.'}${fraction}${exponent}`
  const scale = Math.max(0, fraction.length - Number(exponent.slice(1)))
  const amount: Amount = {value, scale, prefix, suffix, decimal, group}
  if (group && whole.length > 5) amount.hasLakhs = hasPairs
  if (text === typed) return amount
  amount.script = scriptOf(typed)
  if (typed.includes('٪')) amount.suffix = suffix.replace('%', '٪')
  return isArabic ? {...amount, decimal: '٫', group: group && '٬'} : amount
}

export function isNumber(text: string): boolean {
  return usual.test(text) || Boolean(readAmount(text, '.') ?? readAmount(text, ','))
}

/** Whether two cells differ in any column: one is empty, or both are numbers with other digits. */
export function areOtherNumbers(a: string, b: string): boolean {
  if (a === '' || b === '') return a !== b
  const digitsOf = (text: string): string => text.replace(/\D/g, '').replace(/^0+|0+$/g, '')
  return (
    [a, b].every((text) => /^[\d\s.,\p{Sc}-]+$/u.test(text) && isNumber(text)) &&
    digitsOf(a) !== digitsOf(b)
  )
}

/** Whether a cell on its own may be an amount: a number with a short or a known unit, or no word at all. */
export function mayBeAmount(text: string): boolean {
  if (/^\P{L}*(\p{Nd}\s?\p{L}{1,3})?\P{L}*$/u.test(text) || isNumber(text)) return true
  const [, number = '', suffix = ''] = measurePattern.exec(text) ?? []
  return isNumber(number) && !unitOf(suffix).family.startsWith('"')
}

/** What people type in a column of numbers where there is none. */
export function isPlaceholder(text: string): boolean {
  return /^(|[-–—?]|n\/?a)$/i.test(text)
}

export function isNumberColumn(cells: readonly Cell[]): boolean {
  const fits = (cell: Cell): boolean =>
    isNumber(textOfCell(cell)) || isPlaceholder(textOfCell(cell))
  return cells.every(fits) && cells.some((cell) => isNumber(textOfCell(cell)))
}

interface Measure {
  number: string
  suffix: string
  unit: Unit
}

/** A column's cells such as `1.5 ms`, if all its numbers but 0 have a unit, and of one family. */
export function findMeasures(cells: readonly string[]): (Measure | undefined)[] | undefined {
  const units = new Map<string, Unit>()
  const measures: (Measure | undefined)[] = []
  let family: string | undefined
  const hasLengths = cells.some((cell) => /\d ?[mck]m$/.test(cell))
  for (const cell of cells) {
    if (/[1-9]/.test(cell) && isNumber(cell)) return
    const [, number = '', suffix = ''] = measurePattern.exec(cell) ?? []
    if (!suffix || !isNumber(number)) {
      measures.push(undefined)
      continue
    }
    const unit = units.get(suffix) ?? unitOf(suffix, hasLengths)
    units.set(suffix, unit)
    family ??= unit.family
    if (unit.family !== family) return
    measures.push({number, suffix, unit})
  }
  return family ? measures : undefined
}

const measurePattern = /^(.{0,40}\p{Nd})(\s?[\p{L}°×/][\p{L}\p{M}°²³·/ ]{0,23}\.?)$/u

/** `500` for `500 days`. */
export const withoutUnit = (cell: string): string => measurePattern.exec(cell)?.[1] ?? cell

/** The numbers of a column. A unit that they share is their suffix. */
export function readAmounts(cells: readonly string[], reading: Reading): (Amount | undefined)[] {
  const measures = findMeasures(cells)
  if (!measures) return readNumbers(cells, reading)
  const numbers = cells.map((cell, index) => measures[index]?.number ?? cell)
  return readNumbers(numbers, reading).map((amount, index) => {
    const measure = measures[index]
    return amount && measure
      ? {...amount, suffix: amount.suffix + measure.suffix, unit: measure.unit}
      : amount
  })
}

/** Cells that can only be read in one way decide about `1.200`. */
function readNumbers(cells: readonly string[], reading: Reading): (Amount | undefined)[] {
  const withPoint = cells.map((cell) => readAmount(cell, '.'))
  const withComma = cells.map((cell, i) =>
    // Beside a decimal comma, a point stands before three digits.
    /,|\.\p{Nd}{3}/u.test(cell)
      ? readAmount(cell, ',')
      : cell.includes('.')
        ? undefined
        : withPoint[i]
  )
  let votes = 0
  let unclear: number | undefined
  for (const [index, point] of withPoint.entries()) {
    const comma = withComma[index]
    if (point && comma && point.value !== comma.value) unclear ??= index
    else votes += Number(Boolean(point)) - Number(Boolean(comma))
  }
  const {locale, hasDecimalPoint, hasDecimalComma} = reading
  const isGuess = votes === 0 && unclear !== undefined && !hasDecimalPoint && !hasDecimalComma
  const isComma =
    votes < 0 ||
    (votes === 0 && hasDecimalComma) ||
    (votes === 0 &&
      !hasDecimalPoint &&
      locale !== undefined &&
      /,/.test((0.5).toLocaleString(locale)))
  const sample = withPoint[unclear ?? -1]
  if (isGuess && !locale && !/[$£¥]/.test(sample?.prefix ?? '')) {
    reading.note?.(
      `"${cells[unclear as number]}" was read as ${sample?.value}. If this data has decimal commas, set \`locale\`, such as \`locale=de\`.`
    )
  }
  const [first, second] = isComma ? [withComma, withPoint] : [withPoint, withComma]
  return first.map((amount, index) => {
    const chosen = amount ?? second[index]
    return chosen && isComma && chosen.scale === 0 ? {...chosen, decimal: ','} : chosen
  })
}
