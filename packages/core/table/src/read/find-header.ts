import {findDate, isNumber} from '@tidymark/values'
import {type Cell, textOfCell} from '../model/index.ts'

/** The values of a record up to its last one that is not empty. */
export function usedLength(record: readonly Cell[]): number {
  return record.findLastIndex(Boolean) + 1
}

const hasNumber = (record: readonly string[]): boolean => record.some(isNumber)

const isValue = (text: string): boolean => isNumber(text) || findDate(text)?.length === text.length
const skipHint = 'If the header is elsewhere, set `skip` to the number of lines above it.'

/** The index of the header, under any title and comment rows, and what the user should know of that. */
export function findHeader(records: readonly string[][]): {start: number; note?: string} {
  const sample = records.slice(0, 60)
  const filled = [...sample.keys()].filter((index) => usedLength(sample[index] as string[]) > 0)
  const afterTitles = underTitles(sample, filled)
  const guess =
    underKeysAndValues(
      sample,
      filled.filter((index) => index >= afterTitles)
    ) ?? afterTitles
  const table = filled.filter((index) => index >= guess).map((index) => sample[index] as string[])
  const start =
    filled.find((index) => index < guess && fillsColumns(sample[index] as string[], table)) ?? guess
  const titles = filled.filter((index) => index < start)
  const textAt = (index = 0): string | undefined => sample[index]?.find(Boolean)?.slice(0, 40)
  const header = sample[start] ?? []
  if (start < guess || (isComment(header) && !looksLikeNames(header))) {
    const skipped = titles.length > 0 ? ' The rows above it were skipped.' : ''
    const hint =
      start < guess
        ? `If the header starts with "${textAt(guess)}", set \`skip\` to ${guess}.`
        : skipHint
    const note = `The row that starts with "${textAt(start)}" may be a title or a comment, but it fills every column, so it was taken as the header.${skipped} ${hint}`
    return {start, note}
  }
  if (titles.length > 0) {
    const count = titles.length === 1 ? 'a title row' : `${titles.length} title rows`
    return {
      start,
      note: `Skipped ${count} above the header, starting with "${textAt(titles[0])}". ${skipHint}`
    }
  }
  const isShort = sample.some((record) => usedLength(record) > usedLength(header))
  const looksLikeData = header.some((text) => isValue(text) && !isYear(text))
  const hasGap = filled.slice(0, 30).some((index, position) => index !== start + position)
  return isShort || (looksLikeData && hasGap)
    ? {start, note: `The first row was taken as the header, though it may be a title. ${skipHint}`}
    : {start}
}

/** Whether a line above a table could be that table's header, or a row of it. Such a line is never dropped on a guess. */
function fillsColumns(record: readonly string[], table: readonly string[][]): boolean {
  const length = usedLength(record)
  // `# Made by x, y, z` above two columns is a sentence with commas in it.
  const isSentence =
    isComment(record) &&
    !looksLikeNames(record) &&
    table.every((row) => row.length < length) &&
    isHeader(table[0] ?? []) &&
    /\s\S+\s/.test(record[0] ?? '')
  if (isSentence) return false
  // One row with a delimiter too many adds no column.
  return (
    table.every((row) => usedLength(row) <= length) ||
    (length > 1 && length === mostCommon(table.map((row) => row.length)))
  )
}

