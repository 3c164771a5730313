import {existsSync, mkdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import type {Config} from '@tidymark/workspace'
import {causeOf, hasCode, writeAtomically} from '@tidymark/workspace'
import type {Outcome} from '../reports/outcome.ts'
import type {Mode} from '../run/mode.ts'
import type {PlannedFile} from '../run/plan-run.ts'
import type {JobResult} from '../run/run-job.ts'
import {visible} from '../terminal.ts'
import {hashOf, hashOfConfig, hashOfData, hashOfFile, hashOfProgram} from './fingerprint.ts'

export interface Cache {
  find(file: PlannedFile): JobResult | undefined
  keep(file: PlannedFile, result: JobResult): void
  save(): void
}

interface Entry {
  /** Of the content and the config. */
  key: string
  data: [path: string, hash: string | undefined][]
  outcome: Outcome
}

export function openCache(
  files: readonly PlannedFile[],
  mode: Mode,
  /** The flags that a result depends on. */
  flags: string
): Cache {
  const folder = existsSync('node_modules') ? 'node_modules/.cache/tidymark' : '.tidymark-cache'
  // `--write` lints the result, and `--check` the input.
  const path = join(folder, mode === 'write' ? 'write' : 'check')
  const program = hashOfProgram(flags)
  const entries = load(path, program)
  const configs = new Map<Config, string>()
  // Code can depend on anything: other files, the environment, the time.
  for (const {config} of files)
    if (!configs.has(config) && !hasCode(config)) configs.set(config, hashOfConfig(config))
  const keys = new Map<PlannedFile, string>()
  let hasChanged = false

  return {
    find(file): JobResult | undefined {
      // Reading a pipe would use it up.
      const content =
        file.isStdin || file.isPipe || !configs.has(file.config) ? undefined : hashOfFile(file.path)
      if (!content) return
      const key = content + configs.get(file.config)
      keys.set(file, key)
      const entry = entries.get(file.path)
      // A diff, or the text to write, is not kept.
      if (entry?.key !== key || (entry.outcome.changed && mode !== 'check')) return
      return entry.data.every(([data, hash]) => hashOfData(data) === hash)
        ? {outcome: entry.outcome}
        : undefined
    },

    keep(file, {outcome, dependencies}): void {
      const key = keys.get(file)
      if (!key || !dependencies) return
      const data = dependencies.map((own): Entry['data'][number] => [own, hashOfData(own)])
      if (![file.path, ...dependencies].every(isSettled)) return
      entries.set(file.path, {key, data, outcome})
      hasChanged = true
    },

    save(): void {
      if (!hasChanged) return
      const seen = new Set(files.map((file) => file.path))
      const body = JSON.stringify([...entries].filter(([own]) => seen.has(own) || existsSync(own)))
      try {
        mkdirSync(folder, {recursive: true})
        const ignore = join(folder, '.gitignore')
        if (!existsSync(ignore)) writeAtomically(ignore, '*\n')
        writeAtomically(path, `${hashOf(program, body)}\n${body}`)
      } catch (error) {
        process.stderr.write(
          `tidymark: Cannot save the cache in ${folder}: ${visible(causeOf(error))}.\n`
        )
      }
    }
  }
}

/** The first line is a hash of the rest and of the program, so a damaged or foreign cache is an empty one. */
function load(path: string, program: string): Map<string, Entry> {
  let text: string
  try {
    text = readFileSync(path, 'utf8')
  } catch {
    // No cache, or one that cannot be read, only costs time.
    return new Map()
  }
  const cut = text.indexOf('\n')
  const body = text.slice(cut + 1)
  return new Map(text.slice(0, cut) === hashOf(program, body) ? JSON.parse(body) : [])
}

/** A file that changed during the run may not be the one that was hashed. */
function isSettled(path: string): boolean {
  return existsSync(path) && statSync(path).ctimeMs < performance.timeOrigin
}
