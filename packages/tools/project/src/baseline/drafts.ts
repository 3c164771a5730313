// Baselines that change together with the pages.

import {existsSync} from 'node:fs'
import {dirname, join} from 'node:path'
import type {TextFile} from '../files/read-file.ts'
import type {Project} from '../project.ts'
import {type Baseline, baselineName, readBaseline, textOf} from './baseline-file.ts'

interface Draft {
  before: TextFile
  baseline: Baseline
  /** As `textOf` gave it before any change. */
  unchanged: string
}

/** Copies of a project's baselines, to be changed in memory. */
export class BaselineDrafts {
  readonly #project: Project
  readonly #drafts = new Map<string, Draft>()

  constructor(project: Project) {
    this.#project = project
  }

  /** The nearest baseline in or above a folder. It throws a `Failure` if that is damaged. */
  find(folder: string): Baseline | undefined {
    const home = nearestBaseline(folder)
    if (home === undefined) return
    if (!this.#drafts.has(home)) {
      const before = this.#project.read(join(home, baselineName))
      const baseline = readBaseline(home, this.#project.cwd, () => before.text)
      this.#drafts.set(home, {before, baseline, unchanged: textOf(baseline)})
    }
    return this.#drafts.get(home)?.baseline
  }

  get all(): Baseline[] {
    return Array.from(this.#drafts.values(), ({baseline}) => baseline)
  }

  /** Each keeps its version and its line endings. One whose entries are the same keeps its text. */
  files(): {path: string; before: TextFile; after: string}[] {
    return Array.from(this.#drafts, ([folder, {before, baseline, unchanged}]) => {
      const text = textOf(baseline)
      const eol = before.text.includes('\r\n') ? '\r\n' : '\n'
      const after = text === unchanged ? before.text : text.replaceAll('\n', eol)
      return {path: join(folder, baselineName), before, after}
    })
  }
}

function nearestBaseline(folder: string): string | undefined {
  if (existsSync(join(folder, baselineName))) return folder
  return dirname(folder) === folder ? undefined : nearestBaseline(dirname(folder))
}
