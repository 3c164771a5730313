// A column whose cells are added up. A result is exact, and written as the cells are.
import {type Cell, type Reading, textOfCell} from './cell.ts'
import {readLengths} from './clocks.ts'
import {isExactDuration, readDurations, writeDuration} from './durations.ts'
import {
  type Exact,
  exact,
  exactScale,
  inLastDecimals,
  inWholeUnits,
  type Multiples,
  rounded,
  sumOf
} from './exact.ts'
import {readFractions, writeFraction} from './fractions.ts'
import {readMagnitudes} from './magnitudes.ts'
import {Mismatch} from './mismatch.ts'
import {type Amount, isPlaceholder, isUsual, readAmount, shapeOf, sizeOf} from './numbers.ts'
import {withoutFootnote, withoutRemark} from './remarks.ts'
import {exactAmounts} from './stored-amounts.ts'
import {notationOf, writeAmount} from './write-amount.ts'

export interface SumOptions {
  isAverage?: boolean
  decimals?: number | undefined
  /** The text that the result replaces. It shows the grouping where the cells are too small to. */
  replaced?: string | undefined
}

/** `units` has the value of each cell that has one. */
export interface Addends extends Multiples {
  /** The index of the first cell that is neither a value nor empty. */
  stray: number | undefined
  /** Some values are a workbook's, and have digits that their cells do not show. */
  isRounded?: boolean
  /** Half of a cell's last decimal, by which it may have been rounded. */
  roundingAt?(line: number): Exact | undefined
  /** The sum of the cells at some indexes. It throws a `Mismatch` on mixed units. */
  write(lines: readonly number[], options: SumOptions): string
}

type Reader = Omit<Addends, 'stray'>

/** Of the ways to read the column, the first that leaves the fewest cells unread. */
export function readAddends(cells: readonly Cell[], reading: Reading): Addends {
  if (cells.every(isUsual)) return {...ofUsual(cells, reading), stray: undefined}
  const texts = cells.map((cell) => textOfCell(cell).trim())
  const straysOf = ({units}: Reader): number[] =>
    [...texts.keys()].filter(
      (line) => units[line] === undefined && !isPlaceholder(texts[line] as string)
    )
  let best = ofAmounts(exactAmounts(cells, reading), reading)
  let strays = straysOf(best)
  for (const read of [ofLengths, ofMagnitudes, ofDurations, ofFractions, ofRemarked]) {
    const other = strays.length > 0 ? read(texts, reading, cells) : undefined
    const fewer = other && straysOf(other)
    if (fewer && fewer.length < strays.length) [best, strays] = [other, fewer]
  }
  return {...best, stray: strays[0]}
}

/** Such cells differ from each other in few ways, so one of each shape is read for all that have it. */
function ofUsual(cells: readonly string[], reading: Reading): Reader {
  const samples: string[] = []
  const known = new Map<number, number>()
  const shapes = cells.map((cell) => {
    const shape = shapeOf(cell)
    if (!known.has(shape)) known.set(shape, samples.push(cell) - 1)
    return known.get(shape) as number
  })
  const amounts = exactAmounts(samples, reading)
  const scale = Math.max(0, ...amounts.map((amount) => amount?.scale ?? 0))
  return ofAmounts(
    shapes.map((shape) => amounts[shape]),
    reading,
    inLastDecimals(cells, scale)
  )
}

function ofSizes(sizes: (Exact | undefined)[], write: (size: Exact) => string): Reader {
  const multiples = inWholeUnits(sizes)
  return {
    ...multiples,
    write(lines, {isAverage}) {
      const {sum, count} = sumOf(multiples, lines)
      if (isAverage && count === 0) return ''
      return write(isAverage ? sum.div(count) : sum)
    }
  }
}

function ofLengths(_: string[], __: Reading, cells: readonly Cell[]): Reader | undefined {
  const lengths = readLengths(cells)
  return lengths && ofSizes(lengths.sizes, lengths.write)
}

/** Where a column only sorts by a guess, as with `5m` beside `30`, it is not added up. */
function ofMagnitudes(texts: string[], reading: Reading): Reader | undefined {
  let isGuess = false
  const note = (): void => {
    isGuess = true
  }
  const amounts = readMagnitudes(texts.map(withoutFootnote), {
    ...reading,
    hasDecimalPoint: !reading.locale,
    note
  })
  return amounts && !isGuess ? ofAmounts(amounts, reading) : undefined
}

function ofDurations(texts: string[]): Reader | undefined {
  const cells = texts.map((text) => (isExactDuration(text) ? text : ''))
  const sizes = readDurations(cells, {})
  const read = cells.filter((_, line) => sizes?.[line])
  return sizes && ofSizes(sizes, (size) => writeDuration(size, read))
}

function ofFractions(texts: string[]): Reader | undefined {
  const sizes = readFractions(texts)
  return sizes && ofSizes(sizes, (size) => writeFraction(size, texts))
}

const doubts = /^[~≈] ?(?=\p{Sc}?\d)|(?<=\d[kKMB]?)\+$/gu

