import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {Failure} from '@tidymark/report'
import {causeOf} from '../cause-of.ts'
import {displayPath} from '../files/display-path.ts'
import {withLock} from '../files/with-lock.ts'
import {writeAtomically} from '../files/write-file.ts'

export const baselineName = 'tidymark.baseline.json'
const version = 1

/** By rule. */
export type Counts = Map<string, number>

export interface Baseline {
  folder: string
  /** By the path from `folder`. */
  files: Map<string, Counts>
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function readBaseline(folder: string, cwd: string): Baseline {
  const path = join(folder, baselineName)
  const refuse = (cause: string): never => {
    throw new Failure(`${displayPath(path, cwd)}: ${cause}`)
  }
  const damaged = (cause: string): never =>
    refuse(
      `This baseline is damaged: ${cause}. Restore it, or delete it and run \`tidymark --update-baseline .\`.`
    )
  let content: unknown
  try {
    content = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
  } catch (error) {
    damaged(causeOf(error))
  }
  if (!isObject(content) || typeof content.version !== 'number')
    return damaged('it states no `version`')
  if (content.version !== version)
    refuse(
      `Unexpected baseline of version ${content.version}, expected ${version}. Upgrade tidymark.`
    )
  if (!isObject(content.files)) return damaged('it has no `files`')
  const files = Object.entries(content.files).map(([name, counts]) => {
    const isValid =
      isObject(counts) &&
      Object.values(counts).every((count) => Number.isInteger(count) && (count as number) >= 0)
    return isValid
      ? ([name, new Map(Object.entries(counts)) as Counts] as const)
      : damaged(`"${name}" has no counts by rule`)
  })
  return {folder, files: new Map(files)}
}

/** Read a baseline anew, or start one, change it and write it. Hooks run in parallel, so no other run comes between. */
export function changeBaseline(
  folder: string,
  cwd: string,
  change: (files: Baseline['files']) => void
): Baseline {
  const path = join(folder, baselineName)
  try {
    return withLock(path, cwd, () => {
      const baseline = existsSync(path) ? readBaseline(folder, cwd) : {folder, files: new Map()}
      change(baseline.files)
      writeAtomically(path, textOf(baseline))
      return baseline
    })
  } catch (error) {
    if (error instanceof Failure) throw error
    throw new Failure(`Cannot write ${displayPath(path, cwd)}: ${causeOf(error)}.`)
  }
}

/** Sorted, with a line for each file, so that changes to two files merge. */
function textOf({files}: Baseline): string {
  const sorted = <Value>(map: Map<string, Value>): [string, Value][] =>
    [...map].sort(([a], [b]) => (a < b ? -1 : 1))
  const lines = sorted(files).map(([name, counts]) => {
    const pairs = sorted(counts).map(([rule, count]) => `${JSON.stringify(rule)}: ${count}`)
    return `\n    ${JSON.stringify(name)}: {${pairs.join(', ')}}`
  })
  return `{\n  "version": ${version},\n  "files": {${lines.join(',')}\n  }\n}\n`
}
