import {resolve} from 'node:path'
import {OptionError} from '@tidymark/options'
import {moveSection, removeSection} from '@tidymark/outline'
import {report} from '@tidymark/report'
import {isMdxName} from '@tidymark/table/read'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {createPipeline} from './create-pipeline.ts'
import {deliver} from './deliver.ts'
import {displayPath} from './display-path.ts'
import {Failure} from './failure.ts'
import {parseWith} from './flags.ts'
import {describeFlags} from './help.ts'
import {exitStatus} from './reports/outcome.ts'
import {textReport} from './reports/text.ts'
import {usesColor} from './terminal.ts'
import {work} from './work.ts'

const places = {
  up: {type: 'boolean', meaning: 'Swap it with the sibling above'},
  down: {type: 'boolean', meaning: 'Swap it with the sibling below'},
  top: {type: 'boolean', meaning: 'Make it the first of its siblings'},
  bottom: {type: 'boolean', meaning: 'Make it the last of its siblings'},
  before: {type: 'string', value: 'NAME', meaning: 'Put it straight before that section'},
  after: {type: 'string', value: 'NAME', meaning: 'Put it straight after that section'},
  under: {type: 'string', value: 'NAME', meaning: 'Make it the last subsection of that section'}
} as const

const declarations = {
  ...places,
  write: {type: 'boolean', short: 'w', meaning: 'Rewrite the file in place of printing it'},
  diff: {type: 'boolean', meaning: 'Print a diff'},
  help: {type: 'boolean', short: 'h', meaning: 'Show this help'}
} as const

const usage = `Usage: tidymark section move FILE NAME --up|--down|--top|--bottom|--before NAME|--after NAME|--under NAME
       tidymark section remove FILE NAME`

/** `tidymark section move|remove FILE NAME` */
export async function runSection(args: string[]): Promise<number> {
  const {flags, paths} = parseWith(declarations, args)
  if (flags.help) {
    process.stdout.write(
      `${usage}\n\nNAME is a heading's text, #slug, or "Parent > Child".\n\n${describeFlags(declarations)}\n`
    )
    return 0
  }
  const [verb, file, name, more] = paths
  const given = (Object.keys(places) as (keyof typeof places)[]).filter((key) => flags[key])
  if (
    !file ||
    name === undefined ||
    more ||
    given.length !== ['remove', 'move'].indexOf(verb ?? '') ||
    (flags.write && flags.diff)
  ) {
    process.stderr.write(`${usage}\n`)
    return 2
  }

  const edit =
    () =>
    (tree: Root, vfile: VFile): undefined => {
      const [key] = given
      try {
        const place =
          key && (typeof flags[key] === 'string' ? {[key]: flags[key]} : {to: key as 'up'})
        const {messages} = place ? moveSection(tree, name, place) : removeSection(tree, name)
        for (const {severity, ruleId, place: at, reason} of messages) {
          // The one thing that was asked for was not done.
          report(vfile, ruleId === 'unmoved-section' ? 'error' : severity, ruleId, at, reason)
        }
      } catch (error) {
        throw error instanceof OptionError ? new Failure(error.message) : error
      }
    }
  const options = {
    alignTables: false,
    normalizeBullets: false,
    dataTables: false,
    reorderSections: false,
    lint: false,
    plugins: [edit]
  }
  const config = {path: undefined, options, ignore: undefined}
  const pipeline = await createPipeline(config, {
    goal: 'format',
    isMdx: isMdxName(file),
    parser: undefined
  })
  const path = resolve(file)
  const job = {path, name: displayPath(path), destination: undefined}
  const mode = flags.write ? 'write' : flags.diff ? 'diff' : 'print'
  const outcome = deliver(job, await work(job, pipeline, mode))
  process.stderr.write(textReport(outcome, 'print', false, usesColor(process.stderr)))
  return exitStatus([outcome], 'print')
}
