import {join} from 'node:path'
import {pendingSignals} from '@tidymark/project'
import type {Host} from './host.ts'

const signals = {SIGHUP: 129, SIGINT: 130, SIGTERM: 143}
let cwd: string | undefined

/** Its parts are getters: opening standard input takes time, and `--help` works in a folder that is gone. */
export const processHost: Host = {
  get stdin() {
    return process.stdin
  },
  get stdout() {
    return process.stdout
  },
  get stderr() {
    return process.stderr
  },
  get cwd() {
    // A config's code may move the process elsewhere.
    cwd ??= process.cwd()
    return cwd
  },
  // This code runs as dist/command/command.cjs.
  installed: (name) => join(__filename, '../../..', name),
  onInterrupt(listener) {
    for (const [signal, status] of Object.entries(signals))
      process.once(signal, () => {
        listener()
        process.exit(status)
      })
    // A listener does not keep the process alive, so a signal in the last stretch would pass unseen.
    process.once('beforeExit', pendingSignals)
  }
}
