// `--write` may change a page after another one has taken a table from it, or has checked its links against it.

import type {JobResult, Outcome} from '@tidymark/project'
import type {Flags} from '../flags.ts'
import type {Host} from '../host.ts'
import {dispatch} from '../threads/dispatch.ts'
import {deliver} from './deliver.ts'
import type {PlannedFile} from './plan-run.ts'

/**
 * Write those files again that have read a page which the run has changed. Returns what is new for each of them. One
 * round is enough, since a table cannot be taken from a document at second hand.
 */
export async function catchUp(
  files: readonly PlannedFile[],
  results: readonly JobResult[],
  flags: Flags,
  host: Host
): Promise<Outcome[]> {
  const written = new Set(
    files.flatMap(({path, real}, index) => (results[index]?.outcome.changed ? [path, real] : []))
  )
  const behind = files.flatMap(({path, real, isStdin, isPipe}, index) => {
    const read = [...(results[index]?.dependencies?.paths ?? [])]
    const isBehind = read.some((other) => other !== path && other !== real && written.has(other))
    return isBehind && !isStdin && !isPipe ? index : []
  })
  const news: Outcome[] = []
  await dispatch(files, behind, {...flags, mode: 'write'}, host, ({index}, result) => {
    const outcome = deliver(files[index] as PlannedFile, result, host)
    const known = new Set(results[index]?.outcome.messages.map(({reason}) => reason))
    news[index] = {...outcome, messages: outcome.messages.filter(({reason}) => !known.has(reason))}
  })
  return news.filter(({changed, messages}) => changed || messages.length > 0)
}

export function joined(first: Outcome, second: Outcome): Outcome {
  return {
    ...first,
    changed: first.changed || second.changed,
    changedLines: Math.max(first.changedLines, second.changedLines),
    messages: [...first.messages, ...second.messages],
    failed: first.failed || second.failed
  }
}
