import {setImmediate as nextTurn} from 'node:timers/promises'
import {createPipeline, type Pipeline} from './create-pipeline.ts'
import {displayPath} from './display-path.ts'
import type {Flags} from './flags.ts'
import type {Config} from './load-config.ts'
import {type Job, planRun} from './plan-run.ts'
import {githubReport} from './reports/github.ts'
import {jsonReport} from './reports/json.ts'
import {exitStatus, type Outcome} from './reports/outcome.ts'
import {sarifReport} from './reports/sarif.ts'
import {closingLine, textReport} from './reports/text.ts'
import {failed, runJob} from './run-job.ts'
import {usesColor} from './terminal.ts'

const reports = {github: githubReport, json: jsonReport, sarif: sarifReport}

/** Format, check or build the files, report on them, and return the exit status. */
export async function run(flags: Flags, paths: readonly string[]): Promise<number> {
  const {mode, jobs, problems} = await planRun(flags, paths)
  // Every config is checked before any file is touched.
  const pipelines = await createPipelines(jobs, flags)
  const prints = mode === 'print' || (mode === 'build' && !flags['out-dir'])
  const stream = prints || mode === 'diff' ? process.stderr : process.stdout
  const {quiet = false, format = 'text'} = flags
  const outcomes: Outcome[] = []

  const add = (outcome: Outcome): void => {
    if (quiet) outcome.messages = outcome.messages.filter(({severity}) => severity !== 'info')
    outcomes.push(outcome)
    const own = outcome.failed ? process.stderr : stream
    const text = format === 'text' && textReport(outcome, mode, quiet, usesColor(own))
    if (text) own.write(text)
  }

  // With a handler, a signal waits for its turn between two files and leaves no temporary file.
  for (const [signal, status] of mode === 'write'
    ? ([
        ['SIGINT', 130],
        ['SIGTERM', 143]
      ] as const)
    : []) {
    process.once(signal, () => process.exit(status))
  }
  for (const {path, reason} of problems) add(failed(displayPath(path) || '.', reason))
  for (const [index, job] of jobs.entries()) {
    add(await runJob(job, pipelines[index] as Pipeline, mode))
    await nextTurn()
  }

  if (format !== 'text') stream.write(reports[format](outcomes, mode))
  else if (!prints && !quiet && (jobs.length > 0 || problems.length === 0)) {
    stream.write(closingLine(outcomes, jobs.length, mode))
  }
  return exitStatus(outcomes, mode)
}

async function createPipelines(jobs: readonly Job[], flags: Flags): Promise<Pipeline[]> {
  const known = {md: new Map<Config, Pipeline>(), mdx: new Map<Config, Pipeline>()}
  const goal = flags.build ? 'build' : 'format'
  const pipelines: Pipeline[] = []
  for (const {path, config} of jobs) {
    const isMdx = /\.mdx$/i.test(path)
    const byConfig = isMdx ? known.mdx : known.md
    const pipeline =
      byConfig.get(config) ?? (await createPipeline(config, {goal, isMdx, parser: flags.parser}))
    byConfig.set(config, pipeline)
    pipelines.push(pipeline)
  }
  return pipelines
}
