import {dirname, join} from 'node:path'
import {baselineName, failed, hasConflict, type Outcome, sumOf} from '@tidymark/project'
import {plural} from '@tidymark/report'
import type {Flags} from '../flags.ts'
import type {Host} from '../host.ts'
import {textReport} from '../reports/text.ts'
import {checkAll} from '../run/check-all.ts'
import {planRun} from '../run/plan-run.ts'
import {visible} from '../terminal.ts'

/** `tidymark --update-baseline PATH…` */
export async function updateBaseline(
  flags: Flags,
  paths: readonly string[],
  host: Host
): Promise<number> {
  const {project, files, problems} = await planRun(flags, paths, host.cwd)
  // A damaged baseline stops the run before the work starts.
  for (const {real} of files) project.baselines.find(dirname(real))
  const outcomes = await checkAll(files, flags, host)
  const failures = [
    ...problems.map(({path, reason}) => failed(project.nameOf(path), reason)),
    ...outcomes.filter((outcome) => outcome.failed)
  ]
  const conflicts = outcomes.filter(hasConflict)
  for (const outcome of [...failures, ...conflicts])
    host.stderr.write(textReport(outcome, 'check', false, false))
  const checked = files.map(({path, real, base}, index) => ({
    path,
    real,
    base,
    outcome: outcomes[index] as Outcome
  }))
  for (const {folder, files: known} of project.baselines.update(checked)) {
    const total = [...known.values()].reduce((sum, counts) => sum + sumOf(counts), 0)
    const name = visible(project.nameOf(join(folder, baselineName)))
    if (!flags.quiet)
      host.stdout.write(
        `${name} holds ${plural(total, 'message')} in ${plural(known.size, 'file')}. Commit it.\n`
      )
  }
  return failures.length > 0 ? 2 : Number(conflicts.length > 0)
}
