// V8's helper threads take their time from ours, and most of what they optimize is done with by then. So V8 is to optimize only what stays hot. And one
// large file is not to convince it that all trees live long, which doubles the garbage collector's work.

import {setFlagsFromString} from 'node:v8'

const common = '--no-turbo-inlining --no-allocation-site-pretenuring'
const newer = `--invocation-count-for-turbofan=40000 ${common}`

/** By the version of V8, for Node 20, 22 and 24. Flags come and go, so a version that was not measured gets none. */
const flags: Record<string, string | undefined> = {
  '11.3': `--interrupt-budget=1500000 ${common}`,
  '12.4': newer,
  '13.6': newer
}

/** Call it once all threads have started: V8 then refuses all code caches, Node's own included. */
export function spareTheCores(): void {
  const wanted = flags[process.versions.v8.split('.', 2).join('.')]
  if (wanted) setFlagsFromString(wanted)
}
