import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {plural} from '@tidymark/report'
import {
  type Baseline,
  baselineFinder,
  baselineName,
  countByRule,
  displayPath,
  projectRoot,
  readBaseline,
  writeBaseline
} from '@tidymark/workspace'
import type {Flags} from '../flags.ts'
import {failed, findingsOf} from '../reports/outcome.ts'
import {textReport} from '../reports/text.ts'
import {checkAll} from '../run/check-all.ts'
import {planRun} from '../run/plan-run.ts'
import {visible} from '../terminal.ts'
import type {Thread} from '../threads/pool.ts'
import {sumOf} from './apply-baseline.ts'

/** `tidymark --update-baseline PATH…`. What it holds of other files stays. */
export async function updateBaseline(
  flags: Flags,
  paths: readonly string[],
  early: Thread | undefined
): Promise<number> {
  const {files, problems} = await planRun(flags, paths)
  const find = baselineFinder()
  const baselines = new Map<string, Baseline>()
  const roots = new Map<string, string>()
  const owners = files.map(({path, base}) => {
    const found = find(dirname(path))
    if (!found && !roots.has(base)) roots.set(base, projectRoot(base))
    const folder = found ?? (roots.get(base) as string)
    if (!baselines.has(folder))
      baselines.set(folder, found ? readBaseline(folder) : {folder, files: new Map()})
    return baselines.get(folder) as Baseline
  })

  const outcomes = await checkAll(files, flags, early)
  const failures = [
    ...problems.map(({path, reason}) => failed(displayPath(path) || '.', reason)),
    ...outcomes.filter((outcome) => outcome.failed)
  ]
  for (const outcome of failures) process.stderr.write(textReport(outcome, 'check', false, false))
  for (const [index, outcome] of outcomes.entries()) {
    if (outcome.failed) continue
    const {folder, files: known} = owners[index] as Baseline
    const name = displayPath(files[index]?.path ?? '', folder)
    const counts = countByRule(findingsOf(outcome, 'check'))
    if (counts.size > 0) known.set(name, counts)
    else known.delete(name)
  }

  for (const baseline of baselines.values()) {
    const {folder, files: known} = baseline
    for (const name of known.keys()) if (!existsSync(join(folder, name))) known.delete(name)
    writeBaseline(baseline)
    const total = [...known.values()].reduce((sum, counts) => sum + sumOf(counts), 0)
    const name = visible(displayPath(join(folder, baselineName)))
    if (!flags.quiet)
      process.stdout.write(
        `${name} holds ${plural(total, 'message')} in ${plural(known.size, 'file')}. Commit it.\n`
      )
  }
  return failures.length > 0 ? 2 : 0
}
