import {createRequire} from 'node:module'
import {join} from 'node:path'
import type {Questions} from './worker.ts'

const require = createRequire(import.meta.url)
let call: ((name: string, request: unknown) => unknown) | undefined

/** Have the engine's thread do something, and wait for the answer. The thread starts on first use. */
export function askWorker<Name extends keyof Questions>(
  name: Name,
  request: Parameters<Questions[Name]>[0]
): Awaited<ReturnType<Questions[Name]>> {
  call ??= (require('synckit') as typeof import('synckit')).createSyncFn(
    join(require.resolve('tidymark/package.json'), '../dist/internal/worker.js')
  )
  return call(name, request) as Awaited<ReturnType<Questions[Name]>>
}
