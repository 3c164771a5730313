import type {Message} from '@tidymark/engine'
import {holdSignals} from '../files/hold-signals.ts'
import type {TextFile} from '../files/read-file.ts'
import {destinationOf, type Move} from './moves.ts'
import {patchOf} from './patch.ts'
import {writeTogether} from './write-together.ts'

export type {Move}

export interface FileChange {
  /** Absolute, and where the file is now. */
  path: string
  /** A new file has none. */
  before: TextFile | undefined
  /** Without the byte-order mark. */
  after: string
  /** It gets text that another file loses, so it is put in place first. */
  receives?: boolean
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

  constructor(
    {folder}: {folder: string},
    files: readonly FileChange[],
    messages: FileMessage[],
    moves: readonly Move[] = []
  ) {
    this.#folder = folder
    this.files = files.filter(({before, after}) => before?.text !== after)
    this.messages = messages
    this.moves = moves
  }

  /** Where a file will be. */
  destinationOf(path: string): string {
    return destinationOf(path, this.moves)
  }

  /** A patch that `git apply` accepts in the project's folder. It throws a `Failure` if no patch can do the same. */
  diff(): string {
    return patchOf(this.files, this.moves, this.#folder)
  }

  /** Write all the files, or none. It throws a `Failure` if one cannot be written, or has changed since it was read. */
  write(): Promise<void> {
    return holdSignals(() => writeTogether(this.files, this.moves, this.#folder))
  }
}
