#!/usr/bin/env node
// The entry of the command, and of its threads. All else is in one file, which V8 takes from the
// code cache that the build made. Under any other Node binary than the build's, the file is compiled.
import type {Stats} from 'node:fs'
import {createRequire} from 'node:module'
import type {start} from './bin.ts'

// An `import` of a built-in module would load all its lazy parts, such as the streams of `fs`.
const require = createRequire(import.meta.url)
const fs = require('node:fs') as typeof import('node:fs')
const {Script} = require('node:vm') as typeof import('node:vm')

const filename = require.resolve('./command/command.cjs')
// V8 accepts the cache of another build of the same Node, such as 20.19.0 for 20.20.2, and then
// crashes. So the cache is named after the very file that Node was started from.
const binary = statOfNode()
const cache = `${filename}.${[process.version, process.arch, binary?.size, binary?.ino, binary?.mtimeMs].join('-')}.cache`
// The build has made it ASCII, which needs no decoding, and put it in a function.
const script = new Script(fs.readFileSync(filename, 'latin1'), {
  // The name goes into the cache, which is shipped, so it is no path of the machine that built it.
  filename: 'tidymark/dist/command/command.cjs',
  cachedData: binary && fs.existsSync(cache) ? fs.readFileSync(cache) : undefined
})
const command = {} as {start: typeof start}
script.runInThisContext()(command, require, filename)

// The build sets this for one run, so that the cache holds the functions that a run compiles.
if (process.env.TIDYMARK_WRITE_CODE_CACHE) {
  process.once('exit', () => fs.writeFileSync(cache, script.createCachedData()))
}
command.start((url) => import(url))

function statOfNode(): Stats | undefined {
  try {
    return fs.statSync(process.execPath)
  } catch {
    // Node's permission model can forbid the look, and an upgrade can have removed the file.
    return undefined
  }
}
