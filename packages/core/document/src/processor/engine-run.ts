// unified-engine, which is behind remark-cli, makes a processor for each file. It gives each plugin the run's file set
// as a second parameter.
import type {Processor} from 'unified'

const isFileSet = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && 'pipeline' in value && 'origins' in value

/** An object that is the same for all the processors of one run of unified-engine. Other pipelines have none. */
export function runOf({attachers}: Processor): object | undefined {
  return attachers.map(([, , second]) => second).find(isFileSet)
}

const runs = new WeakMap<object, {ids: Map<unknown, number>; values: Map<string, unknown>}>()

/** What `compute` gives, kept for the processors of a run that have the very same plugins and options. */
export function oncePerPipeline<Value>(
  processor: Processor,
  name: string,
  compute: () => Value
): Value {
  const run = runOf(processor)
  if (!run) return compute()
  const {ids, values} = runs.get(run) ?? {ids: new Map(), values: new Map()}
  runs.set(run, {ids, values})
  const idOf = (value: unknown): number => ids.get(value) ?? ids.set(value, ids.size).size - 1
  const key = `${name} ${processor.attachers
    .filter(([, , second]) => second === run)
    .map(([plugin, options]) => `${idOf(plugin)}:${idOf(options)}`)}`
  if (!values.has(key)) values.set(key, compute())
  return values.get(key) as Value
}
