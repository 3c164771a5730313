// The least that a check on this parser could cost: two threads read the files here and parse them, and build no tree.
import {readdirSync, readFileSync} from 'node:fs'
import {isMainThread, Worker, workerData} from 'node:worker_threads'

const {names, next} = isMainThread
  ? {
      names: readdirSync('.', {recursive: true}).filter((name) => name.endsWith('.md')),
      next: new Int32Array(new SharedArrayBuffer(4))
    }
  : workerData
if (isMainThread) new Worker(new URL(import.meta.url), {workerData: {names, next}})

const {parseMdastWire} = await import('../node_modules/satteri/index.js')
/** As in packages/core/parser/src/index.ts. */
const features = 0b100000000000100110011110
for (let at = Atomics.add(next, 0, 1); at < names.length; at = Atomics.add(next, 0, 1))
  parseMdastWire(readFileSync(names[at], 'utf8'), features, false, true)
if (isMainThread) console.log(`${names.length} files parsed`)
