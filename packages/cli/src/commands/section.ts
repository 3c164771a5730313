import {existsSync, realpathSync} from 'node:fs'
import {editSection, type Move, type Retarget} from '@tidymark/engine'
import {Failure, plural} from '@tidymark/report'
import {isMdxName} from '@tidymark/table/read'
import {Configs, causeOf, checkWritable, displayPath, resolvePath} from '@tidymark/workspace'
import {openEngine} from '@tidymark/workspace/engine'
import {parseWith} from '../flags.ts'
import {showHelp} from '../help.ts'
import {exitStatus, type Outcome} from '../reports/outcome.ts'
import {textReport} from '../reports/text.ts'
import {deliver} from '../run/deliver.ts'
import {followInProject} from '../run/follow-in-project.ts'
import {type FileJob, type JobResult, runJob} from '../run/run-job.ts'
import {usesColor, visible} from '../terminal.ts'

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
  'update-links': {
    type: 'boolean',
    meaning: "Follow up the links in the project's other files, as rename always does"
  },
  write: {type: 'boolean', short: 'w', meaning: 'Rewrite the file in place of printing it'},
  diff: {type: 'boolean', meaning: 'Print a diff'},
  help: {type: 'boolean', short: 'h', meaning: 'Show this help'}
} as const

const usage = `Usage: tidymark section move FILE NAME --up|--down|--top|--bottom|--before NAME|--after NAME|--under NAME
       tidymark section remove FILE NAME
       tidymark section rename FILE NAME NEW`

const about = 'NAME is a heading\'s text, #slug, or "Parent > Child".'

/** `tidymark section move|remove|rename FILE NAME` */
export async function runSection(args: string[]): Promise<number> {
  const {flags, paths} = parseWith(declarations, args)
  if (flags.help) return showHelp(usage, about, declarations)
  const [verb = '', file, name, title, more] = paths
  const given = (Object.keys(places) as (keyof typeof places)[]).filter((key) => flags[key])
  if (
    !file ||
    name === undefined ||
    more !== undefined ||
    !['move', 'remove', 'rename'].includes(verb) ||
    given.length !== Number(verb === 'move') ||
    (title !== undefined) !== (verb === 'rename') ||
    (flags.write && flags.diff)
  ) {
    process.stderr.write(`${usage}\n`)
    return 2
  }

  const path = resolvePath(file)
  const configs = new Configs()
  const config = await configs.findForFile(path)
  const job = {
    path,
    real: existsSync(path) ? realpathSync.native(path) : path,
    name: displayPath(path)
  }
  if (flags.write && config.ignore?.(path, false))
    throw new Failure(`${job.name} stays as it is, because the config's \`ignore\` names it.`)

  const engine = await openEngine(config, isMdxName(path))
  const [key] = given
  const place = key && (typeof flags[key] === 'string' ? {[key]: flags[key]} : {to: key as 'up'})
  const edit: Move = place ?? (title === undefined ? 'remove' : {rename: title})
  const mode = flags.write ? 'write' : flags.diff ? 'diff' : 'print'
  let retarget: Retarget | undefined
  const own = await runJob(
    job,
    async (input) => {
      const result = await editSection(engine, input, name, edit)
      retarget = result.retarget
      return result
    },
    mode
  )
  // The one thing that was asked for was not done.
  for (const message of own.outcome.messages)
    if (message.ruleId === 'unmoved-section') message.severity = 'error'

  const follows = (flags['update-links'] || verb === 'rename') && own.outcome.changed
  const others =
    follows && retarget?.ids.size
      ? await followInProject(job, retarget, configs, mode === 'print' ? 'check' : mode)
      : []
  const outcomes = deliverAll([[job, own], ...others], mode === 'write')
  for (const outcome of outcomes)
    process.stderr.write(textReport(outcome, 'print', false, usesColor(process.stderr)))
  const changed = others.filter(([, {outcome}]) => outcome.changed).map(([{name: other}]) => other)
  if (changed.length > 0 && mode !== 'diff') {
    const what = `the links in ${plural(changed.length, 'other file')}: ${visible(changed.join(', '))}`
    if (mode === 'print') process.stderr.write(`--write would also change ${what}\n`)
    else if (outcomes.every(({failed}) => !failed)) process.stderr.write(`Changed ${what}\n`)
  }
  return exitStatus(outcomes, 'print')
}

/** With `--write`, all files or none: half of a rename would leave links broken. */
function deliverAll(results: [FileJob, JobResult][], writes: boolean): Outcome[] {
  for (const [{real, name}, {outcome}] of writes && results.length > 1 ? results : []) {
    try {
      const error = outcome.messages.find(({severity}) => severity === 'error')
      if (error) throw new Error(error.reason.replace(/\.$/, ''))
      if (outcome.changed) checkWritable(real)
    } catch (error) {
      throw new Failure(`${name}: ${causeOf(error)}. No file was changed.`)
    }
  }
  return results.map(([job, result]) => deliver(job, result))
}
