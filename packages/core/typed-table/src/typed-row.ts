import {directiveOf, indexAfter, type Original, type Source} from '@tidymark/document'
import type {TableRow} from 'mdast'
import {type Flaw, type SplitRow, splitRow} from './split-row.ts'

/** By table. Several rules and the plugin ask for the same rows. */
const knownSplits = (): Map<Original | undefined, {columns: number; rows: SplitRow[]}> => new Map()

/** A row as it was typed, unless it is new or a plugin changed it. */
export function typedRow(row: TableRow, columns: number, source: Source): SplitRow | undefined {
  const original = row.position && source.find(row)
  return original && source.isIntact(row, original) ? splitOriginal(original, columns) : undefined
}

/** For a row that is known to be as typed. */
export function splitOriginal(original: Original, columns: number): SplitRow {
  const {source} = original
  const splits = source.once(knownSplits)
  let memo = splits.get(original.parent)
  if (memo?.columns !== columns) {
    memo = {columns, rows: []}
    splits.set(original.parent, memo)
  }
  const known = memo.rows[original.index]
  if (known) return known
  const count = original.childCount
  const line = source.text.slice(original.start, original.end)
  const split = splitRow(line, columns, source.flavor, count)
  if (source.ranges.length > 0 && !(count === columns && isFromData(original)))
    split.flaw = rangeFlaw(original, split, count === columns)
  if (split.bareEnd && !split.bareStart && runsOn(original)) split.flaw ??= {kind: 'runs-on'}
  if (split.bareEnd !== split.bareStart && isWrapped(original, split.bareEnd ? 1 : -1, columns))
    split.flaw ??= {kind: 'wrapped'}
  memo.rows[original.index] = split
  return split
}

/** Whether a row was made from data. Its pipes are all meant, as in `|$a|b$|`. */
function isFromData({parent: table}: Original): boolean {
  const below = table?.parent?.children[table.index + 1]
  return below !== undefined && directiveOf(below.node)?.name === '/data-table'
}

/** Whether a row is the last one, and the pipe that closes it stands in the block under the table. */
function runsOn({parent: table, index, source}: Original): boolean {
  const below = table?.childCount === index + 1 && table.parent?.children[table.index + 1]
  if (!below || below.type === 'table' || below.type === 'heading') return false
  const text = source.text.slice(below.start, below.end)
  const holdsTable = /^(?=.*-)(?=.*\|)[-:|> \t]+$/m.test(text)
  return !holdsTable && /^[ \t>]*[^|\s>].*\|[ \t]*$/m.test(text)
}

/** Whether a row is one half of a row that was typed over several lines. `step` leads to the other half. */
function isWrapped(row: Original, step: 1 | -1, columns: number): boolean {
  const rows = row.parent?.children ?? []
  const lineOf = (typed: Original | undefined): string =>
    typed ? row.source.text.slice(typed.start, typed.end).trim() : ''
  let index = row.index + step
  while (rows[index] && !lineOf(rows[index]).includes('|')) index += step
  const otherHalf = rows[index]
  if (!otherHalf || otherHalf.childCount + row.childCount !== columns + 1) return false
  const [first, last] = step === 1 ? [row, otherHalf] : [otherHalf, row]
  return (
    /^\|.*\|$/.test(lineOf(rows[0])) &&
    /^\|.*[^|]$/.test(lineOf(first)) &&
    /^[^|].*\|$/.test(lineOf(last))
  )
}

/** The flaw of a row that a protected range runs through, or whose pipe stands in one. */
function rangeFlaw(
  {source: {text, ranges}, start, end}: Original,
  {flaw, pipes}: SplitRow,
  hasAllCells: boolean
): Flaw | undefined {
  let cut: Flaw | undefined
  for (let index = indexAfter(ranges, start), pipe = 0; ; index++) {
    const range = ranges[index]
    if (!range || range.start >= end) break
    if (range.start < start || range.end > end) return {kind: 'protected'}
    while (start + (pipes[pipe] ?? end) < range.start) pipe++
    const offset = pipes[pipe] ?? end
    if (start + offset >= range.end) continue
    const typed = text.slice(range.start, range.end)
    // With the right number of cells, `|$$|Thai|$$|`, `|$5|6$|` and `| $N | -$K |` are prices.
    const arePrices =
      !/^\$+(?![$\s]*\|).*[\p{L}\\]/u.test(typed) || /\s\|\s|\|[-+~]?\$+$/.test(typed)
    // And `| \[a | b\] |` has two escaped brackets.
    const isFormula =
      !hasAllCells || typed.startsWith('\\(') || (typed.startsWith('$') && !arePrices)
    if (!/^[$\\]/.test(typed)) cut ??= {kind: 'cut-span', span: 'template tag', offset, text: typed}
    else if (isFormula) cut ??= {kind: 'cut-span', span: 'formula', offset, text: typed}
  }
  return flaw && flaw.kind !== 'extra-cells' ? flaw : (cut ?? flaw)
}
