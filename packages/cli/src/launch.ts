#!/usr/bin/env node
// The entry of the command, and of its threads. All else is in one file, which V8 takes from the
// code cache that the build made. Another version of Node refuses that cache and compiles the file.
import {createRequire} from 'node:module'
import type {start} from './bin.ts'

// An `import` of a built-in module would load all its lazy parts, such as the streams of `fs`.
const require = createRequire(import.meta.url)
const {existsSync, readFileSync, writeFileSync} = require('node:fs') as typeof import('node:fs')
const {Script} = require('node:vm') as typeof import('node:vm')

const filename = require.resolve('./command/command.cjs')
const cache = `${filename}.cache`
// The build has made it ASCII, which needs no decoding, and put it in a function.
const script = new Script(readFileSync(filename, 'latin1'), {
  // The name goes into the cache, which is shipped, so it is no path of the machine that built it.
  filename: 'tidymark/dist/command/command.cjs',
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined
})
const command = {} as {start: typeof start}
script.runInThisContext()(command, require, filename)

// The build sets this for one run, so that the cache holds the functions that a run compiles.
if (process.env.TIDYMARK_WRITE_CODE_CACHE) {
  process.once('exit', () => writeFileSync(cache, script.createCachedData()))
}
command.start((url) => import(url))
