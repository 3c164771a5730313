import {existsSync, realpathSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {editSection} from '@tidymark/engine'
import {Failure} from '@tidymark/report'
import {isMdxName} from '@tidymark/table/read'
import {Configs, displayPath} from '@tidymark/workspace'
import {openEngine} from '@tidymark/workspace/engine'
import {parseWith} from '../flags.ts'
import {showHelp} from '../help.ts'
import {exitStatus} from '../reports/outcome.ts'
import {textReport} from '../reports/text.ts'
import {deliver} from '../run/deliver.ts'
import {runJob} from '../run/run-job.ts'
import {usesColor} from '../terminal.ts'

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

const about = 'NAME is a heading\'s text, #slug, or "Parent > Child".'

/** `tidymark section move|remove FILE NAME` */
export async function runSection(args: string[]): Promise<number> {
  const {flags, paths} = parseWith(declarations, args)
  if (flags.help) return showHelp(usage, about, declarations)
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

  const path = resolve(file)
  const config = await new Configs().find(dirname(path))
  const job = {
    path,
    real: existsSync(path) ? realpathSync.native(path) : path,
    name: displayPath(path)
  }
  if (flags.write && config.ignore?.(path, false))
    throw new Failure(`${job.name} stays as it is, because the config's \`ignore\` names it.`)

  const engine = await openEngine(config, isMdxName(path))
  const [key] = given
  const move = key
    ? typeof flags[key] === 'string'
      ? {[key]: flags[key]}
      : {to: key as 'up'}
    : 'remove'
  const mode = flags.write ? 'write' : flags.diff ? 'diff' : 'print'
  const outcome = deliver(
    job,
    await runJob(job, (input) => editSection(engine, input, name, move), mode)
  )
  // The one thing that was asked for was not done.
  for (const message of outcome.messages)
    if (message.ruleId === 'unmoved-section') message.severity = 'error'
  process.stderr.write(textReport(outcome, 'print', false, usesColor(process.stderr)))
  return exitStatus([outcome], 'print')
}
