import {displayPath, type Outcome, type Target} from '@tidymark/project'
import type {Flags} from '../flags.ts'
import {dispatch} from '../threads/dispatch.ts'

/** The outcome of a check for each file, with no report. */
export async function checkAll(targets: readonly Target[], flags: Flags = {}): Promise<Outcome[]> {
  const files = targets.map((target) => ({
    ...target,
    name: displayPath(target.path),
    isStdin: false,
    isIgnored: false
  }))
  const outcomes: Outcome[] = []
  await dispatch(files, [...files.keys()], {...flags, mode: 'check'}, ({index}, {outcome}) => {
    outcomes[index] = outcome
  })
  return outcomes
}
