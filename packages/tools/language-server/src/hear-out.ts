import {setImmediate as nextTurn} from 'node:timers/promises'

/** The library handles one message in each turn of the event loop. */
const mostWaiting = 20

/** Let the messages that have already arrived be handled: a keystroke, a cancellation, another command. */
export async function hearOut(): Promise<void> {
  for (let turn = 0; turn < mostWaiting; turn++) await nextTurn()
}
