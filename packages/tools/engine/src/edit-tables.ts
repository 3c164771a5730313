import type {Document} from '@tidymark/document'
import {resolveOptions} from '@tidymark/options'
import {Failure} from '@tidymark/report'
import {
  declarations,
  type Settings,
  type TableDraft,
  type TypedTable,
  typedTables
} from '@tidymark/typed-table'
import type {Engine} from './create-engine.ts'
import {editText, parseEdited} from './edit-text.ts'

/** Returns undefined where the config turns align-tables off. */
export function tableSettings({options: {alignTables = true}}: Engine): Settings | undefined {
  if (!alignTables) return
  return resolveOptions(declarations, alignTables === true ? {} : alignTables, 'alignTables')
}

/** The tables that are not protected, with the settings that the config and their directives give them. */
export function tablesOf(engine: Engine, document: Document): TypedTable[] {
  return typedTables(document, tableSettings(engine))
}

/** The document with each draft in the place of its table. It throws a `Failure` unless each reads as drafted. */
export function withDrafts(
  engine: Engine,
  typed: Document,
  drafts: readonly TableDraft[]
): {document: Document; tables: TypedTable[]} {
  for (const draft of drafts) if (draft.isChanged) draft.table.requireTyped()
  const document = editText(
    engine,
    typed,
    drafts.map((draft) => draft.toEdit())
  )
  const starts = tablesOf(engine, typed).map(({start}) => start)
  const all = tablesOf(engine, document)
  const tables = drafts.map((draft) => {
    const table = all[starts.indexOf(draft.table.start)]
    const isAsDrafted =
      all.length === starts.length &&
      table?.lines.length === draft.lines.length &&
      table.align.length === draft.count('column')
    if (isAsDrafted) return table
    throw new Failure('The result would not read as this table, so it stays as it is.')
  })
  return {document, tables}
}

/** It throws a `Failure` if this Markdown in a cell would be invalid, or would reach beyond the cell. */
export function confirmCell(engine: Engine, typed: Document, markdown: string): void {
  if (!/[<{$]/.test(markdown) && !engine.options.protect) return
  const {blocks, source} = parseEdited(engine, typed, `| a |\n| - |\n| ${markdown} |\n\nEnd\n`)
  const isClosed =
    blocks.length === 2 &&
    blocks.every(({protection}) => !protection) &&
    source.ranges.every(({end}) => end < source.text.length - 6)
  if (!isClosed)
    throw new Failure(
      `Unexpected \`${markdown}\` for a cell: it leaves a tag or a formula open. Close it.`
    )
}
