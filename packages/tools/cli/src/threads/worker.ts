import {on} from 'node:events'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {type MessagePort, parentPort, workerData} from 'node:worker_threads'
import {loadBinding} from '@tidymark/parser'
import {causeOf, type JobResult} from '@tidymark/project'
import {compiled} from '../compiled.ts'
import {createRunner, type RunJob, type Runner, type RunSetup} from '../run/job-runner.ts'

export type Reply = {isReady: true; isCached: boolean} | {failure: string} | {results: JobResult[]}

/** The life of a worker thread. It gets the setup, and then batches of jobs. */
export async function serveMainThread(): Promise<void> {
  const port = parentPort as MessagePort
  /** The index of the job in hand, which the main thread reads if this one dies. */
  const current = workerData as Int32Array
  // Every lint message is an `Error`, and no stack is ever shown.
  Error.stackTraceLimit = 0

  const reply = (message: Reply): void => port.postMessage(message)
  loadBinding()

  let run: Runner | undefined
  for await (const [message] of on(port, 'message')) {
    if (run) {
      const results: JobResult[] = []
      for (const job of message as RunJob[]) {
        Atomics.store(current, 0, job.index)
        results.push((await run(job)) as JobResult)
      }
      // The thread may be ended as soon as it has replied.
      compiled.save()
      reply({results})
      // satteri's buffers are only freed between two turns of the event loop.
      await nextTurn()
    } else {
      run = await createRunner(message as RunSetup).catch(
        (error) => void reply({failure: causeOf(error)})
      )
      if (!run) break
      compiled.reach((message as RunSetup).mode)
      reply({isReady: true, isCached: !compiled.isBehind()})
    }
  }
}
