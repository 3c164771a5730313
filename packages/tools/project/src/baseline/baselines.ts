import {existsSync, statSync} from 'node:fs'
import {dirname, join} from 'node:path'
import type {Message} from '@tidymark/engine'
import {isInside} from '@tidymark/files/root'
import {displayPath} from '../files/display-path.ts'
import type {Target} from '../files/find-files.ts'
import {projectRoot} from '../files/project-root.ts'
import {isCheck, type Mode} from '../run/mode.ts'
import {aboutFile, findingsOf, type Outcome} from '../run/outcome.ts'
import {type Baseline, baselineName, changeBaseline, readBaseline} from './baseline-file.ts'
import {
  addCount,
  anyTarget,
  countOf,
  countsIn,
  type Entry,
  slotIn,
  sumOf,
  targetOf
} from './entry.ts'

/** Nothing else is checked in a file with a merge conflict, so no baseline may accept one. */
export const hasConflict = ({messages}: Outcome): boolean =>
  messages.some(({ruleId}) => ruleId === 'merge-conflict')

/** The messages that would fail a check, for the baseline in `folder`. With `like`, they are counted as that entry counts. */
export function countMessages(outcome: Outcome, mode: Mode, folder: string, like?: Entry): Entry {
  const entry: Entry = new Map()
  for (const message of findingsOf(outcome, mode)) {
    const {ruleId, severity} = message
    if (severity !== 'info')
      addCount(entry, ruleId, slotIn(like, ruleId, targetOf(message, folder)), 1)
  }
  return entry
}

/** The baselines of a project. A file has the nearest one in or above its folder. */
export class Baselines {
  readonly #cwd: string
  readonly #byFolder = new Map<string, Baseline | undefined>()
  /** These outlast `forget`, which a plugin in another program calls for each file. */
  readonly #files = new Map<string, {stamp: string; baseline: Baseline}>()
  /** For each entry that `apply` has met: how many messages it hides, and how many more it could. */
  readonly #used = new Map<Entry, {known: number; spare: number}>()

  constructor(cwd: string) {
    this.#cwd = cwd
  }

  /** It throws a `Failure` on a damaged baseline. */
  find(folder: string): Baseline | undefined {
    if (!this.#byFolder.has(folder)) {
      const above = dirname(folder)
      const isHere = existsSync(join(folder, baselineName))
      this.#byFolder.set(
        folder,
        isHere ? this.#read(folder) : above === folder ? undefined : this.find(above)
      )
    }
    return this.#byFolder.get(folder)
  }

  forget(): void {
    this.#byFolder.clear()
    this.#used.clear()
  }

  /** A file's outcome without what the baseline holds. */
  apply({path, real}: Pick<Target, 'path' | 'real'>, outcome: Outcome, mode: Mode): Outcome {
    const recorded = this.#entryOf(real) ?? this.#entryOf(path)
    if (!recorded || outcome.failed || hasConflict(outcome)) return outcome
    const {folder, allowed} = recorded
    const found = countMessages(outcome, mode, folder, allowed)
    const isKnown = (message: Message): boolean => {
      const {ruleId} = message
      const target = slotIn(allowed, ruleId, targetOf(message, folder))
      return countOf(found, ruleId, target) <= countOf(allowed, ruleId, target)
    }
    const notes: Message[] = []
    const use = {known: 0, spare: 0}
    this.#used.set(allowed, use)
    for (const {ruleId, target, count: most} of countsIn(allowed)) {
      const count = countOf(found, ruleId, target)
      const about = target === anyTarget ? '' : ` about ${target}`
      const reason = `The baseline holds ${most} of these ${count} messages of \`${ruleId}\`${about}. It cannot tell which are new.`
      if (count > most) notes.push(aboutFile('baseline', 'info', reason))
      else Object.assign(use, {known: use.known + count, spare: use.spare + most - count})
    }
    const isPending =
      isCheck(mode) &&
      findingsOf(outcome, mode).every((message) => !message.fixable || isKnown(message))
    const messages = outcome.messages.filter(
      (message) => message.severity === 'info' || !isKnown(message)
    )
    return {...outcome, changed: outcome.changed && !isPending, messages: [...notes, ...messages]}
  }

  /** How many messages the baselines have hidden, and by how many they could shrink. */
  tally(): {known: number; spare: number} {
    const sum = {known: 0, spare: 0}
    for (const baseline of new Set(this.#byFolder.values())) {
      for (const [name, counts] of baseline?.files ?? []) {
        const use = this.#used.get(counts)
        sum.known += use?.known ?? 0
        sum.spare +=
          use?.spare ?? (existsSync(join(baseline?.folder ?? '', name)) ? 0 : sumOf(counts))
      }
    }
    return sum
  }

  /** Record the outcomes of a check, and write the baselines. Entries for other files are kept. */
  update(
    checked: readonly (Pick<Target, 'path' | 'real' | 'base'> & {outcome: Outcome})[]
  ): Baseline[] {
    const roots = new Map<string, string>()
    /** For each baseline's folder: the new entries. An empty one is removed. */
    const changes = new Map<string, Map<string, Entry>>()
    for (const {path, real, base, outcome} of checked) {
      if (!roots.has(base)) roots.set(base, projectRoot(base, this.#cwd))
      const root = roots.get(base) as string
      // A link is recorded as its file, unless that is outside the project.
      const recorded = isInside(real, root) ? real : path
      const folder = this.find(dirname(recorded))?.folder ?? root
      const entries = changes.get(folder) ?? new Map<string, Entry>()
      changes.set(folder, entries)
      if (outcome.failed || hasConflict(outcome)) continue
      entries.set(displayPath(path, folder), new Map())
      entries.set(displayPath(recorded, folder), countMessages(outcome, 'check', folder))
    }
    this.forget()
    return Array.from(changes, ([folder, entries]) =>
      changeBaseline(folder, this.#cwd, (files) => {
        for (const [name, counts] of entries) files.set(name, counts)
        for (const [name, counts] of files) {
          counts.delete('merge-conflict')
          if (counts.size === 0 || !existsSync(join(folder, name))) files.delete(name)
        }
      })
    )
  }

  #read(folder: string): Baseline {
    const {ctimeNs, size, ino} = statSync(join(folder, baselineName), {bigint: true})
    const stamp = `${ctimeNs} ${size} ${ino}`
    const known = this.#files.get(folder)
    const baseline = known?.stamp === stamp ? known.baseline : readBaseline(folder, this.#cwd)
    this.#files.set(folder, {stamp, baseline})
    return baseline
  }

  #entryOf(path: string): {folder: string; allowed: Entry} | undefined {
    const baseline = this.find(dirname(path))
    const allowed = baseline?.files.get(displayPath(path, baseline.folder))
    return baseline && allowed && {folder: baseline.folder, allowed}
  }
}
