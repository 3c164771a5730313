import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {Failure} from '@tidymark/report'
import {causeOf} from '../cause-of.ts'
import {displayPath} from '../files/display-path.ts'
import {withLock} from '../files/with-lock.ts'
import {writeAtomically} from '../files/write-file.ts'
import {anyTarget, type Entry} from './entry.ts'

export const baselineName = 'tidymark.baseline.json'

/** Version 1 has only a number for each rule. Version 2 has, for a rule about links, a number for each target. */
const newestVersion = 2

export interface Baseline {
  folder: string
  version: number
  /** By the path from `folder`. */
  files: Map<string, Entry>
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0

/** `read` gives the text of the baseline's file. It throws a `Failure` on a damaged baseline. */
export function readBaseline(
  folder: string,
  cwd: string,
  read = (path: string): string => readFileSync(path, 'utf8')
): Baseline {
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
    content = JSON.parse(read(path).replace(/^\uFEFF/, ''))
  } catch (error) {
    damaged(causeOf(error))
  }
  if (!isObject(content) || typeof content.version !== 'number')
    return damaged('it states no `version`')
  const {version} = content
  if (version !== 1 && version !== newestVersion)
    refuse(
      `Unexpected baseline of version ${version}, expected 1 or ${newestVersion}. Upgrade tidymark.`
    )
  if (!isObject(content.files)) return damaged('it has no `files`')
  const files = Object.entries(content.files).map(
    ([name, rules]) => [name, entryOf(rules) ?? damaged(`"${name}" has no counts by rule`)] as const
  )
  return {folder, version, files: new Map(files)}
}

function entryOf(rules: unknown): Entry | undefined {
  if (!isObject(rules)) return
  const entry: Entry = new Map()
  for (const [ruleId, counts] of Object.entries(rules)) {
    const byTarget = Object.entries(isObject(counts) ? counts : {[anyTarget]: counts})
    if (!byTarget.every(([, count]) => isCount(count))) return
    entry.set(ruleId, new Map(byTarget as [string, number][]))
  }
  return entry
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
      const files = existsSync(path) ? readBaseline(folder, cwd).files : new Map()
      const baseline = {folder, version: newestVersion, files}
      change(files)
      writeAtomically(path, textOf(baseline))
      return baseline
    })
  } catch (error) {
    if (error instanceof Failure) throw error
    throw new Failure(`Cannot write ${displayPath(path, cwd)}: ${causeOf(error)}.`)
  }
}

/** Sorted, with a line for each file, so that changes to two files merge. */
export function textOf({version, files}: Baseline): string {
  const sorted = <Value>(map: Map<string, Value>): [string, Value][] =>
    [...map].sort(([a], [b]) => (a < b ? -1 : 1))
  const inLine = <Value>(map: Map<string, Value>, print: (value: Value) => string): string =>
    `{${sorted(map)
      .map(([key, value]) => `${JSON.stringify(key)}: ${print(value)}`)
      .join(', ')}}`
  const printRule = (byTarget: Map<string, number>): string =>
    version === 1 || byTarget.has(anyTarget)
      ? String([...byTarget.values()].reduce((sum, count) => sum + count, 0))
      : inLine(byTarget, String)
  const lines = sorted(files).map(
    ([name, entry]) => `\n    ${JSON.stringify(name)}: ${inLine(entry, printRule)}`
  )
  return `{\n  "version": ${version},\n  "files": {${lines.join(',')}\n  }\n}\n`
}
