import {Failure} from '@tidymark/report'
import type {Range, TextEdit} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {documentOf, type Page} from './pages.ts'
import {moveSectionAt} from './sections.ts'
import {cursorAt} from './tables/cursor.ts'
import {type Edited, editTable, headerEditAt, startTable} from './tables/edit-table.ts'
import {fromData} from './tables/make-table.ts'
import {type TableCommand, tableCommands} from './tables/table-commands.ts'

/** The one argument of every command. */
export interface Place {
  uri: string
  range: Range
  /** For `tidymark.table.fromData`: the pasted text. Without it, the text of the range is the data. */
  text?: string
  /** For `tidymark.applyFix`: its edits, and the version of the text that they are for. */
  edits?: TextEdit[]
  version?: number
}

interface Command {
  title: string
  run(page: Page, place: Place): Edited
}

const inTable = (name: string, {title, run}: TableCommand): Command => ({
  title,
  run(page, {range: {start}}) {
    const document = documentOf(page)
    const cursor = cursorAt(page, document, start)
    const header = !cursor && /^next/.test(name) && headerEditAt(document, start)
    return header ? startTable(page, document, header) : editTable(page, document, cursor, run)
  }
})

const mover = (to: 'up' | 'down'): Command => ({
  title: `Move this section ${to}`,
  run: (page, {range: {start}}) => moveSectionAt(page, start, to)
})

export const commands = new Map<string, Command>([
  ...Object.entries<TableCommand>(tableCommands).map(
    ([name, command]) => [`tidymark.table.${name}`, inTable(name, command)] as const
  ),
  [
    'tidymark.table.fromData',
    {
      title: 'Make a table of this data',
      run: (page, {range, text}) => fromData(page, documentOf(page), range, text)
    }
  ],
  ['tidymark.section.moveUp', mover('up')],
  ['tidymark.section.moveDown', mover('down')],
  [
    // For an editor whose code actions can only be commands.
    'tidymark.applyFix',
    {
      title: 'Fix',
      run({buffer}, {edits = [], version}) {
        if (version !== buffer.version)
          throw new Failure('The text has changed since this fix was offered.')
        return {text: TextDocument.applyEdits(buffer, edits)}
      }
    }
  ]
])
