import {
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync
} from 'node:fs'
import {dirname, sep} from 'node:path'
import type {Message} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import {gitName, unifiedDiff} from '@tidymark/report/diff'
import {causeOf} from '../cause-of.ts'
import {allFiles} from '../files/all-files.ts'
import {displayPath} from '../files/display-path.ts'
import {encodeFile, encodeResult, type TextFile} from '../files/read-file.ts'
import {isSameFile} from '../files/same-file.ts'
import {checkWritable, createFile, replaceFile} from '../files/write-file.ts'

export interface FileChange {
  /** Absolute, and where the file is now. */
  path: string
  /** A new file has none. */
  before: TextFile | undefined
  /** Without the byte-order mark. */
  after: string
}

export interface Move {
  from: string
  to: string
}

/** A message, and the file that it is about, as reports name it. */
export type FileMessage = Message & {path: string}

/** What an edit does to the files of a project. Nothing is written before `write`. */
export class Changes {
  readonly files: readonly FileChange[]
  readonly messages: FileMessage[]
  /** The files and folders that move, after the texts have changed. */
  readonly moves: readonly Move[]
  readonly #folder: string
  readonly #cwd: string

  constructor(
    {folder, cwd}: {folder: string; cwd: string},
    files: readonly FileChange[],
    messages: FileMessage[],
    moves: readonly Move[] = []
  ) {
    this.#folder = folder
    this.#cwd = cwd
    this.files = files.filter(({before, after}) => before?.text !== after)
    this.messages = messages
    this.moves = moves
  }

  /** Where a file will be. */
  destinationOf(path: string): string {
    const move = this.moves.find(({from}) => path === from || path.startsWith(from + sep))
    return move ? move.to + path.slice(move.from.length) : path
  }

  /** A patch that `git apply` accepts. It throws a `Failure` for a file in UTF-16, which no patch can hold. */
  diff(): string {
    const changed = new Map(this.files.map((file) => [file.path, file]))
    const paths = new Set([
      ...changed.keys(),
      ...this.moves.flatMap(({from}) => filesAt(from, this.#cwd))
    ])
    return Array.from(paths, (path) => {
      const {before, after = ''} = changed.get(path) ?? {}
      // Git applies no patch through a link.
      const real = before && this.moves.length === 0 ? realpathSync.native(path) : path
      const [from = '', to = ''] = [real, this.destinationOf(real)].map((one) =>
        displayPath(one, this.#folder)
      )
      if (before && before.encoding !== 'utf-8')
        throw new Failure(`A patch cannot hold ${from}, which is in UTF-16. Use --write.`)
      const bom = before?.bom ?? ''
      const patch = changed.has(path)
        ? unifiedDiff(before && from, to, before ? bom + before.text : '', bom + after)
        : ''
      // After a rename, Git takes no patch without such a header for one of its own.
      const header =
        this.moves.length > 0
          ? `diff --git ${[`a/${from}`, `b/${to}`].map((name) => gitName(name).trimEnd()).join(' ')}\n`
          : ''
      const rename =
        from === to
          ? ''
          : `rename from ${gitName(from).trimEnd()}\nrename to ${gitName(to).trimEnd()}\n`
      return header + rename + patch
    }).join('')
  }

  /** Write all the files, or none. It throws a `Failure` if one cannot be written, or has changed since it was read. */
  async write(): Promise<void> {
    const undo: (() => void)[] = []
    const attempt = (path: string, action: () => void): void => {
      try {
        action()
      } catch (error) {
        for (const step of undo.reverse()) step()
        throw new Failure(
          `${displayPath(path, this.#folder)}: ${causeOf(error).replace(/\.$/, '')}. No file was changed.`
        )
      }
    }
    for (const {path, before} of this.files) {
      attempt(path, () => {
        if (!before) return
        checkWritable(realpathSync.native(path))
        if (!readFileSync(path).equals(encodeFile(before, before.text)))
          throw new Error('it has changed since it was read')
      })
    }
    for (const {path, before, after} of this.files) {
      attempt(path, () => {
        if (!before) {
          mkdirSync(dirname(path), {recursive: true})
          createFile(path, after)
          return void undo.push(() => rmSync(path))
        }
        const [old, fresh] = [encodeFile(before, before.text), encodeResult(before, after)]
        replaceFile(path, old, fresh)
        undo.push(() => replaceFile(path, fresh, old))
      })
    }
    for (const move of this.moves) {
      attempt(move.to, () => {
        if (isTaken(move)) throw new Error('it exists')
        mkdirSync(dirname(move.to), {recursive: true})
        renameSync(move.from, move.to)
        undo.push(() => renameSync(move.to, move.from))
      })
    }
  }
}

/** Where the file system ignores letter case, `a.md` may still become `A.md`. */
export function isTaken({from, to}: Move): boolean {
  const isOtherCase = from.toLowerCase() === to.toLowerCase() && isSameFile(from, to)
  return lstatSync(to, {throwIfNoEntry: false}) !== undefined && !isOtherCase
}

function filesAt(path: string, cwd: string): string[] {
  return statSync(path).isDirectory() ? allFiles(path, cwd) : [path]
}
