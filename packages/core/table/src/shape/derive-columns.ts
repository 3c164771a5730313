// The columns that `compute` and `template` make. They exist before rows are filtered and sorted.
import {OptionError} from '@tidymark/options'
import type {Reading} from '@tidymark/values'
import {markdownReader} from '#markdown'
import {computeColumns} from '../compute/compute-columns.ts'
import {type Cell, checkSize, type Data, lookUp, textOfCell} from '../model/index.ts'
import {isJudged, roleIn} from '../roles/role-keys.ts'
import type {Roles} from '../roles/rows.ts'
import {decimalsByName, flagged, type Names} from './column-options.ts'
import type {Frame} from './frame.ts'
import type {ShapeSettings} from './options.ts'
import {asMarkdown, unsafeLink} from './style-cells.ts'

interface Context {
  /** The names of a frame's columns. */
  namesOf(frame: Frame): Names
  format: Data['format']
  readingOf(column: number): Reading
  roles(): Roles
  onComputed(column: number, hasDecimalComma: boolean): void
  warn(text: string): void
  /** A program's callbacks want the data's own row for every row. */
  needsOrigins: boolean
}

export function deriveColumns(given: Frame, settings: ShapeSettings, context: Context): Frame {
  const {compute = [], template = [], decimals, blank, markdown} = settings
  if (compute.length + template.length === 0) return given
  checkSize(given.rows.length, given.header.length + compute.length + template.length)
  const {readingOf, namesOf, warn} = context
  // With room for the new cells, since an array that grows takes much more.
  const room = Array<Cell>(compute.length + template.length).fill('')
  const rows = given.rows.map((row) => row.concat(room))
  const frame = {...given, header: [...given.header], shown: [...given.shown], rows}
  const put = (name: string, column: number, cells: readonly (Cell | undefined)[]): void => {
    if (column === frame.header.length) frame.shown.push(frame.header.push(name) - 1)
    rows.forEach((row, line) => {
      row[column] = cells[line] ?? row[column] ?? ''
    })
  }

  const header = given.header.map(textOfCell)
  const roles = context.roles()
  const names = namesOf(given)
  const findAlias = (name: string): number | undefined =>
    names.has(name) ? names.find(name, 'compute') : undefined
  const decimalsOf = decimalsByName(decimals, settings.columns)
  for (const {name, column, texts, hasDecimalComma} of computeColumns(compute, {
    height: rows.length,
    cellAt: (line, column) => given.rows[line]?.[column] ?? '',
    readingOf,
    blank,
    header,
    findAlias,
    roleAt: (line) => roleIn(roles, line),
    total: settings.total,
    decimalsOf
  })) {
    put(name, column, texts)
    context.onComputed(column, hasDecimalComma)
  }

  for (const item of template) {
    const [, name = '', text = ''] = /^\s*([^:[{]*?)\s*:\s*(.+)$/s.exec(item) ?? []
    if (!name)
      throw new OptionError(
        `Unexpected \`${item}\` in \`template\`, expected a name, a colon and Markdown, such as \`Get:[{name}]({url})\`.`
      )
    const known = namesOf(frame)
    const parsed = markdownReader().parseTemplate(text.replace(/\s+/g, ' '))
    const columns = new Map(parsed.names.map((used) => [used, known.find(used, 'template')]))
    // `markdown` may name a column that a later template makes.
    const isMarkdown = flagged(
      typeof markdown === 'boolean'
        ? markdown
        : markdown.filter((one) => one.startsWith('#') || known.has(one)),
      known,
      'markdown'
    )
    const made = rows.map((row, line) => {
      const cellIn = (used: string): Cell => {
        const column = columns.get(used) as number
        const cell = row[column] ?? ''
        if (isMarkdown(column)) return asMarkdown(cell, context.format)
        return typeof cell === 'string' ? cell : {...cell, markdown: false}
      }
      if (!isJudged(roles, line)) return undefined
      const isEmpty =
        columns.size > 0 && !parsed.names.some((used) => textOfCell(cellIn(used)).trim())
      return isEmpty ? '' : parsed.fill(cellIn, (url) => warn(unsafeLink(url)))
    })
    const column = lookUp(frame.header.map(textOfCell), name)
    put(name, column === -1 ? frame.header.length : column, made)
  }
  given.rows.forEach((row, line) => {
    const copy = rows[line] as Cell[]
    if (copy.length > frame.header.length) copy.length = frame.header.length
    if (context.needsOrigins) given.origins.set(copy, given.origins.get(row) ?? row)
  })
  return frame
}
