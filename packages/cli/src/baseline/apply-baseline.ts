import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {plural} from '@tidymark/report'
import {
  type Baseline,
  baselineFinder,
  type Counts,
  countByRule,
  displayPath,
  isKnown,
  readBaseline
} from '@tidymark/workspace'
import {aboutFile, findingsOf, type Outcome} from '../reports/outcome.ts'
import {isCheck, type Mode} from '../run/mode.ts'

export const sumOf = (counts: Counts | undefined): number =>
  [...(counts?.values() ?? [])].reduce((sum, count) => sum + count, 0)

export interface Baselines {
  /** The outcome without what the baseline holds. */
  apply(path: string, outcome: Outcome): Outcome
  /** For the end of the report. */
  summary(): string
}

/** The baselines of these files, if they have any. A damaged one throws before any file is touched. */
export function openBaselines(paths: readonly string[], mode: Mode): Baselines | undefined {
  const find = baselineFinder()
  const folders = new Set(paths.flatMap((path) => find(dirname(path)) ?? []))
  if (folders.size === 0) return
  const baselines = new Map<string | undefined, Baseline>(
    [...folders].map((folder) => [folder, readBaseline(folder)])
  )
  const seen = new Set<Counts>()
  let known = 0
  let spare = 0

  return {
    apply(path, outcome) {
      const baseline = baselines.get(find(dirname(path)))
      const allowed = baseline?.files.get(displayPath(path, baseline.folder))
      if (!allowed || outcome.failed) return outcome
      seen.add(allowed)
      const counts = countByRule(findingsOf(outcome, mode))
      const notes: Outcome['messages'] = []
      for (const [ruleId, most] of allowed) {
        const count = counts.get(ruleId) ?? 0
        if (count > most)
          notes.push(
            aboutFile(
              'baseline',
              'info',
              `The baseline holds ${most} of these ${count} messages of \`${ruleId}\`. It cannot tell which are new.`
            )
          )
        else [known, spare] = [known + count, spare + most - count]
      }
      const isPending =
        isCheck(mode) &&
        findingsOf(outcome, mode).every(
          ({fixable, ruleId}) => !fixable || isKnown(ruleId, counts, allowed)
        )
      const messages = outcome.messages.filter(
        ({ruleId, severity}) => severity === 'info' || !isKnown(ruleId, counts, allowed)
      )
      return {...outcome, changed: outcome.changed && !isPending, messages: [...notes, ...messages]}
    },

    summary() {
      let gone = 0
      for (const {folder, files} of baselines.values())
        for (const [name, counts] of files)
          if (!seen.has(counts) && !existsSync(join(folder, name))) gone += sumOf(counts)
      const held = known > 0 ? `The baseline holds ${plural(known, 'known message')}.\n` : ''
      const shrink = `The baseline could shrink by ${plural(spare + gone, 'message')}. Run \`tidymark --update-baseline .\`.\n`
      return spare + gone > 0 ? held + shrink : held
    }
  }
}
