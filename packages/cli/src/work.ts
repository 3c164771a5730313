import {countChangedLines, unifiedDiff} from '@tidymark/report/changes'
import type {Pipeline} from './create-pipeline.ts'
import {decodeDocument, encodeDocument, readBytes} from './document.ts'
import {causeOf, Failure} from './failure.ts'
import {failed, type Outcome} from './reports/outcome.ts'
import {type Mode, tidyDocument} from './tidy-document.ts'

/** One file to work on, as plain data that can go to another thread. */
export interface Task {
  path: string
  /** The name in reports. */
  name: string
  /** Standard input, which is read in place of the file. */
  input?: Uint8Array | undefined
  /** Printed as it is, because the config's `ignore` names it. */
  isIgnored?: boolean
}

export interface Result {
  outcome: Outcome
  /** What is to be printed or written. */
  output?: Uint8Array | string
  /** With `--write`: what the file held when it was read. */
  expected?: Uint8Array
  /** The data files that it used, where those are all that it depends on. */
  dependencies?: string[] | undefined
}

/** Read and tidy one file, and write nothing. Whatever goes wrong with it, the other files go on. */
export async function work(task: Task, pipeline: Pipeline, mode: Mode): Promise<Result> {
  const {name, path, input} = task
  try {
    const document = decodeDocument(input ? Buffer.from(input) : readBytes(path))
    const {text, bom} = document
    const {output, messages, dependencies} = task.isIgnored
      ? {output: text, messages: [], dependencies: undefined}
      : await tidyDocument(pipeline, path, text, mode)
    const changed = output !== undefined && output !== text
    const outcome = {path: name, changed, changedLines: 0, messages, failed: false}
    if (output === undefined) return {outcome}
    if (mode === 'print' || mode === 'build')
      return {outcome, output: encodeDocument(document, output)}
    if (!changed) return {outcome, dependencies}

    outcome.changedLines = countChangedLines(text, output)
    if (mode === 'check') return {outcome, dependencies}
    if (mode === 'diff') return {outcome, output: await unifiedDiff(name, bom + text, bom + output)}
    return {
      outcome,
      output: encodeDocument(document, output),
      expected: encodeDocument(document, text)
    }
  } catch (error) {
    const reason =
      error instanceof Failure ? error.message : `Cannot process this file: ${causeOf(error)}`
    return {outcome: failed(name, reason)}
  }
}
