import {type Reading, readAmounts} from '@tidymark/values'
import {type Cell, type Data, sortRows, textOfCell} from '../model/index.ts'
import {type FoundRoles, findRoles} from '../roles/find-roles.ts'
import {isJudged, roleKeys} from '../roles/role-keys.ts'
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
  /** Whether `expect` is for a row. */
  isJudged(row: readonly Cell[]): boolean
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
  /** The columns with decimal commas, which a group or a choice of rows may no longer show. */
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
  const isTotalled = total.length > 0 || hooks.some((column) => column?.total)
  let known: FoundRoles | undefined
  const roles = (): FoundRoles => {
    known ??= rolesOf(read, settings, isTotalled, Boolean(data.isFromProgram))
    return known
  }
  const onComputed = (column: number, hasComma: boolean): void => {
    computed.add(column)
    if (hasComma) withCommas.add(column)
  }
  let frame = describe(
    deriveColumns(read, settings, {
      namesOf,
      format: data.format,
      readingOf: read.readingOf,
      roles,
      onComputed,
      warn,
      needsOrigins: hooks.some((hook) => hook?.cell ?? hook?.total)
    })
  )
  const derived = frame.rows
  const totalled = isTotalled ? (roleKeys(settings, frame.names).methods ?? new Map()) : undefined
  const {rows, lastTotal, subtotals, unclear} = selectRows(derived, settings, {
    ...{names: frame.names, readingOf: frame.readingOf, roles, note},
    methods: totalled
  })
  const keepNotation = (columns: Iterable<number>): void => {
    for (const column of columns) {
      const texts = derived.map((row) => textOfCell(row[column] as Cell))
      const amounts = texts.some((text) => /\d,\d/.test(text))
        ? readAmounts(texts, {...frame.readingOf(column), note: undefined})
        : []
      if (amounts.some((amount) => amount?.decimal === ',')) withCommas.add(column)
    }
  }
  const isGrouped = settings.group || settings.pivot !== undefined
  if (isGrouped) keepNotation(frame.header.keys())
  else if (settings.where ?? limit) keepNotation(totalled?.keys() ?? [])
  let unjudged: Set<readonly Cell[]> | undefined
  frame.rows = rows
  let forLastRow = total
  let finished: Set<number> | undefined
  if (isGrouped) {
    const {names} = frame
    // The columns that `pivot` makes do not exist yet.
    forLastRow = total.filter((item) => settings.pivot && !names.hasColumnOf(item))
    const methods = totalMethods(
      total.filter((item) => !forLastRow.includes(item)),
      names
    )
    finished = new Set(
      [...frame.header.keys()].filter(
        (column) => hooks[column]?.total || methods.get(column) === 'count'
      )
    )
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
    unclear,
    methods: totalMethods(unclear && !finished ? [] : forLastRow, names),
    finished,
    isJudged(row) {
      unjudged ??= new Set(derived.filter((_, line) => !isJudged(roles(), line)))
      return !unjudged.has(row) && !subtotals.has(row as Cell[])
    }
  }
}

function rolesOf(
  {header, rows, names, readingOf}: Frame & Pick<Arranged, 'names' | 'readingOf'>,
  settings: ShapeSettings,
  isTotalled: boolean,
  isFromProgram: boolean
): FoundRoles {
  const cellAt = (line: number, column: number): Cell => rows[line]?.[column] ?? ''
  const keys = roleKeys(settings, names)
  return findRoles(
    {
      ...{header: header.map(textOfCell), height: rows.length, cellAt, readingOf},
      isBoldAt: (line, column) => isBold(cellAt(line, column)),
      origin: isFromProgram ? 'program' : 'data'
    },
    {...keys, methods: keys.methods ?? (isTotalled ? new Map() : undefined)}
  )
}

function isBold(cell: Cell): boolean {
  const markdown = typeof cell === 'string' ? cell : (cell.markup ?? cell.text)
  return (
    (typeof cell !== 'string' && Boolean(cell.bold)) ||
    (markdown.endsWith('**') && markdown.startsWith('**'))
  )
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
      ? settings.decimals.filter(names.hasColumnOf)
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
