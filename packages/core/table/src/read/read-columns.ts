// Columns that a command has lined up with spaces, with or without lines around them.

import {DataError} from '@tidymark/report'
import type {Data} from '../model/data.ts'
import {stripStyles} from '../render/ansi.ts'
import {displayWidth} from '../render/display-width.ts'
import {fromGrid} from './from-grid.ts'
import type {ReadOptions} from './options.ts'

interface Line {
  text: string
  number: number
}

const isRule = ({text}: Line): boolean =>
  /^[-=+|:\s\u2500-\u257F]+$/.test(text) && /[-=─═━]{2}/.test(text)
const bars = /[│║┃]/

export function readColumns(input: string, options: ReadOptions): Data {
  const {skip = 0, header: hasHeader = true} = options
  const all = stripStyles(input)
    .split('\n')
    .map((text, index) => ({text: text.trimEnd(), number: index + 1}))
    .slice(skip)
    .filter(({text}) => text)
  const notes: string[] = []
  // The command that printed the table is often copied along.
  const prompts = options.skip === undefined && /^\s*[$%>] \w/.test(all[0]?.text ?? '') ? 1 : 0
  if (prompts > 0)
    notes.push('Skipped the first line, which looks like a command. To keep it, set `skip=0`.')
  // psql and MySQL count their rows under them.
  const isCount = /^\(\d+ rows?\)$|^\d+ rows? in set/.test(all.at(-1)?.text ?? '')
  const lines = all.slice(prompts, all.length - (options.skipEnd ?? Number(isCount)))
  const rows = lines.filter((line) => !isRule(line))
  const bar = [bars, /\|/].find(
    (candidate) =>
      rows.filter(({text}) => candidate.test(text)).length * 2 > rows.length &&
      (candidate === bars || lines.some(isRule))
  )
  const records = bar ? splitAtBars(lines, bar) : splitAtGaps(lines, hasHeader, notes)
  const data = fromGrid(records, {...options, skip: bar ? options.skip && 0 : 0})
  if (data.header.length === 1 && rows.some(({text}) => /\S {2}/.test(text)))
    notes.push(
      'This was read as one column, since no gap runs through all its lines. For lines above the table, set `skip`, and without titles `header=false`.'
    )
  return {...data, notes: [...notes, ...data.notes]}
}

/** Whether a text that was not named as such would be better read by `readColumns`. */
export function looksLikeColumns(text: string): boolean {
  const sample = text.slice(0, 5000).split('\n', 20)
  const filled = sample.filter((line) => line.trim())
  if (filled.length < 2) return false
  if (/^\s*(\+-[-+]*\+|[┌╔╭][\u2500-\u257F]+)\s*$/.test(filled[0] as string)) return true
  if (!filled.slice(0, 2).some((line) => /\S {2,}\S|[│║┃]/.test(line))) return false
  try {
    return readColumns(filled.join('\n'), {}).header.filter(Boolean).length > 1
  } catch (error) {
    if (error instanceof DataError) return false
    throw error
  }
}

/** Where a line divides each row from the next, the lines between two of them are one row. */
function splitAtBars(lines: readonly Line[], bar: RegExp): string[][] {
  const isFramed = lines.every(
    (line) => isRule(line) || bar.test(line.text.trim()[0] as string) || !bar.test(line.text)
  )
  const blocks: string[][][] = [[]]
  for (const line of lines) {
    if (isRule(line)) blocks.push([])
    else {
      const cells = line.text.split(bar).map((cell) => cell.trim())
      blocks.at(-1)?.push(isFramed && cells.length > 2 ? cells.slice(1, -1) : cells)
    }
  }
  const filled = blocks.filter((block) => block.length > 0)
  const isDivided = filled.filter(([first]) => (first?.length ?? 0) > 1).length > 2
  const join = (block: string[][]): string[] =>
    (block[0] ?? []).map((_, column) =>
      block
        .map((cells) => cells[column])
        .filter(Boolean)
        .join(' ')
    )
  return isDivided ? filled.map(join) : filled.flat()
}

