import {createRequire} from 'node:module'
import {join} from 'node:path'
import type {Questions} from './worker.ts'

const require = createRequire(import.meta.url)
let call: ((name: string, request: unknown) => unknown) | undefined

const secondsForPage = 20

/** A host may go on to its other pages after an error. While it keeps asking, those do not each get the full time. */
const pauseMs = 5000
let stall: {error: Error; askedAt: number} | undefined

/** Have the engine's thread do something, and wait for the answer. The thread starts on first use. */
export function askWorker<Name extends keyof Questions>(
  name: Name,
  request: Parameters<Questions[Name]>[0]
): Awaited<ReturnType<Questions[Name]>> {
  if (stall && performance.now() - stall.askedAt < pauseMs) {
    stall.askedAt = performance.now()
    throw stall.error
  }
  call ??= (require('synckit') as typeof import('synckit')).createSyncFn(
    join(require.resolve('tidymark/package.json'), '../dist/internal/worker.js'),
    secondsForPage * 1000
  )
  try {
    return call(name, request) as Awaited<ReturnType<Questions[Name]>>
  } catch (error) {
    // synckit has no code for this error.
    if (!String(error).endsWith('Atomics.wait() failed: timed-out')) throw error
    const reason = `${request.path}: tidymark did not finish this page in ${secondsForPage} seconds. Look for a plugin or a JavaScript config that never finishes.`
    stall = {error: new Error(reason), askedAt: performance.now()}
    throw stall.error
  }
}
