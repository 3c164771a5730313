import {setImmediate} from 'node:timers/promises'

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

let holders = 0
let caught: NodeJS.Signals | undefined

function onSignal(signal: NodeJS.Signals): void {
  caught ??= signal
}

/**
 * Run synchronous `work` to its end, even if Ctrl-C comes. Node calls a signal's listener only between two tasks, so
 * any listener holds the signal. Where the program has none, the signal ends the process afterwards, as it would have.
 */
export async function holdSignals(work: () => void): Promise<void> {
  const unheard = signals.filter((signal) => process.listenerCount(signal) === 0)
  if (unheard.length === 0 && holders === 0) return work()
  for (const signal of unheard) process.on(signal, onSignal)
  holders++
  try {
    work()
  } finally {
    await pendingSignals()
    if (--holders === 0) release()
  }
}

/** Resolves when the listeners have been called for the signals that came until now. */
export async function pendingSignals(): Promise<void> {
  // The first turn of the event loop may be past the phase that reads signals.
  await setImmediate()
  await setImmediate()
}

function release(): void {
  for (const signal of signals) process.off(signal, onSignal)
  const signal = caught
  caught = undefined
  if (signal && process.listenerCount(signal) === 0) process.kill(process.pid, signal)
}
