import {withCommas} from '@tidymark/report'
import type {Output} from '../host.ts'

export interface Progress {
  /** Take the line off the screen, before anything else is written. */
  clear(): void
  show(): void
  stop(): void
}

/** A count on a terminal's standard error, once the run has lasted a second. */
export function startProgress(total: number, done: () => number, stderr: Output): Progress {
  const isWanted = stderr.isTTY && process.env.TERM !== 'dumb'
  let shown = ''
  const clear = (): void => {
    if (shown) stderr.write('\r\x1B[K')
    shown = ''
  }
  let last = 0
  const show = (): void => {
    const now = isWanted ? process.uptime() : 0
    if (now < 1 || now - last < 0.08) return
    last = now
    shown = `${withCommas(done())} of ${withCommas(total)} files done`
    stderr.write(`\r${shown}\x1B[K`)
  }
  const timer = isWanted ? setInterval(show, 100).unref() : undefined
  const stop = (): void => {
    clearInterval(timer)
    clear()
  }
  if (isWanted) process.once('exit', stop)
  return {clear, show, stop}
}