/** `~5` and `100+` pass their doubt on to the sum. `▼ 2` is -2, and `1,200 (55%)` is 1200. */
function ofRemarked(texts: string[], reading: Reading): Reader | undefined {
  // On its own, ▲ is the minus of Japanese accounts.
  const up = texts.some((text) => text.startsWith('▼')) ? /^[▲↑] ?(?=\d)/ : /^↑ ?(?=\d)/
  const bare = texts.map((text) =>
    withoutRemark(text)
      .replace(doubts, '')
      .replace(up, '')
      .replace(/^[▼↓] ?-?(?=\d)/, '-')
  )
  if (bare.every((text, line) => text === texts[line])) return
  const inner = readAddends(bare, reading)
  const remarked = texts.find(
    (text, line) => inner.units[line] !== undefined && withoutRemark(text) !== text
  )
  if (remarked) reading.note?.(`"${remarked}" counts by what stands before the brackets.`)
  return {
    ...inner,
    write(lines, options) {
      const marks = lines.flatMap(
        (line) => withoutRemark(texts[line] as string).match(doubts) ?? []
      )
      const before = marks.find((mark) => mark !== '+') ?? ''
      return before + inner.write(lines, options) + (marks.includes('+') ? '+' : '')
    }
  }
}

function ofAmounts(
  amounts: (Amount | undefined)[],
  {locale}: Reading,
  multiples = inWholeUnits(amounts.map((amount) => amount && sizeOf(amount)))
): Reader {
  return {
    ...multiples,
    isRounded: amounts.some((amount) => amount?.isRounded),
    roundingAt(line) {
      const amount = amounts[line]
      const mayBeRounded = amount && (amount.scale > 0 || amount.isRounded)
      return mayBeRounded ? sizeOf({...amount, value: `5e-${amount.scale + 1}`}) : undefined
    },
    write(lines, options) {
      const {sum, count} = sumOf(multiples, lines)
      if (count === 0) return options.isAverage ? '' : '0'
      const spellings = [...new Set(lines.map((line) => amounts[line]))].filter(
        (one) => one !== undefined
      )
      return writeSum(sum, options.isAverage ? count : 1, spellings, options, locale)
    }
  }
}

/** Writes `size / count` as the `amounts` are written. */
function writeSum(
  size: Exact,
  count: number,
  all: Amount[],
  {isAverage, decimals, replaced}: SumOptions,
  locale: string | undefined
): string {
  // `$0` needs no unit beside `$10k`.
  const amounts = all.some(({unit}) => unit)
    ? all.filter(({unit, value}) => unit || Number(value) !== 0)
    : all
  const sign = ({prefix, suffix, unit}: Amount): string =>
    `${prefix}${unit?.family ?? suffix}`.trim()
  const first = amounts.find(sign) ?? (amounts[0] as Amount)
  const usual = sign(first)
  const odd = amounts.find((amount) => ![usual, ''].includes(sign(amount)))
  if (odd) {
    const [a, b] = [first, odd].map(({prefix, suffix}) => `${prefix}${suffix}`.trim())
    throw new Mismatch(`${a} and ${b}`)
  }

  const model = first.unit ? chooseUnit(amounts, size, count) : first
  const sum = model.unit ? rounded(size.div(exact(model.unit.size)), model.scale + 6) : size
  const typedScale = amounts.reduce(
    (most, {scale, unit}) => (unit?.size === model.unit?.size ? Math.max(most, scale) : most),
    0
  )
  const value = isAverage
    ? rounded(sum.div(count), decimals ?? Math.max(typedScale, 2))
    : amounts.some(({isRounded}) => isRounded)
      ? rounded(sum, Math.max(typedScale, decimals ?? 0))
      : sum
  const notation = notationOf(amounts, locale)
  const before = readAmount(replaced ?? '', notation.decimal === ',' ? ',' : '.')
  // The average of 1 and 2 needs a digit that the column does not have.
  return writeAmount(
    value,
    exactScale(value, typedScale, 100) ?? typedScale,
    before?.group && !notation.group
      ? notationOf([...amounts, {...before, scale: 0}], locale)
      : notation,
    // Often only the total has the currency.
    !usual && before && /\p{Sc}/u.test(before.prefix + before.suffix)
      ? before
      : {prefix: first.prefix, suffix: model.suffix}
  )
}

/** A cell with the largest unit in which the result is 1 or more and exact: 1 h and 20 min are 80 min. */
function chooseUnit(amounts: Amount[], sum: Exact, count: number): Amount {
  const bySize = new Map<number, Amount>()
  for (const amount of amounts) {
    const size = amount.unit?.size
    // Of `1 day` and `2 days`, the plural.
    if (size && amount.suffix.length > (bySize.get(size)?.suffix.length ?? -1))
      bySize.set(size, amount)
  }
  const sizes = [...bySize.keys()].sort((a, b) => b - a)
  const suits = (size: number): boolean => {
    const value = sum.div(exact(size))
    return value.abs().gte(count) && exactScale(value, 0, 6) !== undefined
  }
  return bySize.get(sizes.find(suits) ?? (sizes.at(-1) as number)) as Amount
}
