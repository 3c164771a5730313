import {existsSync, mkdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {causeOf} from './failure.ts'
import {hashOf, hashOfConfig, hashOfData, hashOfFile, hashOfProgram} from './fingerprint.ts'
import type {Config} from './load-config.ts'
import type {Job} from './plan-run.ts'
import type {Outcome} from './reports/outcome.ts'
import {visible} from './terminal.ts'
import type {Mode} from './tidy-document.ts'
import type {Result} from './work.ts'
import {writeAtomically} from './write-file.ts'

export interface Cache {
  find(job: Job): Result | undefined
  keep(job: Job, result: Result): void
  save(): void
}

interface Entry {
  /** Of the content and the config. */
  key: string
  data: [path: string, hash: string | undefined][]
  outcome: Outcome
}

export async function openCache(
  jobs: readonly Job[],
  mode: Mode,
  /** The flags that a result depends on. */
  flags: string
): Promise<Cache> {
  const folder = existsSync('node_modules') ? 'node_modules/.cache/tidymark' : '.tidymark-cache'
  // `--write` lints the result, and `--check` the input.
  const path = join(folder, mode === 'write' ? 'write' : 'check')
  const program = hashOfProgram(flags)
  const entries = load(path, program)
  const configs = new Map<Config, string>()
  for (const {config} of jobs)
    if (!configs.has(config)) configs.set(config, await hashOfConfig(config))
  const keys = new Map<Job, string>()
  let hasChanged = false

  return {
    find(job): Result | undefined {
      // Reading a pipe would use it up.
      const content = job.isStdin || job.isPipe ? undefined : hashOfFile(job.path)
      if (!content) return
      const key = content + configs.get(job.config)
      keys.set(job, key)
      const entry = entries.get(job.path)
      // A diff, or the text to write, is not kept.
      if (entry?.key !== key || (entry.outcome.changed && mode !== 'check')) return
      return entry.data.every(([file, hash]) => hashOfData(file) === hash)
        ? {outcome: entry.outcome}
        : undefined
    },

    keep(job, {outcome, dependencies}): void {
      const key = keys.get(job)
      if (!key || !dependencies) return
      const data = dependencies.map((file): Entry['data'][number] => [file, hashOfData(file)])
      if (![job.path, ...dependencies].every(isSettled)) return
      entries.set(job.path, {key, data, outcome})
      hasChanged = true
    },

    save(): void {
      if (!hasChanged) return
      const seen = new Set(jobs.map((job) => job.path))
      const body = JSON.stringify(
        [...entries].filter(([file]) => seen.has(file) || existsSync(file))
      )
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
