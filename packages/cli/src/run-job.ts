import {existsSync, mkdirSync, realpathSync, writeFileSync} from 'node:fs'
import {dirname} from 'node:path'
import {countChangedLines, unifiedDiff} from './changes.ts'
import type {Pipeline} from './create-pipeline.ts'
import {displayPath} from './display-path.ts'
import {decodeDocument, encodeDocument, readBytes, readStandardInput} from './document.ts'
import {causeOf, Failure} from './failure.ts'
import type {Job} from './plan-run.ts'
import type {Outcome} from './reports/outcome.ts'
import {type Mode, tidyDocument} from './tidy-document.ts'
import {replaceFile} from './write-file.ts'

/** Read, tidy and deliver one file. Whatever goes wrong with it, the other files go on. */
export async function runJob(job: Job, pipeline: Pipeline, mode: Mode): Promise<Outcome> {
  const {name, path, destination} = job
  try {
    const document = decodeDocument(job.isStdin ? await readStandardInput() : readBytes(path))
    const {text, bom} = document
    const {output, messages} = job.isIgnored
      ? {output: text, messages: []}
      : await tidyDocument(pipeline, path, text, mode)
    const outcome = {path: name, changed: false, changedLines: 0, messages, failed: false}
    if (output === undefined) return outcome

    if (destination) {
      writeBuilt(destination, path, encodeDocument(document, output))
      return {...outcome, changed: true}
    }
    if (mode === 'print' || mode === 'build') process.stdout.write(encodeDocument(document, output))
    if (output === text) return outcome
    if (mode === 'print' || mode === 'build') return {...outcome, changed: true}
    if (mode === 'write') replaceFile(path, document.bytes, encodeDocument(document, output))
    if (mode === 'diff') process.stdout.write(await unifiedDiff(name, bom + text, bom + output))
    return {...outcome, changed: true, changedLines: countChangedLines(text, output)}
  } catch (error) {
    return failed(
      name,
      error instanceof Failure ? error.message : `Cannot process this file: ${causeOf(error)}`
    )
  }
}

export function failed(path: string, reason: string): Outcome {
  const message = {ruleId: 'failed', severity: 'error', line: 1, column: 1, reason} as const
  return {path, changed: false, changedLines: 0, messages: [message], failed: true}
}

function writeBuilt(destination: string, source: string, bytes: Buffer): void {
  try {
    if (existsSync(destination) && realpathSync(destination) === realpathSync(source)) {
      throw new Error('it is a link to the source')
    }
    mkdirSync(dirname(destination), {recursive: true})
    writeFileSync(destination, bytes)
  } catch (error) {
    throw new Failure(`Cannot write ${displayPath(destination)}: ${causeOf(error)}.`)
  }
}
