import {displayPath, type Outcome, type Target} from '@tidymark/project'
import type {Flags} from '../flags.ts'
import type {Host} from '../host.ts'
import {dispatch} from '../threads/dispatch.ts'

/** The outcome of a check for each file, with no report. */
export async function checkAll(
  targets: readonly Target[],
  flags: Flags,
  host: Host
): Promise<Outcome[]> {
  const files = targets.map((target) => ({
    ...target,
    name: displayPath(target.path, host.cwd),
    isStdin: false,
    isIgnored: false
  }))
  const outcomes: Outcome[] = []
  await dispatch(
    files,
    [...files.keys()],
    {...flags, mode: 'check'},
    host,
    ({index}, {outcome}) => {
      outcomes[index] = outcome
    }
  )
  return outcomes
}
