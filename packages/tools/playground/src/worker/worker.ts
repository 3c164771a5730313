import {DataError} from '@tidymark/report'
import {openTable, replaceTable} from './document-tables.ts'
import {importSheet} from './import-sheet.ts'
import {pasteCells, renderSheet, sortSheet, transposeSheet} from './sheets.ts'
import {editSection, tidy} from './tidy.ts'

const tasks = {
  editSection,
  importSheet,
  openTable,
  pasteCells,
  renderSheet,
  replaceTable,
  sortSheet,
  tidy,
  transposeSheet
}

export type Tasks = typeof tasks
export type Answer = {value: unknown} | {error: string}

self.onmessage = async ({
  data: [name, args]
}: MessageEvent<[keyof Tasks, never[]]>): Promise<void> => {
  let answer: Answer
  try {
    answer = {value: await (tasks[name] as (...given: never[]) => unknown)(...args)}
  } catch (error) {
    const place = error instanceof DataError && error.line ? `Line ${error.line}: ` : ''
    answer = {error: place + (error instanceof Error ? error.message : String(error))}
  }
  self.postMessage(answer)
}
