import {on} from 'node:events'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {type MessagePort, parentPort, workerData} from 'node:worker_threads'
import {causeOf} from './failure.ts'
import {loadBinding} from './satteri-parser.ts'
import type {Result} from './work.ts'
import {type Order, openWorkshop, type Setup} from './workshop.ts'

export type Reply = {isReady: true} | {failure: string} | {results: Result[]}

/** The life of a worker thread. It gets the setup, and then batches of orders. */
export async function serveMainThread(): Promise<void> {
  const port = parentPort as MessagePort
  /** The index of the job in hand, which the main thread reads if this one dies. */
  const current = workerData as Int32Array
  // Every lint message is an `Error`, and no stack is ever shown.
  Error.stackTraceLimit = 0

  const reply = (message: Reply): void => port.postMessage(message)
  await loadBinding()

  let fulfil: ((order: Order) => Promise<Result>) | undefined
  for await (const [message] of on(port, 'message')) {
    if (fulfil) {
      const results: Result[] = []
      for (const order of message as Order[]) {
        Atomics.store(current, 0, order.index)
        results.push(await fulfil(order))
      }
      reply({results})
      // satteri's buffers are only freed between two turns of the event loop.
      await nextTurn()
    } else {
      fulfil = await openWorkshop(message as Setup).catch(
        (error) => void reply({failure: causeOf(error)})
      )
      if (!fulfil) break
      reply({isReady: true})
    }
  }
}
