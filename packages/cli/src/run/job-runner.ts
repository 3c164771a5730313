import {build, check, format, rewrite, withUnsafeFixes} from '@tidymark/engine'
import type {Options} from '@tidymark/presets'
import {withOverrides} from '@tidymark/presets/overrides'
import {loadConfig} from '@tidymark/workspace'
import {type Overrides, openEngine} from '@tidymark/workspace/engine'
import type {Mode} from './mode.ts'
import {type FileJob, type JobResult, type Operation, runJob} from './run-job.ts'

/** What a thread needs to know of a run. */
export interface RunSetup extends Overrides {
  mode: Mode
  unsafeFixes?: boolean | undefined
  /** Options with code in them cannot go to a thread, so it loads their file. */
  engines: {
    path: string | undefined
    options: Options | undefined
    overridden?: number[]
    isMdx: boolean
  }[]
}

/** A job of a run: its place among the files, and that of its engine. */
export type RunJob = FileJob & {index: number; engine: number}

export type Runner = (job: RunJob) => Promise<JobResult>

const operations = {check, diff: format, print: format, write: rewrite, build}

/** Open all engines first, so that every config is checked before any file is touched. */
export async function createRunner(setup: RunSetup): Promise<Runner> {
  const {mode, engines} = setup
  const ready: Operation[] = []
  for (const {path, options, overridden = [], isMdx} of engines) {
    const config = {
      path,
      options: options ?? withOverrides((await loadConfig(path as string)).options, overridden)
    }
    const engine = await openEngine(config, isMdx, setup)
    const operate = operations[mode]
    ready.push((input) =>
      setup.unsafeFixes ? withUnsafeFixes(engine, input, operate) : operate(engine, input)
    )
  }
  return (job) => runJob(job, ready[job.engine] as Operation, mode)
}
