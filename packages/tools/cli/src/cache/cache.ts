import {existsSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {isRoot} from '@tidymark/files/root'
import {type Config, causeOf, hasCode, type JobResult, type Mode} from '@tidymark/project'
import type {Host} from '../host.ts'
import type {PlannedFile} from '../run/plan-run.ts'
import {visible} from '../terminal.ts'
import {type Input, loadEntries, saveEntries} from './cache-file.ts'
import {
  hashers,
  hashOfConfig,
  hashOfProgram,
  type Kind,
  ownFolder,
  stampOf,
  timeOf
} from './fingerprint.ts'

export interface Cache {
  find(file: PlannedFile): JobResult | undefined
  keep(file: PlannedFile, result: JobResult): void
  save(): void
}

interface Setup {
  /** The folder that the cache belongs to. */
  home: string
  mode: Mode
  withFixes: boolean
  /** The other flags that a result depends on. */
  flags: string
}

/** Saving is only worth its time for so many files that have a new stamp and their old content. */
const manyStamps = 50

/** A cache for these files. It has nothing for others. */
export function openCache(
  files: readonly PlannedFile[],
  {home, mode, withFixes, flags}: Setup,
  host: Host
): Cache {
  const folder = join(
    home,
    existsSync(resolve(host.cwd, home, 'node_modules')) ? 'node_modules/.cache/tidymark' : ownFolder
  )
  // `--write` lints the result, and `--check` the input.
  const path = resolve(
    host.cwd,
    folder,
    (mode === 'write' ? 'write' : 'check') + (withFixes ? '-fixes' : '')
  )
  const program = hashOfProgram(flags, host)
  const entries = loadEntries(path, program)
  const keys = keysOf(files)
  const start = Date.now() - process.uptime() * 1000
  const current: Record<Kind, Map<string, Input>> = {
    file: new Map(),
    folder: new Map(),
    tree: new Map()
  }
  let restamped = 0
  let hasChanged = false

  /** An input as it is now. `known` is what the cache has for it. */
  function inputNow(kind: Kind, name: string, known?: Input): Input {
    let input = current[kind].get(name)
    if (!input) {
      const stamp = kind === 'file' ? stampOf(name, start) : ''
      input = stamp && stamp === known?.[3] ? known : [kind, name, hashers[kind](name), stamp]
      if (stamp && known && input !== known) restamped++
      current[kind].set(name, input)
    }
    return input
  }

  return {
    find(file): JobResult | undefined {
      const entry = entries.get(file.path)
      // A diff, or the text to write, is not kept.
      if (!entry || entry.key !== keys.get(file) || (entry.outcome.changed && mode !== 'check'))
        return
      const inputs = entry.inputs.map((known) => inputNow(known[0], known[1], known))
      if (inputs.some((input, index) => input[2] !== entry.inputs[index]?.[2])) return
      entry.inputs = inputs
      if (mode !== 'write') return {outcome: entry.outcome}
      const named = (wanted: Kind): Set<string> =>
        new Set(
          inputs.flatMap(([kind, name]) => (kind === wanted && name !== file.path ? name : []))
        )
      const read = {paths: named('file'), folders: named('folder'), trees: named('tree')}
      return {outcome: entry.outcome, read}
    },

    keep(file, {outcome, dependencies}): void {
      const key = keys.get(file)
      if (!key || !dependencies || (outcome.changed && mode !== 'check')) return
      const {paths, folders, trees} = dependencies
      const inputs = [
        ...[file.path, ...paths].map((name) => inputNow('file', name)),
        ...Array.from(folders, (name) => inputNow('folder', name)),
        ...Array.from(trees, (name) => inputNow('tree', name))
      ]
      // What has changed during the run may not be what the result was made from.
      if (inputs.some(([, name, , stamp]) => !stamp && timeOf(name) >= start)) return
      entries.set(file.path, {key, inputs, outcome})
      hasChanged = true
    },

    save(): void {
      if (!hasChanged && restamped < manyStamps) return
      const seen = new Set(files.map((file) => file.path))
      const kept = [...entries].filter(([name]) => seen.has(name) || existsSync(name))
      try {
        saveEntries(
          path,
          program,
          kept.map(([, entry]) => entry)
        )
      } catch (error) {
        host.stderr.write(
          `tidymark: Cannot save the cache in ${visible(`${folder}: ${causeOf(error)}`)}.\n`
        )
      }
    }
  }
}

/** Some files get no key: code can depend on anything, and reading a pipe would use it up. */
function keysOf(files: readonly PlannedFile[]): Map<PlannedFile, string> {
  const configs = new Map<Config, string>()
  const roots = new Map<string, string>()
  const rootOf = (folder: string): string => {
    if (!roots.has(folder))
      roots.set(
        folder,
        isRoot(folder) ? folder : dirname(folder) === folder ? '' : rootOf(dirname(folder))
      )
    return roots.get(folder) as string
  }
  const keys = new Map<PlannedFile, string>()
  for (const file of files) {
    const {config, isStdin, isPipe, path, real} = file
    if (isStdin || isPipe || hasCode(config)) continue
    if (!configs.has(config)) configs.set(config, hashOfConfig(config))
    // The root is one of the folders above the file, so its length names it.
    keys.set(
      file,
      `${configs.get(config)} ${rootOf(dirname(real)).length}${real === path ? '' : real}`
    )
  }
  return keys
}
