import {
  type Cell,
  type Data,
  type Reading,
  readAmounts,
  sortRows,
  textOfCell
} from '../model/index.ts'
import {addColumns} from './add-columns.ts'
import {columnReadings, type Names, nameColumns, numbered} from './column-options.ts'
import {deriveColumns} from './derive-columns.ts'
import type {Frame} from './frame.ts'
import {type GroupTotals, groupRows} from './group-rows.ts'
import type {Hooks} from './hooks.ts'
import type {ShapeSettings} from './options.ts'
import {type Selected, selectRows} from './select-rows.ts'
import {createTotal, totalMethods} from './total-column.ts'

/** The rows that are shown, in their order, and what is left to do with their columns. */
export interface Arranged extends Frame, Omit<Selected, 'rows'> {
  names: Names
  readingOf(column: number): Reading
  /** The method for each column of the row of totals. */
  methods: Map<number, string>
  /** Where there are groups: the columns whose cells are counts, or a program's own totals. */
  finished: Set<number> | undefined
}

/** Filter, group, sort and limit, in that order. */
export function arrangeRows(
  data: Data,
  settings: ShapeSettings,
  hooks: Hooks,
  note: (text: string) => void,
  warn: (text: string) => void
): Arranged {
  const {locale, total = [], sort, limit} = settings
  /** The columns with decimal commas, which a group's few cells may no longer show. */
  const withCommas = new Set<number>()
  const computed = new Set<number>()
  const namesOf = ({header, spread}: Frame): Names =>
    nameColumns(
      header.map(textOfCell),
      [...(settings.columns ?? []), ...(settings.titles ?? [])],
      spread
    )
  const describe = (
    frame: Frame,
    types = settings.types
  ): Frame & Pick<Arranged, 'names' | 'readingOf'> => {
    const names = namesOf(frame)
    const usual = (column: number): Reading => ({
      locale,
      hasDecimalPoint: data.hasDecimalPoint || computed.has(column),
      hasDecimalComma: withCommas.has(frame.spread.get(column) ?? column),
      type: hooks[column]?.type,
      note
    })
    return {...frame, names, readingOf: columnReadings(types, names, usual)}
  }

  // `types` may name a column that is yet to be made.
  const read = describe(addColumns(data, settings, note), [])
  const onComputed = (column: number, hasComma: boolean): void => {
    computed.add(column)
    if (hasComma) withCommas.add(column)
  }
  let frame = describe(
    deriveColumns(read, settings, {
      namesOf,
      readingOf: read.readingOf,
      onComputed,
      warn,
      needsOrigins: hooks.some((hook) => hook?.cell ?? hook?.total)
    })
  )
  const isTotalled = total.length > 0 || hooks.some((column) => column?.total)
  const {rows, lastTotal, subtotals} = selectRows(
    frame.rows,
    settings,
    frame.names,
    frame.readingOf,
    isTotalled,
    note
  )
  frame.rows = rows
  let forLastRow = total
  let finished: Set<number> | undefined
  if (settings.group || settings.pivot !== undefined) {
    const {names} = frame
    // The columns that `pivot` makes do not exist yet.
    forLastRow = total.filter((item) => settings.pivot && !names.has(names.split(item)[0]))
    const methods = totalMethods(
      total.filter((item) => !forLastRow.includes(item)),
      names
    )
    finished = new Set(
      [...frame.header.keys()].filter(
        (column) => hooks[column]?.total || methods.get(column) === 'count'
      )
    )
    for (const column of frame.header.keys()) {
      const texts = rows.map((row) => textOfCell(row[column] as Cell))
      const amounts = texts.some((text) => /\d,\d/.test(text))
        ? readAmounts(texts, {...frame.readingOf(column), note: undefined})
        : []
      if (amounts.some((amount) => amount?.decimal === ',')) withCommas.add(column)
    }
    frame = describe(
      groupRows(
        frame,
        settings,
        names,
        groupTotals(frame, methods, settings, hooks),
        frame.readingOf
      )
    )
  }

  const {names, readingOf} = frame
  const cellAt = (row: Cell[], column: number): Cell => row[names.resolve(column)] as Cell
  const sorted = sort
    ? sortRows(frame.rows, names.all, sort, cellAt, (column) => readingOf(names.resolve(column)))
    : frame.rows
  return {
    ...frame,
    rows: sorted.slice(0, limit),
    lastTotal,
    subtotals,
    methods: totalMethods(forLastRow, names),
    finished
  }
}

function groupTotals(
  {header, rows, origins, names, readingOf}: Frame & Pick<Arranged, 'names' | 'readingOf'>,
  methods: Map<number, string>,
  settings: ShapeSettings,
  hooks: Hooks
): GroupTotals {
  const totals = new Map<number, (lines: readonly number[]) => Cell>()
  // `decimals` may also name a column that `pivot` has yet to make.
  const decimals =
    typeof settings.decimals === 'object'
      ? settings.decimals.filter((item) => names.has(names.split(item)[0]))
      : settings.decimals
  const ownRows = rows.map((row) => origins.get(row) ?? row)
  for (const [column, title] of header.entries()) {
    const method = methods.get(column)
    const customTotal = hooks[column]?.total
    if (customTotal)
      totals.set(column, (lines) => customTotal(lines.map((line) => ownRows[line] as Cell[])))
    else if (method) {
      const cells = rows.map((row) => row[column] as Cell)
      const digits = numbered(decimals, names, 'decimals', 0)(column)
      totals.set(column, createTotal(cells, textOfCell(title), method, readingOf(column), digits))
    }
  }
  return totals
}
