import {dirname} from 'node:path'
import {
  exitStatus,
  Followers,
  failed,
  type JobResult,
  type Outcome,
  skippedLink
} from '@tidymark/project'
import {chooseCache} from '../cache/choose-cache.ts'
import {compiled} from '../compiled.ts'
import type {Flags} from '../flags.ts'
import type {Host} from '../host.ts'
import {githubReport} from '../reports/github.ts'
import {jsonReport} from '../reports/json.ts'
import {sarifReport} from '../reports/sarif.ts'
import {
  baselineLines,
  closingLine,
  countsByRule,
  stoppedLine,
  uncheckedLines
} from '../reports/summary.ts'
import {startTextReport, textReport} from '../reports/text.ts'
import {bufferedOutput} from '../run/buffered-output.ts'
import {deliver} from '../run/deliver.ts'
import {type PlannedFile, planRun} from '../run/plan-run.ts'
import {startProgress} from '../run/progress.ts'
import {writerOf} from '../run/writer.ts'
import {usesColor} from '../terminal.ts'
import {dispatch} from '../threads/dispatch.ts'

const reports = {github: githubReport, json: jsonReport, sarif: sarifReport}

/** Format, check or build the files, report on them, and return the exit status. */
export async function runTidy(flags: Flags, paths: readonly string[], host: Host): Promise<number> {
  const {project, mode, files, problems, skippedLinks} = await planRun(flags, paths, host.cwd)
  compiled.reach(mode)
  const prints = mode === 'print' || (mode === 'build' && !flags['out-dir'])
  const stream = prints || mode === 'diff' ? host.stderr : host.stdout
  const {quiet = false, format = 'text'} = flags
  const cache = await chooseCache(files, mode, flags, host)
  if (cache) compiled.reach('cache')
  // `--write` makes the unsafe fixes whatever the baseline holds, so their preview shows them all.
  const isPreview = mode === 'diff' && flags['unsafe-fixes']
  const hasBaselines = !(prints || mode === 'build' || flags['no-baseline'] || isPreview)
  const baselines = hasBaselines ? project.baselines : undefined
  // A damaged baseline stops the run before any file is touched.
  for (const {path, real} of files) for (const name of [path, real]) baselines?.find(dirname(name))
  const outcomes: Outcome[] = []
  const followers = mode === 'write' ? new Followers(files, host.cwd) : undefined
  /** From the first follower on, outcomes wait here until all pages are written. */
  const held = new Map<number, Outcome>()
  /** Results wait here for those before them, so that the report has one order. */
  const waiting = files.map((file): JobResult | undefined => cache?.find(file))
  const missing = files.flatMap((_, index) => (waiting[index] ? [] : index))
  let done = files.length - missing.length
  let next = 0
  const progress = startProgress(files.length, () => done, host.stderr)

  const {write, drain} = bufferedOutput(progress.clear)
  const report = startTextReport(mode, flags, usesColor(stream), (text) => write(stream, text))
  const add = (full: Outcome): void => {
    const outcome = quiet
      ? {...full, messages: full.messages.filter(({severity}) => severity !== 'info')}
      : full
    outcomes.push(outcome)
    if (format !== 'text' || (!outcome.changed && outcome.messages.length === 0)) return
    if (outcome.failed) write(host.stderr, textReport(outcome, mode, quiet, usesColor(host.stderr)))
    else report.add(outcome)
  }
  const release = (): void => {
    for (const [index, outcome] of held)
      add(baselines?.apply(files[index] as PlannedFile, outcome, mode) ?? outcome)
    held.clear()
  }
  const flush = (): void => {
    for (let result = waiting[next]; result; result = waiting[++next]) {
      waiting[next] = undefined
      const file = files[next] as PlannedFile
      if (followers) {
        const outcome = deliver(file, result, host)
        const follows = followers.add(next, {...result, outcome})
        held.set(next, outcome)
        if (!follows && held.size === 1) release()
        continue
      }
      const outcome = baselines?.apply(file, result.outcome, mode) ?? result.outcome
      // What the baseline holds is in no diff.
      const shown = outcome.changed || mode !== 'diff' ? {...result, outcome} : {outcome}
      if ((prints || mode === 'diff') && result.output) {
        drain()
        progress.clear()
      }
      add(deliver(file, shown, host))
    }
  }

  // With a handler, a signal waits for its turn between two files and leaves no temporary file.
  if (mode === 'write' || flags['out-dir'] || cache) {
    host.onInterrupt(() => {
      release()
      drain()
      progress.clear()
      const file = files[next]
      if (file) host.stderr.write(stoppedLine(file.name, next, files.length))
    })
  }
  for (const {path, reason} of problems) add(failed(project.nameOf(path), reason))
  for (const {path, cause} of skippedLinks) add(skippedLink(project.nameOf(path), cause))
  await dispatch(files, missing, {...flags, mode}, host, ({index}, result) => {
    cache?.keep(files[index] as PlannedFile, result)
    waiting[index] = result
    done++
    flush()
    progress.show()
  }).finally(progress.stop)
  flush()
  const later = await followers?.settle(writerOf(files, flags, host))
  for (const [index, outcome] of later ?? []) held.set(index, outcome)
  release()
  report.end()
  drain()
  cache?.save()

  if (format !== 'text') stream.write(reports[format](outcomes, mode, host))
  else if (!prints && !quiet && (files.length > 0 || problems.length === 0)) {
    const lacksConfig = files.every(({config}) => !config.path)
    const counts = report.isLong() ? countsByRule(outcomes) : ''
    stream.write(
      counts +
        baselineLines(baselines?.tally()) +
        uncheckedLines(outcomes, Boolean(flags.verbose)) +
        closingLine(outcomes, files.length, mode, {
          suggestsInit: report.isLong() && lacksConfig,
          isUnsafe: Boolean(flags['unsafe-fixes'])
        })
    )
  }
  return exitStatus(outcomes, mode)
}
