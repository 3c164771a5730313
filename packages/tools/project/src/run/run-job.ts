import type {Input, Result} from '@tidymark/engine'
import {OptionError} from '@tidymark/options'
import {Failure} from '@tidymark/report'
import {countChangedLines} from '@tidymark/report/changes'
import {causeOf} from '../cause-of.ts'
import {decodeFile, encodeFile, encodeResult, readBytes} from '../files/read-file.ts'
import type {Mode} from './mode.ts'
import {failed, type Outcome, unbuiltMessages} from './outcome.ts'
import {withPatch} from './with-patch.ts'

/** One file to work on, as plain data that can go to another thread. */
export interface FileJob {
  path: string
  /** The file itself, where `path` is a link. */
  real: string
  /** The name in reports. */
  name: string
  /** It is read in place of the file: standard input, or what the file held before this run. */
  input?: Uint8Array | undefined
  /** Printed as it is, because the config's `ignore` names it. */
  isIgnored?: boolean
}

export interface JobResult extends Pick<Result, 'dependencies'> {
  outcome: Outcome
  /** What is to be printed or written. */
  output?: Uint8Array | string
  /** With `--write`: what the file held when it was read. */
  expected?: Uint8Array
  /** With `--write`: the other files that the result rests on. */
  read?: Result['read']
}

type Operation = (input: Input) => Promise<Result>

/** Read one file and work on it, but write nothing. Whatever goes wrong with it, the other files go on. */
export async function runJob(
  job: FileJob,
  operate: Operation,
  mode: Mode,
  cwd: string
): Promise<JobResult> {
  const {name, path, real, input} = job
  try {
    const file = decodeFile(input ? Buffer.from(input) : readBytes(path))
    const {text} = file
    const result = job.isIgnored
      ? {output: text, messages: mode === 'build' ? unbuiltMessages(text) : []}
      : await operate({path: real, text})
    const {output, dependencies, checkedLinks, uncheckedLinks} = result as Result
    // What is printed has been fixed already.
    const messages = result.messages.filter(({fixable}) => mode !== 'print' || !fixable)
    const changed = output !== undefined && output !== text
    const outcome = {
      path: name,
      changed,
      changedLines: 0,
      messages,
      failed: false,
      checkedLinks,
      uncheckedLinks
    }
    if (output === undefined) return {outcome}
    if (mode === 'print' || mode === 'build') return {outcome, output: encodeResult(file, output)}
    if (changed) outcome.changedLines = countChangedLines(text, output)
    const read = mode === 'write' ? (result as Result).read : undefined
    if (!changed || mode === 'check') return {outcome, dependencies, read}
    if (mode === 'diff') return await withPatch(outcome, job, file, output, cwd)
    return {
      outcome,
      output: encodeResult(file, output),
      expected: encodeFile(file, text),
      dependencies,
      read
    }
  } catch (error) {
    const isExplained = error instanceof Failure || error instanceof OptionError
    const reason = isExplained ? error.message : `Cannot process this file: ${causeOf(error)}`
    return {outcome: failed(name, reason)}
  }
}
