#!/usr/bin/env node
import {main} from './main.ts'

// `tidymark a.md | head` closes the pipe, which is the reader's right.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
}

process.exitCode = await main(process.argv.slice(2))
