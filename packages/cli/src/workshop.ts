import type {Options} from '@tidymark/presets'
import {createPipeline, type Pipeline, type PipelineOptions} from './create-pipeline.ts'
import {loadConfig} from './load-config.ts'
import type {Mode} from './tidy-document.ts'
import {type Result, type Task, work} from './work.ts'

/** What a thread needs to know of a run. */
export interface Setup {
  mode: Mode
  parser: PipelineOptions['parser']
  flavor: PipelineOptions['flavor']
  /** One for each pipeline. Options with code in them cannot go to a thread, so it loads the file. */
  recipes: {path: string | undefined; options: Options | undefined; isMdx: boolean}[]
}

export interface Order extends Task {
  /** Its place among the jobs, and that of its recipe. */
  index: number
  recipe: number
}

/** Make all pipelines, so that every config is checked before any file is touched. */
export async function openWorkshop({
  mode,
  parser,
  flavor,
  recipes
}: Setup): Promise<(order: Order) => Promise<Result>> {
  const goal = mode === 'build' ? 'build' : 'format'
  const pipelines: Pipeline[] = []
  for (const {path, options, isMdx} of recipes) {
    const config = options ? {path, options, ignore: undefined} : await loadConfig(path as string)
    pipelines.push(await createPipeline(config, {goal, isMdx, parser, flavor}))
  }
  return (order) => work(order, pipelines[order.recipe] as Pipeline, mode)
}
