import {randomBytes} from 'node:crypto'
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {causeOf, Failure} from './failure.ts'

/** Replace a file's content in one step, unless it is no longer `expected`. */
export function replaceFile(path: string, expected: Buffer, bytes: Buffer): void {
  let temporary: string | undefined
  try {
    const real = realpathSync(path)
    const {mode, uid, gid} = statSync(real)
    // A rename would go through, since it only needs the folder to be writable.
    accessSync(real, constants.W_OK)
    if ((mode & 0o222) === 0) throw new Error('it is read-only')

    temporary = join(dirname(real), `.tidymark-${randomBytes(6).toString('hex')}.tmp`)
    writeFileSync(temporary, bytes, {flag: 'wx', mode: 0o600})
    // Only root can give a file away; in a container, root often formats a user's files.
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid)
    chmodSync(temporary, mode)
    if (!readFileSync(real).equals(expected)) throw new Error('it changed meanwhile. Run again')
    renameSync(temporary, real)
  } catch (error) {
    if (temporary) rmSync(temporary, {force: true})
    throw new Failure(`Cannot write this file, so it stays as it is: ${causeOf(error)}.`)
  }
}
