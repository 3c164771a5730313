import {lstatSync} from 'node:fs'
import {basename, dirname, join, sep} from 'node:path'
import {realPath} from '@tidymark/files/root'
import {isSameFile} from '../files/same-file.ts'

/** Of a file or a folder. Both paths are absolute. */
export interface Move {
  from: string
  to: string
}

/** Where a file will be. */
export function destinationOf(path: string, moves: readonly Move[]): string {
  const move = moves.find(({from}) => path === from || path.startsWith(from + sep))
  return move ? move.to + path.slice(move.from.length) : path
}

/** Where the file system ignores letter case, `a.md` may still become `A.md`. */
export function isTaken({from, to}: Move): boolean {
  const isOtherCase = from.toLowerCase() === to.toLowerCase() && isSameFile(from, to)
  return lstatSync(to, {throwIfNoEntry: false}) !== undefined && !isOtherCase
}

/** With the symbolic links on the way resolved. What moves may be a link itself, and stays one. */
export function realMove({from, to}: Move): Move {
  const real = (path: string): string => join(realPath(dirname(path)), basename(path))
  return {from: real(from), to: real(to)}
}
