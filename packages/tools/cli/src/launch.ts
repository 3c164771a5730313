#!/usr/bin/env node
// The entry of the command, and of its threads. All else is in one file, which V8 takes from a code cache after the first run.
import {readFileSync} from 'node:fs'
import {Script} from 'node:vm'
import {isMainThread} from 'node:worker_threads'
import type {start} from './bin.ts'
import {openCodeCache} from './code-cache.ts'

const filename = `${__dirname}/command/command.cjs`
const source = readFileSync(filename)
const cache = openCodeCache(source, isMainThread ? 'main' : 'thread')
// The build has made it ASCII, which needs no decoding, and put it in a function.
const script = new Script(source.toString('latin1'), {filename, cachedData: cache.data})
const command = {} as {start: typeof start}
script.runInThisContext()(command, require, filename)
command.start({importer: (url) => import(url), compiled: cache.follow(script)})
