import {availableParallelism} from 'node:os'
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
import {compiled} from '../compiled.ts'
import type {Flags} from '../flags.ts'
import type {RunJob, Runner, RunSetup} from '../run/job-runner.ts'
import type {PlannedFile} from '../run/plan-run.ts'
import {type Batch, inBatches, mayAskForData} from './batches.ts'
import type {Receive} from './pool.ts'

/** A thread costs about as much to start and warm up as this much text takes. */
const bytesPerThread = Number(process.env.TM_BYTES ?? 2_000_000)
/** Each has a heap of its own, so more would take much memory. */
const mostThreads = 4

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))

/** Have the files at `indexes` done, in any order. */
export async function dispatch(
  files: readonly PlannedFile[],
  indexes: readonly number[],
  {mode, parser, flavor, format, jobs: wanted, 'unsafe-fixes': unsafeFixes}: Flags & {mode: Mode},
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

  if (jobs.length === 0) return
  // A plugin may keep state from file to file, or use what only the main thread has.
  const runsCode = indexes.some((index) => hasCode((files[index] as PlannedFile).config))
  const asked = wanted === undefined ? undefined : Number(wanted)
  const here = workerHere(setup, receive)
  if (runsCode && (asked ?? 1) === 1) return void (await here(jobs, false))

  const {queue, bytes} = inBatches(jobs, asked ?? 1)
  const usual = Math.ceil(bytes / bytesPerThread)
  const count = Math.min(
    asked ?? (usual > 1 ? Math.min(usual, availableParallelism(), mostThreads) : 1),
    queue.length
  )
  // The main thread counts as one, unless it would have to run plugins or has no batch that it may take.
  const helps = !runsCode && queue.some((batch) => batch.isSmall)
  const inThreads = async (length: number, onReady?: () => void): Promise<void> =>
    (await import('./pool.ts')).runInThreads(length, setup, queue, receive, onReady)
  let starting = count
  const onReady = (): void => {
    if (--starting === 0 && bytes > Number(process.env.TM_MIN ?? 0) && !compiled.isBehind())
      void import('./v8-settings.ts').then(({spareTheCores}) => spareTheCores())
  }
  const others = count - Number(helps)
  await Promise.all([others > 0 && inThreads(others, onReady), helps && help(queue, here, onReady)])
  if (queue.length > 0) await inThreads(Math.min(count, queue.length))
  // No thread would start.
  for (const {jobs: left} of queue) await here(left, false)
}

/** Does jobs in the main thread. With `isWary`, it returns those that could use up its memory or its stack. */
type WorkHere = (jobs: readonly RunJob[], isWary: boolean) => Promise<RunJob[]>

function workerHere(setup: RunSetup, receive: Receive): WorkHere {
  let runner: Promise<Runner> | undefined
  return async (jobs, isWary) => {
    compiled.reach('engine')
    runner ??= import('../run/job-runner.ts').then(({createRunner}) => createRunner(setup))
    const run = await runner
    const left: RunJob[] = []
    let turn = performance.now()
    for (const job of jobs) {
      const result = await run(job, isWary ? mayAskForData : undefined)
      if (result) receive(job, result)
      else left.push(job)
      // Signals, the other threads' replies and the freeing of the parser's buffers all wait for a turn.
      if (job !== jobs.at(-1) && performance.now() - turn < 5) continue
      await nextTurn()
      turn = performance.now()
    }
    return left
  }
}

/** The main thread takes the small batches. A file that kills a worker thread fails alone, but one that killed this thread would end the run. */
async function help(queue: Batch[], here: WorkHere, onReady: () => void): Promise<void> {
  await here([], true)
  onReady()
  for (let index = queue.findIndex(isSmall); index !== -1; index = queue.findIndex(isSmall)) {
    const [{jobs}] = queue.splice(index, 1) as [Batch]
    const left = await here(jobs, true)
    if (left.length > 0) queue.unshift({jobs: left, isSmall: false})
  }
}

const isSmall = (batch: Batch): boolean => batch.isSmall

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
