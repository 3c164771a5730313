import {OptionError} from '@tidymark/options'
import {type Grid, textOfCell} from '../model/index.ts'
import {terminalWidth, toTextLines} from '../render/index.ts'
import {fromRows} from './from-rows.ts'
import {checkTableOptions} from './options.ts'
import {joinLines, settingsOf, terminalColumns} from './outputs.ts'
import {shapeSource} from './shape-source.ts'

const leastWidth = 10

/** The text of a table, a piece for each row as it comes. The first row decides columns and widths. */
export async function* streamText(
  rows: Iterable<unknown> | AsyncIterable<unknown>,
  options: unknown
): AsyncGenerator<string> {
  const checked = checkTableOptions(options)
  const needsAll = (
    ['sort', 'total', 'group', 'pivot', 'transpose', 'limit', 'records', 'expect'] as const
  ).find((key) => checked.options[key])
  if (needsAll || checked.compare)
    throw new OptionError(
      `Unexpected \`${needsAll ?? 'sort'}\` in a stream, which sees one row at a time.`
    )
  const settings = settingsOf(checked.options)
  const {horizontalLines} = settings
  const single = {...checked, options: {unknownKeys: 'ignore' as const, ...checked.options}}
  /** The header of arrays, or else the first row, which has the keys. */
  let first: unknown
  let model: Grid | undefined
  let bottom: string[] = []

  for await (const row of rows) {
    const isHeader = first === undefined && Array.isArray(row) && checked.options.header !== false
    first ??= row
    if (isHeader) continue
    const source = fromRows([first, row], single, false)
    const {rows: both, jsonAt} = source.data
    source.data.rows = both.slice(-1)
    source.data.jsonAt = (_, key) => jsonAt?.(both.length - 1, key)
    const shaped = shapeSource(source, single)
    if (shaped.rows.length === 0) continue
    const grid = {
      ...shaped,
      hasTrustedAnsi: true,
      columns: model?.columns ?? fixWidths(shaped, settings.maxLineWidth ?? terminalColumns())
    }
    // Drawn under an empty row, a row gets the line above it that it would have in a whole table.
    const lines = model
      ? toTextLines(
          {...grid, caption: undefined, rows: [grid.header.map(() => ''), ...grid.rows]},
          {...settings, title: undefined, showHeader: false}
        )
      : toTextLines(grid, settings)
    const frame = Number(
      settings.border !== 'none' && settings.border !== 'rule' && horizontalLines !== 'none'
    )
    bottom = lines.splice(lines.length - frame)
    yield joinLines(model ? lines.slice(frame + 1) : lines, settings)
    model = grid
  }
  if (bottom.length > 0) yield joinLines(bottom, settings)
}

function fixWidths(
  {header, rows, columns}: Grid,
  maxLineWidth = Number.POSITIVE_INFINITY
): Grid['columns'] {
  const share = Math.max(2, Math.floor((maxLineWidth - 1) / columns.length) - 3)
  return columns.map((style, column) => {
    const natural = Math.max(
      ...[header, ...rows].map((row) => terminalWidth(textOfCell(row[column] ?? ''))),
      style.minWidth ?? leastWidth
    )
    return {...style, width: style.width ?? Math.min(natural, style.maxWidth ?? share, share)}
  })
}
