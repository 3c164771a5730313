import {statSync} from 'node:fs'
import {isMdxName} from '@tidymark/files/names'
import {readBytes} from '@tidymark/project'
import type {RunJob} from '../run/job-runner.ts'

const batchBytes = 100_000

/** Large files first, so that none is left for the end. The others in order, so that the report flows. */
export function inBatches(
  jobs: readonly RunJob[],
  least: number
): {queue: RunJob[][]; bytes: number} {
  const large: [RunJob, number][] = []
  const small: RunJob[][] = []
  const most = Math.min(50, Math.ceil(jobs.length / least))
  let bytes = 0
  let room = 0
  for (const job of jobs) {
    const size = sizeOf(job.path)
    bytes += size
    if (size > batchBytes) {
      large.push([job, size])
      continue
    }
    if (room <= 0 || small.at(-1)?.length === most) {
      small.push([])
      room = batchBytes
    }
    small.at(-1)?.push(job)
    room -= size
  }
  return {queue: [...large.sort((a, b) => b[1] - a[1]).map(([job]) => [job]), ...small], bytes}
}

/** Whether a thread would cost more than the work, and nothing in it could use up the memory or the stack. */
export function areSmall(jobs: readonly RunJob[]): boolean {
  let room = batchBytes
  return jobs.every(({path, input}) => {
    // A pipe has no size, and must not be read here.
    const size = input?.length ?? sizeOf(path)
    room -= size + 1000
    if (size === 0 || room < 0 || (size > 10_000 && isMdxName(path))) return false
    try {
      return !/data-table|(csv|tsv|jsonl?|ya?ml)\s.{0,200}table/i.test(
        Buffer.from(input ?? readBytes(path)).toString('latin1')
      )
    } catch {
      // The work will say why it cannot be read.
      return true
    }
  })
}

function sizeOf(path: string): number {
  try {
    const stats = statSync(path)
    return stats.isFile() ? stats.size : 0
  } catch {
    // Reading it will fail too, and say why.
    return 0
  }
}
