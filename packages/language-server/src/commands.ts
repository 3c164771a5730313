import type {Range, TextEdit} from 'vscode-languageserver'
import type {Page} from './project.ts'
import {moveSectionAt} from './sections.ts'
import {editTable} from './tables/edit-table.ts'
import {type GridEdit, gridEdits} from './tables/grid-edits.ts'
import {makeTable} from './tables/make-table.ts'
import {editsBetween} from './text-edits.ts'

/** The one argument of every command. */
export interface Place {
  uri: string
  range: Range
  /** For `tidymark.table.fromData`: the data, where it is not the text of the range. */
  text?: string
}

export interface Done {
  edits: TextEdit[]
  /** In the text after the edits. */
  selection?: Range | undefined
}

interface Command {
  title: string
  run(page: Page, place: Place): Done | Promise<Done>
}

const inTable = (edit: GridEdit): Command => ({
  title: edit.title,
  run(page, {range}) {
    const {text, selection} = editTable(page, range.start, edit)
    return {edits: editsBetween(page.buffer, text), selection}
  }
})

const mover = (to: 'up' | 'down'): Command => ({
  title: `Move this section ${to}`,
  run: async (page, {range: {start}}) => ({edits: await moveSectionAt(page, start, to)})
})

export const tableCommands = Object.keys(gridEdits).map((name) => `tidymark.table.${name}`)

export const commands = new Map<string, Command>([
  ...Object.values<GridEdit>(gridEdits).map(
    (edit, index) => [tableCommands[index] as string, inTable(edit)] as const
  ),
  [
    'tidymark.table.fromData',
    {
      title: 'Make a table of this data',
      run: (page, {range, text = page.buffer.getText(range)}) => ({
        edits: editsBetween(page.buffer, makeTable(page, range, text))
      })
    }
  ],
  ['tidymark.section.moveUp', mover('up')],
  ['tidymark.section.moveDown', mover('down')]
])
