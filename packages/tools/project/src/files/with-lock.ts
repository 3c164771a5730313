import {mkdirSync, rmdirSync, statSync} from 'node:fs'
import {displayPath} from './display-path.ts'
import {codeOf, pause} from './write-file.ts'

/** A lock is held for milliseconds, so one of this age was left by a run that was killed. */
const staleMilliseconds = 20_000

/**
 * Run `work` while no other run works on `path`. A lock that was left behind is an error and is not taken over,
 * because two runs could both do that.
 */
export function withLock<Result>(path: string, cwd: string, work: () => Result): Result {
  const lock = `${path}.lock`
  let holder = {stamp: 0, since: Date.now()}
  for (let denials = 0; ; pause(5 + Math.random() * 20)) {
    try {
      mkdirSync(lock)
      break
    } catch (error) {
      // Windows denies a name for a moment after its folder was removed.
      if (codeOf(error) !== 'EEXIST' && !(codeOf(error) === 'EPERM' && ++denials < 50)) throw error
    }
    const stamp = statSync(lock, {throwIfNoEntry: false})?.mtimeMs ?? 0
    if (stamp !== holder.stamp) holder = {stamp, since: Date.now()}
    if (Date.now() - holder.since > staleMilliseconds)
      throw new Error(
        `another run holds ${displayPath(lock, cwd)}. If none is running, remove that folder`
      )
  }
  try {
    return work()
  } finally {
    rmdirSync(lock)
  }
}
