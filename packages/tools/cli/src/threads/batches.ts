import {statSync} from 'node:fs'
import {isMdxName} from '@tidymark/files/names'
import type {RunJob} from '../run/job-runner.ts'

export interface Batch {
  jobs: RunJob[]
  /** The text of none of its files could use up the memory or the stack. */
  isSmall: boolean
}

const batchBytes = 100_000
const smallBytes = 500_000
/** MDX expressions are parsed by native recursion. */
const smallMdxBytes = 10_000

/** Large files first, so that none is left for the end. The others in order, so that the report flows. */
export function inBatches(jobs: readonly RunJob[], least: number): {queue: Batch[]; bytes: number} {
  const large: [Batch, number][] = []
  const rest: Batch[] = []
  const most = Math.min(50, Math.ceil(jobs.length / least))
  let bytes = 0
  let room = 0
  for (const job of jobs) {
    const size = job.input?.length ?? sizeOf(job.path)
    bytes += size ?? 0
    const isSmall = size !== undefined && size <= (isMdxName(job.path) ? smallMdxBytes : smallBytes)
    if (!isSmall || size > batchBytes) {
      large.push([{jobs: [job], isSmall}, size ?? 0])
      continue
    }
    if (room <= 0 || rest.at(-1)?.jobs.length === most) {
      rest.push({jobs: [], isSmall})
      room = batchBytes
    }
    rest.at(-1)?.jobs.push(job)
    room -= size
  }
  return {queue: [...large.sort((a, b) => b[1] - a[1]).map(([batch]) => batch), ...rest], bytes}
}

/** A pipe has no size. */
function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path)
    return stats.isFile() ? stats.size : undefined
  } catch {
    // Reading it will fail too, and say why.
    return 0
  }
}
