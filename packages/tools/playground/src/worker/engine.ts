import {createEngine, type Engine, type Input as EngineInput} from '@tidymark/engine'
import type {Options} from '@tidymark/presets'

export interface Input {
  /** With its own line endings. */
  text: string
  isMdx: boolean
  mark?: Mark | undefined
}

/** The first line of the table that is in the grid. `id` is that of its `Origin`. */
export interface Mark {
  id: number
  line: number
}

function find(): never {
  throw new Error('the playground has no files. Put the data in a `csv table` fence')
}

/** The command line's engine with remark-parse, and what it takes for this text. */
export async function open(
  {text, isMdx}: Input,
  options: Options = {}
): Promise<[Engine, EngineInput]> {
  const path = isMdx ? 'document.mdx' : 'document.md'
  return [await createEngine({options, isMdx, files: {find}}), {path, text}]
}