/** `#,name`, `#id,name` and `# of items,name` start as comments do. */
function looksLikeNames(record: readonly string[]): boolean {
  return record[0] === '#' || (usedLength(record) > 1 && /^(#\S*$|# of )/.test(record[0] ?? ''))
}

function isYear(text: string): boolean {
  return /^(19|20)\d\d$/.test(text)
}

/** The header under rows such as `Account;123`, with which banks and shops start an export. */
function underKeysAndValues(sample: string[][], filled: number[]): number | undefined {
  const records = filled.map((index) => sample[index] as string[])
  const [first = []] = records
  let widest = 0
  for (const [position, record] of records.slice(0, -1).entries()) {
    const length = usedLength(record)
    if (position > 0 && length > 1 && length >= widest && isHeader(record)) {
      const below = records.slice(position + 1, position + 6)
      const isSetApart = filled[position - 1] !== (filled[position] as number) - 1
      const startsWithPair = /:$/.test(first[0] ?? '') || first.slice(1).some(isDetail)
      const headsValues = record.some(
        (title, column) => title && !isValue(title) && isValue(below[0]?.[column] ?? '')
      )
      const isSure =
        length > widest
          ? isSetApart ||
            (headsValues && (position > 1 || startsWithPair)) ||
            (startsWithPair && position > 1)
          : isSetApart && startsWithPair && headsValues
      if (isSure && below.every((row) => usedLength(row) <= record.length)) return filled[position]
    }
    // A key is a word, and has few values.
    if (length > 4 || isValue(record[0] ?? '')) return
    widest = Math.max(widest, length)
  }
}

/** A value that is unlikely as the name of a column. */
function isDetail(text: string): boolean {
  return (isValue(text) && !isYear(text)) || /\d{5}|\d\d[./-]\d\d|@/.test(text)
}

export function isHeader(record: readonly string[]): boolean {
  const titles = record.slice(0, usedLength(record))
  return (
    titles.filter((title) => !title).length < 2 &&
    titles.every((title) => !isValue(title) || isYear(title))
  )
}

/** A note where a few short rows follow the table after an empty one. They stay, as they may be data. */
export function footerNote(records: readonly Cell[][], start: number): string | undefined {
  const end = records.findLastIndex((record) => usedLength(record) > 0) + 1
  const tail = records.slice(Math.max(start, end - 10), end)
  const footer = tail.slice(tail.findLastIndex((record) => usedLength(record) === 0) + 1)
  const width = usedLength(records[start] ?? [])
  if (footer.length === tail.length || footer.some((row) => row.filter(Boolean).length >= width))
    return
  return `The rows from "${textOfCell(footer[0]?.find(Boolean) ?? '').slice(0, 40)}" on look like a footer, and were kept. To leave them out, set \`skipEnd=${footer.length}\`.`
}

/** The header under rows that are shorter than the table's, or comments. */
function underTitles(sample: string[][], filled: number[]): number {
  const [first = 0] = filled
  // A header needs a row under it, so the last two are never titles.
  for (const [position, index] of filled.slice(0, -1).entries()) {
    const record = sample[index] as string[]
    const below = filled.slice(position + 1).map((next) => sample[next] as string[])
    const isSetApart = filled[position + 1] !== index + 1
    if (!isTitle(record, below, isSetApart))
      return index === first || usedLength(record) > 1 ? index : first
  }
  return filled.slice(0, -1).every((index) => isComment(sample[index]))
    ? (filled.at(-1) ?? 0)
    : first
}

function isComment(record: readonly string[] | undefined): boolean {
  return /^(#|\/\/)/.test(record?.[0] ?? '')
}

function isTitle(record: readonly string[], below: string[][], isSetApart: boolean): boolean {
  const length = usedLength(record)
  if (isComment(record)) return !(record[0] === '#' && length > 1) && !fillsColumns(record, below)
  // Most rows may leave their last cells empty. Under `Stock,,`, the header then shows how many columns there are.
  const lengths = below.map(usedLength)
  const padded = record.length > 1 ? lengths.find((count) => count > 1) : 0
  const width = Math.max(mostCommon(lengths), padded ?? 0)
  if (length >= width) return false
  const header = below.find((record) => usedLength(record) >= width)
  if (!header || header === below.at(-1)) return false
  // Under `Exported,2026-01-05` and an empty row, the real table starts.
  if (length > 1) return isSetApart && !hasNumber(header)
  if (record.length === 1) return isSetApart || !header.every(isNumber)
  // A spreadsheet pads its title to `Prices,,`, but that is also a header with unnamed columns.
  return isSetApart || (!hasNumber(header) && (width > 2 || below.some(hasNumber)))
}

/** The greater one in a tie. */
function mostCommon(lengths: readonly number[]): number {
  const counts = new Map<number, number>()
  for (const length of lengths) counts.set(length, (counts.get(length) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0
}
