import {createNote, type Note} from '@tidymark/source'
import type {Table, TableRow} from 'mdast'
import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'

export interface RowProblem {
  /** The same for the rows that have one cause. */
  fault: string
  reason: string
  place: Point | Position | undefined
}

/** On a message: what it shares with those about the same fault in other rows of its table. */
export const rowGroup: Note<string> = createNote()

export function reportRow(file: VFile, table: Table, row: TableRow, problem: RowProblem): void {
  const message = file.message(problem.reason, {ancestors: [table, row], place: problem.place})
  rowGroup.set(message, `${table.position?.start.line} ${problem.fault}`)
}
