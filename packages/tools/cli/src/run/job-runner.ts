import {dirname} from 'node:path'
import {build, check, type Engine, format, rewrite, withUnsafeFixes} from '@tidymark/engine'
import type {Options} from '@tidymark/presets'
import {withOverrides} from '@tidymark/presets/overrides'
import {type FileJob, type JobResult, type Mode, Project, runJob} from '@tidymark/project'
import type {Flags} from '../flags.ts'

/** What a thread needs to know of a run. */
export interface RunSetup extends Pick<Flags, 'config' | 'parser' | 'flavor'> {
  mode: Mode
  cwd: string
  unsafeFixes?: boolean | undefined
  withFixes?: boolean | undefined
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
/** With `declinesData`, there is no result for a document that reads data. */
export type Runner = (job: RunJob, declinesData?: boolean) => Promise<JobResult | undefined>

const operations = {check, diff: format, print: format, write: rewrite, build}

/** Open all engines first, so that every config is checked before any file is touched. */
export async function createRunner(setup: RunSetup): Promise<Runner> {
  const {mode, cwd, config, parser, flavor, unsafeFixes, withFixes} = setup
  const project = new Project({cwd, config, parser, flavor})
  const engines: Engine[] = []
  for (const {path, options: given, overridden = [], isMdx} of setup.engines) {
    // Through the project, which cannot wait for a script when a table is taken from another page.
    const options =
      given ??
      withOverrides((await project.configs.find(dirname(path as string))).options, overridden)
    engines.push(await project.engineOf({path, options, overridden}, isMdx))
  }
  const operate = operations[mode]
  return async (job, declinesData) => {
    let isDeclined = false
    const beforeData = (): void => {
      isDeclined = Boolean(declinesData)
      if (isDeclined) throw new Error('This document is for another thread.')
    }
    const result = await runJob(
      job,
      ({path, text}) => {
        const [engine, input] = [engines[job.engine] as Engine, {path, text, withFixes, beforeData}]
        return unsafeFixes ? withUnsafeFixes(engine, input, operate) : operate(engine, input)
      },
      mode,
      cwd
    )
    return isDeclined ? undefined : result
  }
}
