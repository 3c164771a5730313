import {
  contentSteps,
  type Goal,
  layoutSteps,
  type Options,
  useSourceSyntax
} from '@tidymark/presets'
import type {Root} from 'mdast'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {type Processor, unified} from 'unified'

export interface Input {
  /** With its own line endings. */
  text: string
  isMdx: boolean
}

export type MarkdownProcessor = Processor<Root, Root, Root, Root, string>

function readFile(): never {
  throw new Error('the playground has no files. Put the data in a `csv table` fence')
}

export function withoutFiles(options: Options): Options {
  return options.dataTables === false
    ? options
    : {...options, dataTables: {...(options.dataTables as object), readFile}}
}

/** What the command line runs. Without options, it only parses and prints. */
export function processorFor(
  isMdx: boolean,
  options?: Options,
  goal: Goal = 'format'
): MarkdownProcessor {
  return unified()
    .use(remarkParse)
    .use(isMdx ? [remarkMdx] : [])
    .use(function (this: Processor) {
      useSourceSyntax(this, options ?? {})
      return options && contentSteps(this, withoutFiles(options), goal)
    })
    .use(function (this: Processor) {
      return options && layoutSteps(this, options, goal)
    }) as unknown as MarkdownProcessor
}
