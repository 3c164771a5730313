import {applyEdits} from '@tidymark/document'
import {type Engine, type Input, parse} from '@tidymark/engine'
import {typedTables} from '@tidymark/typed-table'

/** The text with no padding in its tables but one space, so that a diff shows only the rows that changed. */
export function compactTables(engine: Engine, input: Input): string {
  const document = parse(engine, input)
  const {bom, text} = document.source
  const join = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`
  const compact = typedTables(document, undefined).map((table) => {
    const lines = table.rows.map(({cells, line, flaw}) =>
      flaw ? line.replace(/ {2,}(?=\|)/g, ' ') : join(cells)
    )
    const dashes = join(table.delimiter.cells.map((cell) => cell.replace(/-+/, '---')))
    return table.editTo(lines.toSpliced(1, 0, dashes))
  })
  return applyEdits(bom + text, compact)
}
