import {existsSync, mkdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {type Outcome, writeAtomically} from '@tidymark/project'
import {hashOf, type Kind} from './fingerprint.ts'

/** A document, a data file, a linked page or a folder, as it was when a result was worked out. */
export type Input = [kind: Kind, path: string, hash: string, stamp: string]

export interface Entry {
  /** Of the config and the project root. */
  key: string
  /** The document itself is the first. */
  inputs: Input[]
  outcome: Outcome
}

/** Many documents link to one page, so each input is stored once, and an entry has their indexes. */
type Stored = [Input[], [key: string, inputs: number[], outcome: Outcome][]]

/** The first line is a hash of the rest and of the program, so a damaged or foreign cache is an empty one. */
export function loadEntries(path: string, program: string): Map<string, Entry> {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch {
    // No cache, or one that cannot be read, only costs time.
    return new Map()
  }
  const cut = bytes.indexOf('\n')
  const body = bytes.subarray(cut + 1)
  if (cut === -1 || bytes.toString('latin1', 0, cut) !== hashOf(program, body)) return new Map()
  const [all, entries] = JSON.parse(body.toString('latin1')) as Stored
  return new Map(
    entries.map(([key, indexes, outcome]) => {
      const inputs = indexes.map((index) => all[index] as Input)
      return [(inputs[0] as Input)[1], {key, inputs, outcome}]
    })
  )
}

export function saveEntries(path: string, program: string, entries: readonly Entry[]): void {
  const all = [...new Set(entries.flatMap(({inputs}) => inputs))]
  const indexes = new Map(all.map((input, index) => [input, index]))
  const stored: Stored = [
    all,
    entries.map(({key, inputs, outcome}) => [
      key,
      inputs.map((input) => indexes.get(input) as number),
      outcome
    ])
  ]
  // ASCII needs no decoding.
  const body = JSON.stringify(stored).replace(
    /[^\0-~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
  const folder = dirname(path)
  mkdirSync(folder, {recursive: true})
  const ignore = join(folder, '.gitignore')
  if (!existsSync(ignore)) writeAtomically(ignore, '*\n')
  writeAtomically(path, `${hashOf(program, body)}\n${body}`)
}
