import {applyEdits, type Document, spanOf} from '@tidymark/document'
import {resolveOptions} from '@tidymark/options'
import type {Edit} from '@tidymark/report'
import {findContents} from '@tidymark/sections'
import {declarations, type Settings, type TypedTable} from '@tidymark/typed-table'
import type {Engine} from './create-engine.ts'
import {tablesOf} from './edit-tables.ts'
import {editText} from './edit-text.ts'
import {formatWithin} from './operations.ts'
import {parse} from './stages.ts'

/** As `editText`. A table with an edit in it stays in its style, and a `table-of-contents` that was right stays right. */
export function editAndTidy(engine: Engine, typed: Document, edits: readonly Edit[]): Document {
  if (edits.length === 0) return typed
  const edited = withTablesInStyle(engine, typed, editText(engine, typed, edits), edits)
  const [before, after] = [typed, edited].map(({tree, blocks}) => findContents(tree, blocks, []))
  const stale = after?.filter(
    ({isFresh}, index) => !isFresh && before?.length === after.length && before[index]?.isFresh
  )
  if (!stale?.length) return edited
  const scope = stale.map(({node, closing}) => ({
    start: spanOf(node).start,
    end: spanOf(closing).end
  }))
  return formatWithin(engine, edited, scope).document
}

function withTablesInStyle(
  engine: Engine,
  typed: Document,
  edited: Document,
  edits: readonly Edit[]
): Document {
  const before = tablesOf(engine, typed)
  const holdsEdit = ({start, end}: TypedTable): boolean =>
    edits.some((edit) => start < edit.start && edit.end < end)
  if (!before.some(holdsEdit)) return edited
  const after = tablesOf(engine, edited)
  const asTyped = resolveOptions(declarations, {style: 'consistent'}, 'alignTables')
  const layouts = before.flatMap((table, index) => {
    const isIn = (settings: Settings | undefined): boolean =>
      settings !== undefined &&
      table.layOut(table.lines, settings).join('\n') === table.lines.join('\n')
    const style = holdsEdit(table) ? [table.context.settings, asTyped].find(isIn) : undefined
    const changed = before.length === after.length ? after[index] : undefined
    return style && changed ? changed.editTo(changed.layOut(changed.lines, style)) : []
  })
  const {source, file} = edited
  return parse(engine, {path: file.path, text: applyEdits(source.bom + source.text, layouts)})
}
