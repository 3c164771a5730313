import {setImmediate as nextTurn} from 'node:timers/promises'
import {Worker} from 'node:worker_threads'
import {causeOf, failed, type JobResult} from '@tidymark/project'
import {Failure} from '@tidymark/report'
import type {RunJob, RunSetup} from '../run/job-runner.ts'
import type {Batch} from './batches.ts'
import type {Reply} from './worker.ts'

export type Receive = (job: RunJob, result: JobResult) => void

interface Thread {
  worker: Worker
  current: Int32Array
  /** Settles with the cause, once the thread has ended. */
  death: Promise<unknown>
}

/** It does not keep the process alive until it has work. */
function startThread(script: string): Thread | undefined {
  const current = new Int32Array(new SharedArrayBuffer(4))
  let worker: Worker
  try {
    worker = new Worker(script, {
      workerData: current,
      // A small nursery saves a seventh of the peak memory. MDX expressions are parsed by native recursion.
      resourceLimits: {maxYoungGenerationSizeMb: 12, stackSizeMb: 64}
    })
  } catch {
    // Node's permission model forbids threads. The main thread then does the work.
    return undefined
  }
  let cause: unknown = 'its thread ended'
  worker.on('error', (error) => {
    cause = error
  })
  worker.unref()
  return {worker, current, death: new Promise((resolve) => worker.on('exit', () => resolve(cause)))}
}

/**
 * Work the batches off in threads that run `script`. A file that kills its thread, as by using up the memory, fails
 * alone. Batches stay in `queue` only where no thread would start.
 */
export async function runInThreads(
  script: string,
  count: number,
  setup: RunSetup,
  queue: Batch[],
  receive: Receive,
  onReady: () => void
): Promise<void> {
  const threads = Array.from({length: count}, () => startThread(script))
  await Promise.all(
    threads.map(async (first) => {
      for (let thread = first; thread && (await serve(thread, setup, queue, receive, onReady)); ) {
        thread = queue.length > 0 ? startThread(script) : undefined
      }
    })
  ).finally(() => {
    // After a bad config, the other threads are still waiting.
    for (const thread of threads) void thread?.worker.terminate()
  })
}

/** Feed one thread. Resolves to whether it died at work. */
function serve(
  {worker, current, death}: Thread,
  setup: RunSetup,
  queue: Batch[],
  receive: Receive,
  onReady: () => void
): Promise<boolean> {
  const inHand: RunJob[][] = []
  worker.ref()
  worker.postMessage(setup)

  return new Promise((resolve, reject) => {
    const take = (reply: Reply): void => {
      if ('failure' in reply) {
        reject(new Failure(reply.failure))
        return
      }
      // A thread that has yet to save its code cache needs V8 to stay as it is.
      if ('isReady' in reply && reply.isCached) onReady()
      const done = 'results' in reply ? inHand.shift() : undefined
      // A second batch waits in the thread while this one is busy writing. The last go to whoever is free.
      while (queue.length > 0 && inHand.length < (queue.length > 4 ? 2 : 1)) {
        inHand.push((queue.shift() as Batch).jobs)
        worker.postMessage(inHand.at(-1))
      }
      if ('results' in reply) {
        for (const [index, job] of done?.entries() ?? [])
          receive(job, reply.results[index] as JobResult)
      }
      if (inHand.length > 0) return
      worker.unref()
      resolve(false)
    }
    // Each reply gets a turn of its own, or a steady flow of them would keep Ctrl-C waiting.
    worker.on('message', (reply: Reply) => setImmediate(take, reply))

    void death
      .then((cause) => nextTurn(cause))
      .then((cause) => {
        const jobs = inHand.flat()
        const culprit = jobs.find(({index}) => index === Atomics.load(current, 0)) ?? jobs[0]
        if (culprit) {
          queue.unshift(
            ...jobs.filter((job) => job !== culprit).map((job) => ({jobs: [job], isSmall: false}))
          )
          receive(culprit, {outcome: failed(culprit.name, explain(cause))})
        }
        resolve(culprit !== undefined)
      })
  })
}

function explain(cause: unknown): string {
  return (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? 'Cannot process this file: it needs more memory than Node may use. Split it, or raise --max-old-space-size in NODE_OPTIONS.'
    : `Cannot process this file: ${causeOf(cause)}.`
}
