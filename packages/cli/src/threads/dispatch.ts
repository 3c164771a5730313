import {availableParallelism} from 'node:os'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {isMdxName} from '@tidymark/files/names'
import type {Mode} from '@tidymark/project'
import {
  type Config,
  causeOf,
  engineKey,
  failed,
  hasCode,
  readStandardInput
} from '@tidymark/project'
import type {Flags} from '../flags.ts'
import type {RunJob, RunSetup} from '../run/job-runner.ts'
import type {PlannedFile} from '../run/plan-run.ts'
import {areSmall, inBatches} from './batches.ts'
import {type Receive, runInThreads, startThread, type Thread} from './pool.ts'

/** A thread costs about as much to start and warm up as this much text takes. */
const bytesPerThread = 2_000_000
/** Each has a heap of its own, so more would take much memory. */
const mostThreads = 4

/** Have the files at `indexes` done, in any order. `early` is a thread that was started ahead. */
export async function dispatch(
  files: readonly PlannedFile[],
  indexes: readonly number[],
  {mode, parser, flavor, format, jobs: wanted, 'unsafe-fixes': unsafeFixes}: Flags & {mode: Mode},
  early: Thread | undefined,
  receive: Receive
): Promise<void> {
  const setup: RunSetup = {
    mode,
    parser,
    flavor,
    unsafeFixes,
    withFixes: format === 'json',
    engines: []
  }
  const engineOf = engineIndexer(setup.engines)
  const jobs: RunJob[] = []
  for (const index of indexes) {
    const {path, real, name, config, isStdin, isIgnored} = files[index] as PlannedFile
    const job = {index, path, real, name, isIgnored, engine: engineOf(config, isMdxName(path))}
    try {
      jobs.push(isStdin ? {...job, input: await readStandardInput()} : job)
    } catch (error) {
      receive(job, {outcome: failed(name, causeOf(error))})
    }
  }

  // A plugin may keep state from file to file, or use what only the main thread has.
  const runsCode = indexes.some((index) => hasCode((files[index] as PlannedFile).config))
  const asked = wanted === undefined ? undefined : Number(wanted)
  const staysHere = (asked ?? 1) === 1 && (runsCode || (!early && areSmall(jobs)))
  const left = staysHere ? jobs : await handOut(jobs, setup, asked, early, receive)
  if (left.length === 0) return

  const run = await (await import('../run/job-runner.ts')).createRunner(setup)
  for (const job of left) {
    receive(job, await run(job))
    // Signals are handled between two files.
    await nextTurn()
  }
}

/** Have threads do the jobs. Returns those that are left because no thread would start. */
async function handOut(
  jobs: readonly RunJob[],
  setup: RunSetup,
  asked: number | undefined,
  early: Thread | undefined,
  receive: Receive
): Promise<RunJob[]> {
  const {queue, bytes} = inBatches(jobs, asked ?? 1)
  const usual = Math.min(
    availableParallelism(),
    mostThreads,
    Math.ceil(bytes / bytesPerThread) || 1
  )
  const length = Math.min(asked ?? usual, queue.length)
  const threads = Array.from({length}, (_, index) => (index === 0 && early) || startThread())
  await runInThreads(threads, setup, queue, receive)
  return queue.flat()
}

/** Gives the index of the engine for a kind of file, and adds it where it is new. */
function engineIndexer(engines: RunSetup['engines']): (config: Config, isMdx: boolean) => number {
  const known = new Map<string, number>()
  return (config, isMdx) => {
    const {path, options, isScript, overridden = []} = config
    const key = engineKey(config, isMdx)
    if (!known.has(key))
      known.set(
        key,
        engines.push({path, options: isScript ? undefined : options, overridden, isMdx}) - 1
      )
    return known.get(key) as number
  }
}
