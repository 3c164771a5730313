import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {displayPath} from '../files/display-path.ts'
import {projectRoot} from '../files/project-root.ts'
import {isCheck, type Mode} from '../run/mode.ts'
import {aboutFile, findingsOf, type Outcome} from '../run/outcome.ts'
import {
  type Baseline,
  baselineName,
  type Counts,
  readBaseline,
  writeBaseline
} from './baseline-file.ts'

export const sumOf = (counts: Counts | undefined): number =>
  [...(counts?.values() ?? [])].reduce((sum, count) => sum + count, 0)

/** The messages that would fail a check, by rule. */
function countByRule(outcome: Outcome, mode: Mode): Counts {
  const counts: Counts = new Map()
  for (const {ruleId, severity} of findingsOf(outcome, mode))
    if (severity !== 'info') counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1)
  return counts
}

/** The baselines of a project. A file has the nearest one in or above its folder. */
export class Baselines {
  readonly #byFolder = new Map<string, Baseline | undefined>()
  /** For each entry that `apply` has met: how many messages it hides, and how many more it could. */
  readonly #used = new Map<Counts, {known: number; spare: number}>()

  /** It throws a `Failure` on a damaged baseline. */
  find(folder: string): Baseline | undefined {
    if (!this.#byFolder.has(folder)) {
      const above = dirname(folder)
      const isHere = existsSync(join(folder, baselineName))
      this.#byFolder.set(
        folder,
        isHere ? readBaseline(folder) : above === folder ? undefined : this.find(above)
      )
    }
    return this.#byFolder.get(folder)
  }

  forget(): void {
    this.#byFolder.clear()
    this.#used.clear()
  }

  /** A file's outcome without what the baseline holds. */
  apply(path: string, outcome: Outcome, mode: Mode): Outcome {
    const baseline = this.find(dirname(path))
    const allowed = baseline?.files.get(displayPath(path, baseline.folder))
    if (!allowed || outcome.failed) return outcome
    const counts = countByRule(outcome, mode)
    const isKnown = (ruleId: string): boolean =>
      (counts.get(ruleId) ?? 0) <= (allowed.get(ruleId) ?? 0)
    const notes: Outcome['messages'] = []
    const use = {known: 0, spare: 0}
    this.#used.set(allowed, use)
    for (const [ruleId, most] of allowed) {
      const count = counts.get(ruleId) ?? 0
      const reason = `The baseline holds ${most} of these ${count} messages of \`${ruleId}\`. It cannot tell which are new.`
      if (count > most) notes.push(aboutFile('baseline', 'info', reason))
      else Object.assign(use, {known: use.known + count, spare: use.spare + most - count})
    }
    const isPending =
      isCheck(mode) &&
      findingsOf(outcome, mode).every(({fixable, ruleId}) => !fixable || isKnown(ruleId))
    const messages = outcome.messages.filter(
      ({ruleId, severity}) => severity === 'info' || !isKnown(ruleId)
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
  update(checked: readonly {path: string; base: string; outcome: Outcome}[]): Baseline[] {
    const fresh = new Map<string, Baseline>()
    const roots = new Map<string, string>()
    const startOne = (base: string): Baseline => {
      const folder = roots.get(base) ?? projectRoot(base)
      roots.set(base, folder)
      if (!fresh.has(folder)) fresh.set(folder, {folder, files: new Map()})
      return fresh.get(folder) as Baseline
    }
    const touched = new Set<Baseline>()
    for (const {path, base, outcome} of checked) {
      const baseline = this.find(dirname(path)) ?? startOne(base)
      touched.add(baseline)
      if (outcome.failed) continue
      const [name, counts] = [displayPath(path, baseline.folder), countByRule(outcome, 'check')]
      if (counts.size > 0) baseline.files.set(name, counts)
      else baseline.files.delete(name)
    }
    for (const baseline of touched) {
      for (const name of baseline.files.keys())
        if (!existsSync(join(baseline.folder, name))) baseline.files.delete(name)
      writeBaseline(baseline)
    }
    this.forget()
    return [...touched]
  }
}
