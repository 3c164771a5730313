import {DataError} from '@tidymark/report'
import {findHeader, usedLength} from './find-header.ts'
import {type Dialect, splitRecords} from './split-records.ts'

export const names: Record<string, string> = {
  ',': 'comma',
  ';': 'semicolon',
  '\t': 'tab',
  '|': 'pipe'
}

/** The delimiter under which the first rows agree best. `usual` is the format's own. */
export function sniffDelimiter(text: string, usual: string, notes: string[]): Dialect {
  const scores = [usual, ...Object.keys(names).filter((mark) => mark !== usual)].map((delimiter) =>
    score(text, delimiter)
  )
  const [best, second] = scores
    .filter(({columns}) => columns > 1)
    .sort((a, b) => b.fit - a.fit || Number(b.delimiter === '\t') - Number(a.delimiter === '\t'))
  if (!best) {
    const other = scores.slice(1).find(({dividesTop}) => dividesTop)
    if (other && scores[0]?.splitsQuote) return other
    if (other)
      notes.push(
        `This was read as one column, though a ${names[other.delimiter]} divides one of its first rows. If that row is the header, set \`skip\` to the number of lines above it.`
      )
    return {delimiter: usual, quotes: (scores[0] as Score).quotes}
  }
  if (second?.fit === best.fit && best.delimiter !== '\t') {
    const winner = second.columns > best.columns && best.delimiter !== usual ? second : best
    const loser = winner === best ? second : best
    notes.push(
      `Both ${names[best.delimiter]} and ${names[second.delimiter]} would divide this data evenly, and ${names[winner.delimiter]} was taken. For the other, set \`delimiter=${names[loser.delimiter]}\`.`
    )
    return winner
  }
  return best
}

interface Score extends Dialect {
  columns: number
  /** From 0 to 1: the share of rows that are as long as the header. */
  fit: number
  /** It divides one of the rows that could be a header under titles. */
  dividesTop: boolean
  /** Under a comma, `1;"a, b"` has the value `1;"a`. */
  splitsQuote: boolean
}

function score(text: string, delimiter: string, quotes = true): Score {
  let records: string[][]
  try {
    records = splitRecords(text, {delimiter, quotes}, 60)
  } catch (error) {
    if (!(error instanceof DataError)) throw error
    // `"a";"b"` is a quoting error for a comma. It may also be a real one, reported later.
    const blind = score(text, delimiter, false)
    const isPlainTsv = delimiter === '\t' && blind.columns > 1
    return isPlainTsv ? {...blind, fit: blind.fit * 0.9} : {...blind, quotes, fit: blind.fit / 4}
  }
  const {start} = findHeader(records)
  const filled = records.filter((record) => usedLength(record) > 0)
  const rows = records.slice(start).filter((record) => usedLength(record) > 0)
  const columns = rows[0]?.length ?? 0
  const fitting = rows.filter((row) => row.length >= columns && usedLength(row) <= columns).length
  // A short row is padded and a title is skipped, so they count for something.
  const short = rows.filter((row) => row.length < columns).length
  const titles = filled.length - rows.length
  const fit = (fitting + (short + titles) / 2) / (filled.length || 1)
  // `Tea;-3,50` is a row with a decimal comma, and no header of two columns.
  const splitsNumber = delimiter === ',' && /[;\t|][^,]*\d,\d/.test(rows[0]?.join() ?? '')
  const splitsQuote = rows.some((row) => row.some((value) => /[,;\t|]"[^"]+$/.test(value)))
  return {
    delimiter,
    quotes,
    // The rows without such a value would be dropped as titles.
    columns: splitsQuote && titles > 0 ? 1 : columns,
    fit: splitsQuote ? fit / 4 : splitsNumber ? fit / 2 : fit,
    splitsQuote,
    dividesTop: filled.slice(0, 4).some((record) => usedLength(record) > 1)
  }
}
