import type {Engine} from '../create-engine.ts'
import {type Input, parse} from '../stages.ts'
import {replaceSpans, typedTables, withPrefixes} from './typed-tables.ts'

/** The text with no padding in its tables but one space, so that a diff shows only the rows that changed. */
export function compactTables(engine: Engine, input: Input): string {
  const document = parse(engine, input)
  const {bom, text, eol} = document.source
  const join = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`
  const compact = typedTables(document).map((table) => {
    const lines = table.rows.map(({cells, line, flaw}) =>
      flaw ? line.replace(/ {2,}(?=\|)/g, ' ') : join(cells)
    )
    const dashes = join(table.delimiter.cells.map((cell) => cell.replace(/-+/, '---')))
    return [table, withPrefixes(table.prefixes, lines.toSpliced(1, 0, dashes)).join(eol)] as const
  })
  return bom + replaceSpans(text, compact)
}
