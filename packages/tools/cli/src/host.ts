import {readFileSync} from 'node:fs'
import type {Readable, Writable} from 'node:stream'

export type Output = Writable & {isTTY?: boolean}

/** What the command is run with. `bin.ts` gives it those of the process, and a test its own. */
export interface Host {
  readonly stdin: Readable & {isTTY?: boolean}
  readonly stdout: Output
  readonly stderr: Output
  /** The folder that the command is run in. */
  readonly cwd: string
  /** The path of a file in the package, such as `docs/lint.md`. */
  installed(name: string): string
  /** From now on, a signal such as Ctrl-C waits for its turn, calls `listener`, and ends the run. */
  onInterrupt(listener: () => void): void
}

export function versionOf({installed}: Host): string {
  return (JSON.parse(readFileSync(installed('package.json'), 'utf8')) as {version: string}).version
}
