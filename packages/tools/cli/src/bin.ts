import {workerData} from 'node:worker_threads'
import {causeOf} from '@tidymark/project'
import {type Importer, setImporter} from '@tidymark/project/import-module'
import {type Compiled, compiled, setCompiled} from './compiled.ts'
import {main} from './main.ts'
import {processHost} from './process-host.ts'
import {visible} from './terminal.ts'
import {writeWhole} from './whole-writes.ts'

export function start(launcher: {importer: Importer; compiled: Compiled}): void {
  setImporter(launcher.importer)
  setCompiled(launcher.compiled)
  if (workerData instanceof Int32Array)
    void import('./threads/worker.ts').then(({serveMainThread}) => serveMainThread())
  else runCommand()
}

function runCommand(): void {
  let hasLostOutput = false
  for (const stream of [process.stdout, process.stderr]) {
    writeWhole(stream)
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // `tidymark a.md | head` closes the pipe, which is the reader's right.
      if (error.code === 'EPIPE' || hasLostOutput) return
      hasLostOutput = true
      process.exitCode = 2
      process.stderr.write(`tidymark: Cannot write the output: ${causeOf(error)}.\n`)
    })
  }

  // A plugin can throw from a timer, where no file is in hand.
  process.on('uncaughtException', (error) => {
    process.stderr.write(`tidymark: ${visible(causeOf(error))}\n`)
    process.exit(2)
  })

  const onStall = (): void => {
    process.stderr.write(
      'tidymark: A plugin or config never finished, so not all files were done.\n'
    )
    process.exitCode = 2
  }
  process.once('beforeExit', onStall)

  void main(process.argv.slice(2), processHost).then((status) => {
    process.off('beforeExit', onStall)
    compiled.save()
    if (!hasLostOutput) process.exitCode = status
  })
}
