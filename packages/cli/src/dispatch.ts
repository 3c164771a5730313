import {availableParallelism} from 'node:os'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {isMdxName} from '@tidymark/table/read'
import {inBatches, isSlight} from './batches.ts'
import {readStandardInput} from './document.ts'
import {causeOf} from './failure.ts'
import type {Flags} from './flags.ts'
import {type Config, hasCode} from './load-config.ts'
import type {Job} from './plan-run.ts'
import {failed} from './reports/outcome.ts'
import {type Receive, runInThreads, startThread, type Thread} from './threads.ts'
import type {Mode} from './tidy-document.ts'
import type {Order, Setup} from './workshop.ts'

/** A thread costs about as much to start and warm up as this much text takes. */
const bytesPerThread = 2_000_000
/** Each has a heap of its own, so more would take much memory. */
const mostThreads = 4

/** Have the jobs at `indexes` done, in any order. `early` is a thread that was started ahead. */
export async function dispatch(
  jobs: readonly Job[],
  indexes: readonly number[],
  {mode, parser, flavor, jobs: wanted}: Flags & {mode: Mode},
  early: Thread | undefined,
  receive: Receive
): Promise<void> {
  const setup: Setup = {mode, parser, flavor, recipes: []}
  const recipeOf = recipeBook(setup.recipes)
  const orders: Order[] = []
  for (const index of indexes) {
    const {path, name, config, isStdin, isIgnored} = jobs[index] as Job
    const order = {index, path, name, isIgnored, recipe: recipeOf(config, isMdxName(path))}
    try {
      orders.push(isStdin ? {...order, input: await readStandardInput()} : order)
    } catch (error) {
      receive(order, {outcome: failed(name, causeOf(error))})
    }
  }

  // A plugin may keep state from file to file, or use what only the main thread has.
  const runsCode = indexes.some((index) => hasCode((jobs[index] as Job).config))
  const asked = wanted === undefined ? undefined : Number(wanted)
  const staysHere = (asked ?? 1) === 1 && (runsCode || (!early && isSlight(orders)))
  const left = staysHere ? orders : await handOut(orders, setup, asked, early, receive)
  if (left.length === 0) return

  const fulfil = await (await import('./workshop.ts')).openWorkshop(setup)
  for (const order of left) {
    receive(order, await fulfil(order))
    // Signals are handled between two files.
    await nextTurn()
  }
}

/** Have threads do the orders. Returns those that are left because no thread would start. */
async function handOut(
  orders: readonly Order[],
  setup: Setup,
  asked: number | undefined,
  early: Thread | undefined,
  receive: Receive
): Promise<Order[]> {
  const {queue, bytes} = inBatches(orders, asked ?? 1)
  const usual = Math.min(
    availableParallelism(),
    mostThreads,
    Math.ceil(bytes / bytesPerThread) || 1
  )
  const length = Math.min(asked ?? usual, queue.length)
  const threads = Array.from({length}, (_, index) => (index === 0 && early) || startThread())
  await runInThreads(threads, setup, queue, receive)
  return queue.flat()
}

/** Gives the index of the recipe for a kind of file, and adds it where it is new. */
function recipeBook(recipes: Setup['recipes']): (config: Config, isMdx: boolean) => number {
  const known = [new Map<Config, number>(), new Map<Config, number>()]
  return (config, isMdx) => {
    const own = known[Number(isMdx)] as Map<Config, number>
    if (!own.has(config)) {
      own.set(config, recipes.length)
      recipes.push({
        path: config.path,
        options: config.isScript ? undefined : config.options,
        isMdx
      })
    }
    return own.get(config) as number
  }
}
