import {bufferedOutput} from './buffered-output.ts'
import {deliver} from './deliver.ts'
import {dispatch} from './dispatch.ts'
import {displayPath} from './display-path.ts'
import type {Flags} from './flags.ts'
import {type Job, planRun} from './plan-run.ts'
import {startProgress} from './progress.ts'
import {githubReport} from './reports/github.ts'
import {jsonReport} from './reports/json.ts'
import {exitStatus, failed, type Outcome} from './reports/outcome.ts'
import {sarifReport} from './reports/sarif.ts'
import {closingLine, stoppedLine, textReport} from './reports/text.ts'
import {usesColor} from './terminal.ts'
import type {Thread} from './threads.ts'
import type {Result} from './work.ts'

const reports = {github: githubReport, json: jsonReport, sarif: sarifReport}
const signals = {SIGHUP: 129, SIGINT: 130, SIGTERM: 143}

/** Format, check or build the files, report on them, and return the exit status. */
export async function run(
  flags: Flags,
  paths: readonly string[],
  early: Thread | undefined
): Promise<number> {
  const {mode, jobs, problems} = await planRun(flags, paths)
  const prints = mode === 'print' || (mode === 'build' && !flags['out-dir'])
  const stream = prints || mode === 'diff' ? process.stderr : process.stdout
  const {quiet = false, format = 'text'} = flags
  const cache =
    flags.cache && !prints && mode !== 'build'
      ? await (await import('./cache.ts')).openCache(jobs, mode, `${flags.parser} ${flags.flavor}`)
      : undefined
  const outcomes: Outcome[] = []
  /** Results wait here for those before them, so that the report has one order. */
  const waiting = jobs.map((job): Result | undefined => cache?.find(job))
  const missing = jobs.flatMap((_, index) => (waiting[index] ? [] : index))
  let done = jobs.length - missing.length
  let next = 0
  const progress = startProgress(jobs.length, () => done)

  const {write, drain} = bufferedOutput(progress.clear)
  const add = (full: Outcome): void => {
    const outcome = quiet
      ? {...full, messages: full.messages.filter(({severity}) => severity !== 'info')}
      : full
    outcomes.push(outcome)
    if (format !== 'text' || (!outcome.changed && outcome.messages.length === 0)) return
    const own = outcome.failed ? process.stderr : stream
    write(own, textReport(outcome, mode, quiet, usesColor(own)))
  }
  const flush = (): void => {
    for (let result = waiting[next]; result; result = waiting[++next]) {
      waiting[next] = undefined
      if ((prints || mode === 'diff') && result.output) {
        drain()
        progress.clear()
      }
      add(deliver(jobs[next] as Job, result))
    }
  }

  // With a handler, a signal waits for its turn between two files and leaves no temporary file.
  if (mode === 'write' || flags['out-dir'] || cache) {
    for (const [signal, status] of Object.entries(signals))
      process.once(signal, () => {
        progress.clear()
        const job = jobs[next]
        if (job) process.stderr.write(stoppedLine(job.name, next, jobs.length))
        process.exit(status)
      })
  }
  for (const {path, reason} of problems) add(failed(displayPath(path) || '.', reason))
  await dispatch(jobs, missing, {...flags, mode}, early, ({index}, result) => {
    cache?.keep(jobs[index] as Job, result)
    waiting[index] = result
    done++
    flush()
    progress.show()
  }).finally(progress.stop)
  flush()
  drain()
  cache?.save()

  if (format !== 'text') stream.write(reports[format](outcomes, mode))
  else if (!prints && !quiet && (jobs.length > 0 || problems.length === 0)) {
    stream.write(closingLine(outcomes, jobs.length, mode))
  }
  return exitStatus(outcomes, mode)
}
