import type {Engine} from '../create-engine.ts'
import {type Input, parse} from '../stages.ts'
import {replaceTables, typedTables, withPrefixes} from './typed-tables.ts'

/** The text with no padding in its tables but one space, so that a diff shows only the rows that changed. */
export function compactTables(engine: Engine, input: Input): string {
  const document = parse(engine, input)
  const {bom, text, eol} = document.source
  const join = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`
  const compact = typedTables(document).map((table) => {
    const lines = table.rows.map(({cells, split}) =>
      split.flaw ? split.line.replace(/ {2,}(?=\|)/g, ' ') : join(cells)
    )
    const dashes = join(table.dashes.map((cell) => cell.trim().replace(/-+/, '---')))
    return [table, withPrefixes(table, lines.toSpliced(1, 0, dashes)).join(eol)] as const
  })
  return bom + replaceTables(text, compact)
}
