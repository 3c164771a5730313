import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {Failure} from '@tidymark/report'
import {causeOf} from '../cause-of.ts'
import {displayPath} from './display-path.ts'
import {isSameFile} from './same-file.ts'

type Content = Uint8Array | string

/** On Windows, and on its drives in WSL, a rename fails while a virus scanner has the file open. */
const pauses = [10, 30, 100, 200, 400, 800]

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? ''

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/** Write a file that is not there yet. If that fails, no part of it stays. */
export function createFile(path: string, content: Content, mode?: number): void {
  try {
    writeFileSync(path, content, {flag: 'wx', mode})
  } catch (error) {
    if (codeOf(error) !== 'EEXIST' && existsSync(path)) rmSync(path)
    throw error
  }
}

export const temporaryBeside = (path: string): string =>
  join(dirname(path), `.tidymark-${Math.random().toString(36).slice(2)}.tmp`)

/** `check` runs before each attempt, and may still refuse. */
export function renamePatiently(from: string, to: string, check?: () => void): void {
  for (const wait of [...pauses, undefined]) {
    check?.()
    try {
      renameSync(from, to)
      return
    } catch (error) {
      if (!wait || !/^(EPERM|EACCES|EBUSY)$/.test(codeOf(error))) throw error
      pause(wait)
    }
  }
}

/** Write beside `path` and rename, so that it is whole at any moment. `finish` may still refuse. */
export function writeAtomically(
  path: string,
  content: Content,
  mode?: number,
  finish?: (temporary: string) => void
): void {
  const temporary = temporaryBeside(path)
  try {
    writeFileSync(temporary, content, {flag: 'wx', mode})
    renamePatiently(temporary, path, () => finish?.(temporary))
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary)
    throw error
  }
}

/** Replace a file's content in one step, unless it is no longer `expected`. */
export function replaceFile(path: string, expected: Uint8Array, content: Content): void {
  try {
    const real = realpathSync.native(path)
    checkWritable(real)

    writeAtomically(real, content, 0o600, (temporary) => {
      copyAccess(real, temporary)
      if (!readFileSync(real).equals(expected)) throw new Error('it changed meanwhile. Run again')
    })
  } catch (error) {
    throw new Failure(`Cannot write this file, so it stays as it is: ${causeOf(error)}.`)
  }
}

/** A rename would go through on a read-only file, since it only needs the folder to be writable. */
export function checkWritable(real: string): void {
  for (const path of [real, dirname(real)]) accessSync(path, constants.W_OK)
  if ((statSync(real).mode & 0o222) === 0) throw new Error('it is read-only')
}

/** Give a new file the mode and the owner of the file that it will replace. */
export function copyAccess(original: string, path: string): void {
  const {mode, uid, gid} = statSync(original)
  keepOwner(path, uid, gid)
  chmodSync(path, mode)
}

/** Only root can give a file away, as it must in a container. Others can keep a group that they are in. */
function keepOwner(path: string, uid: number, gid: number): void {
  if (!process.getuid) return
  const isRoot = process.getuid() === 0
  if (isRoot || process.getgroups?.().includes(gid)) {
    const stats = statSync(path)
    // Some mounts refuse any `chown`, and give every file one owner anyway.
    if (stats.gid !== gid || (isRoot && stats.uid !== uid)) chownSync(path, isRoot ? uid : -1, gid)
  }
}

export function writeBuilt(
  destination: string,
  source: string,
  content: Content,
  cwd: string
): void {
  try {
    const real = existsSync(destination) ? realpathSync(destination) : destination
    if (isSameFile(real, source)) throw new Error('it is the source, under another name')
    mkdirSync(dirname(real), {recursive: true})
    writeAtomically(real, content)
  } catch (error) {
    throw new Failure(`Cannot write ${displayPath(destination, cwd)}: ${causeOf(error)}.`)
  }
}
