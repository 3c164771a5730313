import {inflateSync} from 'fflate/browser'
import type {Answer, Tasks} from '../worker/worker.ts'
import {createQueue} from './queue.ts'

export type Ask = <Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
) => Promise<Awaited<ReturnType<Tasks[Name]>>>

const patience = 30_000
const packed = atob(document.getElementById('engine')?.textContent ?? '')
const code = inflateSync(Uint8Array.from(packed, (byte) => byte.charCodeAt(0)))
const url = URL.createObjectURL(
  new Blob([code as BlobPart], {type: 'text/javascript;charset=utf-8'})
)

/** A worker that does one task after another. One that hangs or dies is replaced. */
export function startWorker(): Ask {
  let worker: Worker | undefined
  const inTurn = createQueue()

  const run = <Value>(task: unknown): Promise<Value> =>
    new Promise((resolve, reject) => {
      worker ??= new Worker(url)
      const abandon = (reason: string): void => {
        clearTimeout(timer)
        worker?.terminate()
        worker = undefined
        reject(new Error(reason))
      }
      const timer = setTimeout(
        abandon,
        patience,
        'This takes too long in a browser. The command line is far faster.'
      )
      worker.onerror = ({message}) =>
        abandon(`The worker stopped: ${message ?? 'it could not start'}.`)
      worker.onmessage = ({data}: MessageEvent<Answer>) => {
        clearTimeout(timer)
        if ('error' in data) reject(new Error(data.error))
        else resolve(data.value as Value)
      }
      worker.postMessage(task)
    })

  return (name, ...args) => inTurn(() => run([name, args]))
}
