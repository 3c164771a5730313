import {availableParallelism} from 'node:os'
import {isMdxName} from '@tidymark/files/names'
import {
  type Config,
  causeOf,
  engineKey,
  failed,
  hasCode,
  type Mode,
  readStandardInput
} from '@tidymark/project'
import {compiled} from '../compiled.ts'
import type {Flags} from '../flags.ts'
import type {Host} from '../host.ts'
import type {RunJob, Runner, RunSetup} from '../run/job-runner.ts'
import type {PlannedFile} from '../run/plan-run.ts'
import {inBatches} from './batches.ts'
import type {Receive} from './pool.ts'

/** Starting threads and warming them up costs about as much as this much text takes. */
const bytesPerThread = 2_500_000
/** A shorter run ends before V8 has optimized anything. */
const bytesToTune = 500_000
/** Each has a heap of its own, so more would take much memory. */
const mostThreads = 4

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))

/** Have the files at `indexes` done, in any order. */
export async function dispatch(
  files: readonly (PlannedFile & Pick<RunJob, 'input'>)[],
  indexes: readonly number[],
  flags: Flags & {mode: Mode},
  host: Host,
  receive: Receive
): Promise<void> {
  const {mode, parser, flavor, format, jobs: wanted, 'unsafe-fixes': unsafeFixes} = flags
  const setup: RunSetup = {
    mode,
    config: flags.config,
    cwd: host.cwd,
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
    const job = {index, path, real, name, isIgnored, engine: engineOf(config, isMdxName(real))}
    try {
      jobs.push({
        ...job,
        input: isStdin ? await readStandardInput(host.stdin) : files[index]?.input
      })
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

  const batches = inBatches(jobs, asked ?? 1)
  const {bytes} = batches
  let {queue} = batches
  const usual = Math.ceil(bytes / bytesPerThread)
  const count = Math.min(
    asked ?? (usual > 1 ? Math.min(usual, availableParallelism(), mostThreads) : 1),
    queue.length
  )
  if (count === 1 && !runsCode) {
    // A file that kills a worker thread fails alone, but here it would end the run. So only the harmless ones stay here.
    const harmless = queue.filter(({isSmall}) => isSmall).flatMap((batch) => batch.jobs)
    const needsThread = queue.some(({isSmall}) => !isSmall)
    const declined = await here(harmless, true, bytes > bytesToTune && !needsThread)
    queue = queue
      .filter(({isSmall}) => !isSmall)
      .concat(declined.map((job) => ({jobs: [job], isSmall: false})))
  }
  if (queue.length === 0) return
  let starting = count
  await (await import('./pool.ts')).runInThreads(
    host.installed('dist/cli.cjs'),
    count,
    setup,
    queue,
    receive,
    () => {
      if (--starting === 0 && bytes > bytesToTune) void tune()
    }
  )
  // No thread would start.
  for (const {jobs: left} of queue) await here(left, false)
}

/** A code cache that is saved under other settings would be refused. */
async function tune(): Promise<void> {
  if (!compiled.isBehind()) (await import('./v8-settings.ts')).spareTheCores()
}

/** Does jobs in the main thread. With `isWary`, it returns those that read data, which could use up the memory. */
type WorkHere = (jobs: readonly RunJob[], isWary: boolean, tunes?: boolean) => Promise<RunJob[]>

function workerHere(setup: RunSetup, receive: Receive): WorkHere {
  let runner: Promise<Runner> | undefined
  return async (jobs, isWary, tunes) => {
    if (jobs.length === 0) return []
    // Every lint message is an `Error`, and only a plugin's author wants a stack.
    if (isWary) Error.stackTraceLimit = 0
    compiled.reach('engine')
    runner ??= import('../run/job-runner.ts').then(({createRunner}) => createRunner(setup))
    const run = await runner
    if (tunes) await tune()
    const left: RunJob[] = []
    let turn = Date.now()
    for (const job of jobs) {
      const result = await run(job, isWary)
      if (result) receive(job, result)
      else left.push(job)
      // Signals, and the freeing of the parser's buffers, wait for a turn.
      if (job !== jobs.at(-1) && Date.now() - turn < 5) continue
      await nextTurn()
      turn = Date.now()
    }
    return left
  }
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
