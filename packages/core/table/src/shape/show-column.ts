import {isNumberColumn} from '@tidymark/values'
import {type Cell, textOfCell, withText} from '../model/index.ts'
import type {Arranged} from './arrange-rows.ts'
import {type Column, numbered} from './column-options.ts'
import {changeCase} from './header-cases.ts'
import type {Hooks} from './hooks.ts'
import type {ShapeSettings} from './options.ts'
import {roundColumn} from './round-column.ts'
import type {Styler} from './style-cells.ts'
import {createTotal} from './total-column.ts'

export interface ShownColumn {
  /** Its index in the data. */
  index: number
  title: Cell
  cells: Cell[]
  total: Cell | undefined
  isAsTyped: boolean
  isNumbers: boolean
}

/** A column as the reader sees it: totalled, rounded and styled. */
export function showColumn(
  {index, title: renamed}: Column,
  {header, rows, origins, spread, names, readingOf, methods, finished, subtotals}: Arranged,
  settings: ShapeSettings,
  hooks: Hooks,
  styler: Styler | undefined
): ShownColumn {
  const key = textOfCell(header[index] as Cell)
  const title = renamed ?? changeCase(key, settings.headerCase)
  const reading = readingOf(index)
  const method = methods.get(index)
  const scale = numbered(settings.decimals, names, 'decimals', 0)(index)
  const typed = rows.map((row) => row[index] as Cell)
  const counted = subtotals.size > 0 ? rows.filter((row) => !subtotals.has(row)) : rows
  const exact =
    method &&
    createTotal(
      counted.map((row) => row[index] as Cell),
      renamed ?? key,
      method,
      reading,
      scale
    )()

  const source = spread.get(index) ?? index
  const hasTotalToRound = Boolean(exact) && method !== 'count'
  const isCounts = finished?.has(source) && typeof settings.decimals !== 'object'
  const rounded =
    scale === undefined || isCounts
      ? typed
      : roundColumn(
          hasTotalToRound ? [...typed, exact as string] : typed,
          scale,
          typeof settings.decimals === 'object',
          reading
        )
  const values = rounded.length > typed.length ? rounded.slice(0, -1) : rounded
  let total = rounded[typed.length] ?? exact

  const hook = hooks[index]
  const show = finished?.has(source) ? undefined : hooks[source]?.cell
  const originOf = (row: Cell[]): readonly Cell[] => origins.get(row) ?? row
  const shown = show
    ? rows.map((row) =>
        show(
          originOf(row),
          row[index] === originOf(row)[index] ? undefined : textOfCell(row[index] as Cell)
        )
      )
    : values
  const last = rows.at(-1)
  if (hook?.total && !finished) total = hook.total(counted.map(originOf))
  else if (show && last && hasTotalToRound) total = show(originOf(last), exact)

  return {
    index,
    title: hook?.title?.(title) ?? withText(header[index] as Cell, title),
    cells: styler ? shown.map((cell, line) => styler(cell, rows[line] as Cell[])) : shown,
    total,
    isAsTyped: !styler && shown === typed,
    // The values decide, not their style: `empty=none` leaves a column of numbers one.
    isNumbers: reading.type ? reading.type === 'number' : isNumberColumn(values)
  }
}
