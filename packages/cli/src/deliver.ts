import {causeOf} from './failure.ts'
import type {Job} from './plan-run.ts'
import {failed, type Outcome} from './reports/outcome.ts'
import type {Result} from './work.ts'
import {replaceFile, writeBuilt} from './write-file.ts'

/** Write or print a result. Only the main thread does, so a worker's death leaves no file half done. */
export function deliver(
  {path, name, destination}: Pick<Job, 'path' | 'name' | 'destination'>,
  {outcome, output, expected}: Result
): Outcome {
  if (output === undefined) return outcome
  try {
    if (destination) writeBuilt(destination, path, output)
    else if (expected) replaceFile(path, expected, output)
    else process.stdout.write(output)
    return destination ? {...outcome, changed: true} : outcome
  } catch (error) {
    return failed(name, causeOf(error))
  }
}
