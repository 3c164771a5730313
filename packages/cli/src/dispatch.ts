import {statSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {readStandardInput} from './document.ts'
import {causeOf} from './failure.ts'
import type {Flags} from './flags.ts'
import {type Config, hasCode} from './load-config.ts'
import type {Job} from './plan-run.ts'
import {failed} from './reports/outcome.ts'
import {type Receive, runInThreads, startThread, type Thread} from './threads.ts'
import type {Mode} from './tidy-document.ts'
import type {Order, Setup} from './workshop.ts'

const batchBytes = 100_000
/** A thread costs about as much to start and warm up as this much text takes. */
const bytesPerThread = 2_000_000
/** Each takes some 100 MB. */
const mostThreads = 4

/** Have the jobs at `indexes` done, in any order. `early` is a thread that was started ahead. */
export async function dispatch(
  jobs: readonly Job[],
  indexes: readonly number[],
  {mode, parser, jobs: wanted}: Flags & {mode: Mode},
  early: Thread | undefined,
  receive: Receive
): Promise<void> {
  const setup: Setup = {mode, parser, recipes: []}
  const recipeOf = recipeBook(setup.recipes)
  const orders: Order[] = []
  for (const index of indexes) {
    const {path, name, config, isStdin, isIgnored} = jobs[index] as Job
    const order = {index, path, name, isIgnored, recipe: recipeOf(config, /\.mdx$/i.test(path))}
    try {
      orders.push(isStdin ? {...order, input: await readStandardInput()} : order)
    } catch (error) {
      receive(order, {outcome: failed(name, causeOf(error))})
    }
  }

  // A plugin may keep state from file to file, or use what only the main thread has.
  const staysHere =
    Number(wanted ?? 1) === 1 && indexes.some((index) => hasCode((jobs[index] as Job).config))
  const {queue, bytes} = staysHere
    ? {queue: [orders], bytes: 0}
    : inBatches(orders, Number(wanted ?? 1))
  if (!staysHere && queue.length > 0) {
    const usual = Math.min(
      availableParallelism(),
      mostThreads,
      Math.ceil(bytes / bytesPerThread) || 1
    )
    const length = Math.min(Number(wanted ?? usual), queue.length)
    const threads = Array.from({length}, (_, index) => (index === 0 && early) || startThread())
    await runInThreads(threads, setup, queue, receive)
  }
  if (queue.length === 0) return

  const fulfil = await (await import('./workshop.ts')).openWorkshop(setup)
  for (const order of queue.flat()) {
    receive(order, await fulfil(order))
    // Signals are handled between two files.
    await nextTurn()
  }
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

/** Large files first, so that none is left for the end. The others in order, so that the report flows. */
function inBatches(orders: readonly Order[], least: number): {queue: Order[][]; bytes: number} {
  const large: [Order, number][] = []
  const small: Order[][] = []
  const most = Math.min(50, Math.ceil(orders.length / least))
  let bytes = 0
  let room = 0
  for (const order of orders) {
    const size = sizeOf(order.path)
    bytes += size
    if (size > batchBytes) {
      large.push([order, size])
      continue
    }
    if (room <= 0 || small.at(-1)?.length === most) {
      small.push([])
      room = batchBytes
    }
    small.at(-1)?.push(order)
    room -= size
  }
  return {queue: [...large.sort((a, b) => b[1] - a[1]).map(([order]) => [order]), ...small], bytes}
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size
  } catch {
    // Reading it will fail too, and say why.
    return 0
  }
}
