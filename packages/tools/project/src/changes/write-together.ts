// All that takes time or space is done first, beside the targets. What is left are renames, and each can be undone by another.

import {existsSync, linkSync, lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync} from 'node:fs'
import {dirname} from 'node:path'
import {realPath} from '@tidymark/files/root'
import {Failure} from '@tidymark/report'
import {causeOf} from '../cause-of.ts'
import {displayPath} from '../files/display-path.ts'
import {encodeFile, encodeResult} from '../files/read-file.ts'
import {
  checkWritable,
  copyAccess,
  createFile,
  renamePatiently,
  temporaryBeside
} from '../files/write-file.ts'
import type {FileChange} from './changes.ts'
import {destinationOf, isTaken, type Move, realMove} from './moves.ts'

/** A rename that is ready to be made. */
interface Step {
  /** For messages. */
  path: string
  /** It throws if someone else has written there. */
  check(): void
  make(): void
  undo(): void
  /** What to tell the user if `undo` fails. */
  remains: string
  /** The old text, under another name. */
  backup?: string
}

/** What the preparation has put on the disk. */
interface Scaffold {
  temporaries: Set<string>
  /** Outer folders come first. */
  folders: string[]
}

/** Write all the files and make all the moves, or none. Messages name files from `folder`. */
export function writeTogether(
  files: readonly FileChange[],
  moves: readonly Move[],
  folder: string
): void {
  const nameOf = (path: string): string => displayPath(path, folder) || '.'
  const scaffold: Scaffold = {temporaries: new Set(), folders: []}
  const made: Step[] = []
  const attempt = <Result>(path: string, action: () => Result): Result => {
    try {
      return action()
    } catch (error) {
      const cause = causeOf(error).replace(/\.$/, '')
      throw new Failure(`${nameOf(path)}: ${cause}. ${rollBack(made, scaffold, nameOf)}`)
    }
  }
  const realMoves = moves.map(realMove)
  const steps = [
    // If the process is killed between two renames, text stands twice and is not lost.
    ...files
      .toSorted((a, b) => Number(b.receives ?? false) - Number(a.receives ?? false))
      .map((file) => attempt(file.path, () => prepareFile(file, scaffold, nameOf))),
    ...realMoves.map((move) => attempt(move.to, () => prepareMove(move, scaffold, nameOf)))
  ]
  for (const {path, check} of steps) attempt(path, check)
  for (const step of steps) {
    attempt(step.path, () => {
      step.check()
      step.make()
    })
    made.push(step)
  }
  const left = removeAll(
    steps.flatMap(({backup}) => (backup ? destinationOf(backup, realMoves) : []))
  )
  if (left.length > 0)
    throw new Failure(`All files were changed. Delete ${left.map(nameOf).join(', ')} by hand.`)
}

type NameOf = (path: string) => string

function prepareFile({path, before, after}: FileChange, scaffold: Scaffold, nameOf: NameOf): Step {
  const real = realPath(path)
  const [fresh, backup] = [temporaryBeside(real), temporaryBeside(real)]
  const make = (): void => renamePatiently(fresh, real)
  scaffold.temporaries.add(fresh)
  if (!before) {
    makeFolder(dirname(real), scaffold)
    createFile(fresh, after)
    const check = (): void => {
      if (lstatSync(real, {throwIfNoEntry: false})) throw new Error('it exists')
    }
    return {path, check, make, undo: () => rmSync(real), remains: `${nameOf(path)} is new`}
  }
  const old = encodeFile(before, before.text)
  const writeCopy = (copy: string, content: Uint8Array): void => {
    createFile(copy, content, 0o600)
    copyAccess(real, copy)
  }
  checkWritable(real)
  writeCopy(fresh, encodeResult(before, after))
  scaffold.temporaries.add(backup)
  try {
    // The file itself then comes back, with its times and its other hard links.
    linkSync(real, backup)
  } catch {
    // FAT and some mounts have no hard links.
    writeCopy(backup, old)
  }
  return {
    path,
    backup,
    check() {
      if (!readFileSync(real).equals(old)) throw new Error('it has changed since it was read')
    },
    make,
    undo: () => renamePatiently(backup, real),
    remains: `${nameOf(path)} has its new text, and ${nameOf(backup)} the old`
  }
}

function prepareMove(move: Move, scaffold: Scaffold, nameOf: NameOf): Step {
  const {from, to} = move
  makeFolder(dirname(to), scaffold)
  return {
    path: to,
    check() {
      if (isTaken(move)) throw new Error('it exists')
    },
    make: () => renamePatiently(from, to),
    undo: () => renamePatiently(to, from),
    remains: `${nameOf(from)} is now ${nameOf(to)}`
  }
}

/** One level at a time, so that those before a failure are known. */
function makeFolder(folder: string, scaffold: Scaffold): void {
  if (existsSync(folder)) return
  makeFolder(dirname(folder), scaffold)
  mkdirSync(folder)
  scaffold.folders.push(folder)
}

/** Returns the sentence that tells how the files now stand. */
function rollBack(made: readonly Step[], {temporaries, folders}: Scaffold, nameOf: NameOf): string {
  // Undoing stops at a failure: a page must keep a section while the page that gave it lacks it.
  const kept = made.slice(0, made.findLastIndex(({undo}) => !succeeds(undo)) + 1)
  for (const {backup} of kept) if (backup) temporaries.delete(backup)
  const left = removeAll([...temporaries])
  // A folder stays if someone else has put a file in it.
  for (const folder of folders.toReversed()) succeeds(() => rmdirSync(folder))
  const state =
    kept.length > 0
      ? `Not all could be undone: ${kept.map(({remains}) => remains).join('; ')}.`
      : 'No file was changed.'
  return left.length > 0 ? `${state} Delete ${left.map(nameOf).join(', ')} by hand.` : state
}

/** Returns the files that are still there. */
function removeAll(paths: readonly string[]): string[] {
  return paths.filter((path) => existsSync(path) && !succeeds(() => rmSync(path)))
}

/** Clearing up is tried twice, and its own failure must not hide the one that made it necessary. */
function succeeds(action: () => void, tries = 2): boolean {
  try {
    action()
    return true
  } catch {
    return tries > 1 && succeeds(action, tries - 1)
  }
}
