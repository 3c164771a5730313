// A run that writes may change a page after another page has checked a link against it, or has listed its heading.
// A table that is taken from a page needs this only where a plugin or an unsafe fix changes that table.

import {resolve} from 'node:path'
import {followLinks, isInside} from '@tidymark/files/root'
import type {Target} from '../files/find-files.ts'
import type {Outcome} from './outcome.ts'
import type {JobResult} from './run-job.ts'

type Page = Pick<Target, 'real' | 'isPipe'>

/** How a host works on the pages of its run, by their indexes. */
export interface Writer {
  /** Format these pages, each from its `input` if it has one, and write nothing. It gives their results in that order. */
  format(pages: {index: number; input: Uint8Array | undefined}[]): Promise<JobResult[]>
  /** Put `output` in the place of `expected`, where the other pages will read it. */
  save(index: number, result: JobResult): Outcome
}

/** A heading that a plugin edits goes into a list of pages, from there into a table, and a link leads into that. Some plugins never give the same text twice. */
const mostRounds = 4

/** The pages of a run that have read pages of that run. Their outcomes are not final before `settle`. */
export class Followers {
  readonly #pages: readonly Page[]
  readonly #cwd: string
  readonly #results = new Map<number, JobResult>()
  readonly #reals = new Map<string, string>()
  #inRun: ReadonlySet<string> | undefined
  #changed = new Set<string>()

  constructor(pages: readonly Page[], cwd: string) {
    this.#pages = pages
    this.#cwd = cwd
  }

  /** Call this for each page, once its result is saved. It tells whether the page is a follower. */
  add(index: number, result: JobResult): boolean {
    const {outcome, read} = result
    if (outcome.failed) return false
    if (outcome.changed) this.#changed.add(this.#pages[index]?.real as string)
    // A pipe cannot be read twice.
    if (!read || this.#pages[index]?.isPipe) return false
    this.#inRun ??= new Set(this.#pages.map(({real}) => real))
    const follows = this.#hasRead(result, this.#inRun)
    if (follows) this.#results.set(index, result)
    return follows
  }

  /** Do each follower again that has read a page which has changed. Returns the new outcomes, by index. */
  async settle({format, save}: Writer): Promise<Map<number, Outcome>> {
    const outcomes = new Map<number, Outcome>()
    for (let round = 0; round < mostRounds && this.#changed.size > 0; round++) {
      const behind = [...this.#results].filter(([, last]) => this.#hasRead(last, this.#changed))
      this.#changed = new Set()
      // From the typed text, so that no plugin works on its own output.
      const results = await format(behind.map(([index, last]) => ({index, input: last.expected})))
      for (const [at, [index, last]] of behind.entries()) {
        const result = results[at] as JobResult
        const [held, output] = [last.output ?? result.expected, result.output ?? last.expected]
        const isSame = !held || !output || Buffer.from(held).equals(Buffer.from(output))
        const outcome = isSame
          ? result.outcome
          : save(index, {...result, output, expected: Buffer.from(held)})
        outcomes.set(index, outcome)
        if (outcome.failed) this.#results.delete(index)
        else this.#results.set(index, result)
        if (!isSame) this.#changed.add(this.#pages[index]?.real as string)
      }
    }
    return outcomes
  }

  #hasRead({read}: JobResult, pages: ReadonlySet<string>): boolean {
    for (const path of read?.paths ?? []) if (pages.has(this.#realOf(path))) return true
    for (const tree of read?.trees ?? [])
      for (const page of pages) if (isInside(page, this.#realOf(tree))) return true
    return false
  }

  #realOf(path: string): string {
    if (!this.#reals.has(path))
      this.#reals.set(path, followLinks(resolve(this.#cwd, path), this.#cwd))
    return this.#reals.get(path) as string
  }
}
