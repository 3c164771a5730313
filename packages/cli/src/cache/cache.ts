import {existsSync, mkdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import type {Config, JobResult, Mode, Outcome} from '@tidymark/project'
import {causeOf, hasCode, writeAtomically} from '@tidymark/project'
import type {PlannedFile} from '../run/plan-run.ts'
import {visible} from '../terminal.ts'
import {
  hashOf,
  hashOfConfig,
  hashOfData,
  hashOfFile,
  hashOfFolder,
  hashOfProgram,
  hashOfTree
} from './fingerprint.ts'

export interface Cache {
  find(file: PlannedFile): JobResult | undefined
  keep(file: PlannedFile, result: JobResult): void
  save(): void
}

interface Entry {
  /** Of the content and the config. */
  key: string
  data: [kind: keyof typeof hashers, path: string, hash: string | undefined][]
  outcome: Outcome
}

const hashers = {file: hashOfData, folder: hashOfFolder, tree: hashOfTree}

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
  const hashes = new Map<string, string | undefined>()
  const hashOfUsed = (kind: keyof typeof hashers, used: string): string | undefined => {
    if (!hashes.has(kind + used)) hashes.set(kind + used, hashers[kind](used))
    return hashes.get(kind + used)
  }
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
      return entry.data.every(
        ([kind, used, hash]) => (hashOfUsed(kind, used) ?? null) === (hash ?? null)
      )
        ? {outcome: entry.outcome}
        : undefined
    },

    keep(file, {outcome, dependencies}): void {
      const key = keys.get(file)
      if (!key || !dependencies) return
      const {paths, folders, trees} = dependencies
      const data = [
        ...Array.from(paths, (used) => ['file', used] as const),
        ...Array.from(folders, (used) => ['folder', used] as const),
        ...Array.from(trees, (used) => ['tree', used] as const)
      ]
      if (![file.path, ...paths, ...folders].every(isSettled)) return
      entries.set(file.path, {
        key,
        data: data.map(([kind, used]) => [kind, used, hashOfUsed(kind, used)]),
        outcome
      })
      hasChanged = true
    },

    save(): void {
      if (!hasChanged) return
      const seen = new Set(files.map((file) => file.path))
      const body = JSON.stringify(
        [...entries].filter(([known]) => seen.has(known) || existsSync(known))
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
  return (statSync(path, {throwIfNoEntry: false})?.ctimeMs ?? 0) < performance.timeOrigin
}
