import {
  causeOf,
  failed,
  type JobResult,
  type Outcome,
  replaceFile,
  writeBuilt
} from '@tidymark/project'
import type {Host} from '../host.ts'
import type {PlannedFile} from './plan-run.ts'

/** Write or print a result. Only the main thread does, so a worker's death leaves no file half done. */
export function deliver(
  {path, name, destination}: Pick<PlannedFile, 'path' | 'name' | 'destination'>,
  {outcome, output, expected}: JobResult,
  host: Host
): Outcome {
  if (output === undefined) return outcome
  try {
    if (destination) writeBuilt(destination, path, output, host.cwd)
    else if (expected) replaceFile(path, expected, output)
    else host.stdout.write(output)
    return destination ? {...outcome, changed: true} : outcome
  } catch (error) {
    return failed(name, causeOf(error))
  }
}