/** A line with a character in each column of the terminal. The second half of a wide one is empty. */
function toColumns(text: string): string[] {
  const columns: string[] = []
  for (const character of text) {
    const width = character === '\t' ? 8 - (columns.length % 8) : displayWidth(character)
    if (width === 0 && columns.length > 0) columns[columns.length - 1] += character
    for (let half = 0; half < width; half++)
      columns.push(character === '\t' ? ' ' : half > 0 ? '' : character)
  }
  return columns
}

interface Stretch {
  start: number
  end: number
}

function splitAtGaps(lines: readonly Line[], hasHeader: boolean, notes: string[]): string[][] {
  const rows = lines.filter((line) => !isRule(line))
  // A rule with gaps, as in `----  ---`, shows where the columns are.
  const guides = lines.filter((line) => isRule(line) && /\S\s+\S/.test(line.text))
  const grid = [...rows, ...guides].map(({text}) =>
    /^[ -~]*$/.test(text) ? text : toColumns(text)
  )
  const isUsed: boolean[] = []
  for (const columns of grid)
    for (let at = 0; at < columns.length; at++) isUsed[at] ||= columns[at] !== ' '
  const cellsOf = ({start, end}: Stretch): string[] =>
    grid.slice(0, rows.length).map((columns) => {
      const part = columns.slice(start, end)
      return (typeof part === 'string' ? part : part.join('')).trim()
    })

  const stretches = Array.from(isUsed.map(Number).join('').matchAll(/1+/g), ({0: run, index}) => ({
    start: index,
    end: index + run.length
  }))
  const hasWideGap = stretches.some(
    ({start}, index) => start - (stretches[index - 1]?.end ?? start) > 1
  )
  const columns: Stretch[] = []
  for (const stretch of stretches) {
    const last = columns.at(-1)
    if (!last || stretch.start - last.end > 1 || guides.length > 0 || !hasHeader)
      columns.push(stretch)
    else if (
      isOneColumn(cellsOf(last), cellsOf(stretch), cellsOf({start: last.start, end: stretch.end}))
    )
      last.end = stretch.end
    else columns.push(stretch)
  }
  const cells = columns.map(cellsOf)
  // A value that is too long for its column pushes the rest of its row along.
  if (hasHeader && cells.some(([title = '']) => /\s{2}/.test(title))) return splitAtSpaces(rows)
  return rows.map((_, line) => cells.map((column) => column[line] as string))

  /** For two stretches with one space between them, such as `Mounted on` or `Used Avail`. */
  function isOneColumn(left: string[], right: string[], both: string[]): boolean {
    if (!right[0] || !left[0] || [left, right].some((half) => !half.slice(1).some(Boolean)))
      return true
    const startWithDigits = (cells: string[]): boolean =>
      cells.slice(1).every((cell) => /^(\d\S*|-|)$/.test(cell))
    if (both.some((text) => /\s{2}/.test(text)) || startWithDigits(left) || !hasWideGap)
      return false
    notes.push(
      `"${both[0]}" was read as one column. If it is two, put a second space between them in each line.`
    )
    return true
  }
}

/** For columns that do not line up. Each row has to have as many values as the header. */
function splitAtSpaces(rows: readonly Line[]): string[][] {
  const split = (gap: RegExp): string[][] => rows.map(({text}) => text.trim().split(gap))
  const isEven = (records: string[][]): boolean =>
    records.every(({length}) => length === records[0]?.length)
  const wide = split(/\s{2,}|\t/)
  const narrow = split(/\s+/)
  if (isEven(wide) || isEven(narrow)) return isEven(wide) ? wide : narrow
  throw new DataError(
    'Unexpected row whose values are not under their titles. Line them up, with two spaces between columns. For lines above or under the table, set `skip` or `skipEnd`.',
    rows[wide.findIndex(({length}) => length !== wide[0]?.length)]?.number
  )
}
