import {
  type EditedSection,
  footerUnder,
  insertSection,
  messagesOfNotices,
  messagesOfThrown,
  type OnNotices,
  parse,
  retargetOf,
  type SectionEdit,
  sectionText,
  setBody
} from '@tidymark/engine'
import {aboutFile, causeOf, decodeFile, Project, readStandardInput} from '@tidymark/project'
import {
  Changes,
  editPageInProject,
  editSectionInProject,
  moveSectionToFile,
  type PageEdit
} from '@tidymark/project/changes'
import {Failure, type Notice} from '@tidymark/report'
import {findSection, splitSections} from '@tidymark/sections'
import {parseWith} from '../flags.ts'
import {commandHelp} from '../help.ts'
import type {Host} from '../host.ts'
import {deliverChanges, reportMessages} from '../run/deliver-changes.ts'

const places = {
  up: {type: 'boolean', meaning: 'Swap it with the sibling above'},
  down: {type: 'boolean', meaning: 'Swap it with the sibling below'},
  top: {type: 'boolean', meaning: 'Make it the first of its siblings'},
  bottom: {type: 'boolean', meaning: 'Make it the last of its siblings'},
  before: {type: 'string', value: 'NAME', meaning: 'Put it straight before that section'},
  after: {type: 'string', value: 'NAME', meaning: 'Put it straight after that section'},
  under: {type: 'string', value: 'NAME', meaning: 'Make it the last subsection of that section'},
  'to-file': {
    type: 'string',
    value: 'OTHER',
    meaning: 'Make it a new page, or the last section of that page'
  }
} as const

const declarations = {
  ...places,
  body: {type: 'boolean', meaning: 'With get: leave the heading out'},
  'update-links': {
    type: 'boolean',
    meaning: "Change the links in the project's other files, in place of naming them"
  },
  write: {type: 'boolean', short: 'w', meaning: 'Rewrite the file in place of printing it'},
  diff: {type: 'boolean', meaning: 'Print a diff'},
  help: {type: 'boolean', short: 'h', meaning: 'Show this help'}
} as const

type SectionFlags = ReturnType<typeof parseWith<typeof declarations>>['flags']

const usage = `Usage: tidymark section get FILE NAME [--body]
       tidymark section set FILE NAME < body.md
       tidymark section insert FILE --before NAME|--after NAME|--under NAME < section.md
       tidymark section move FILE NAME --up|--down|--top|--bottom|--before NAME|--after NAME|--under NAME|--to-file OTHER
       tidymark section remove FILE NAME
       tidymark section rename FILE NAME NEW`

const about = 'NAME is a heading\'s text, #slug, or "Parent > Child".'

/** How many words come after FILE. */
const verbs = new Map(Object.entries({get: 1, set: 1, insert: 0, move: 1, remove: 1, rename: 2}))

/** `tidymark section VERB FILE …` */
export async function runSection(args: string[], host: Host): Promise<number> {
  const {flags, paths} = parseWith(declarations, args)
  if (flags.help) {
    host.stdout.write(commandHelp(usage, about, declarations))
    return 0
  }
  const [verb = '', file, ...words] = paths
  const [place, otherPlace] = (Object.keys(places) as (keyof typeof places)[]).filter(
    (key) => flags[key]
  )
  const isRight =
    verbs.get(verb) === words.length &&
    !otherPlace &&
    (verb === 'insert'
      ? /^(before|after|under)$/.test(place ?? '')
      : Boolean(place) === (verb === 'move')) &&
    (verb === 'get' ? !flags.write && !flags.diff : !flags.body && !(flags.write && flags.diff))
  if (!file || !isRight) {
    host.stderr.write(`${usage}\n`)
    return 2
  }

  const project = new Project({cwd: host.cwd})
  const path = project.resolve(file)
  const [name = '', title = ''] = words
  if (flags.write && (await project.configs.locate(path)).isIgnored)
    throw new Failure(
      `${project.nameOf(path)} stays as it is, because the config's \`ignore\` names it.`
    )
  let text: string
  try {
    text = project.read(path).text
  } catch (error) {
    throw new Failure(`${project.nameOf(path)}: ${causeOf(error)}`)
  }
  try {
    if (verb === 'get') return await printSection(project, path, name, flags, host)
    const where =
      place && (typeof flags[place] === 'string' ? {[place]: flags[place]} : {to: place as 'up'})
    const edit: SectionEdit = where ?? (verb === 'rename' ? {rename: title} : 'remove')
    const changes =
      verb === 'set' || verb === 'insert'
        ? await withNewText(project, path, verb === 'set' ? name : undefined, flags, host)
        : flags['to-file']
          ? await moveSectionToFile(project, path, name, project.resolve(flags['to-file']))
          : await editSectionInProject(
              project,
              path,
              name,
              edit,
              verb === 'rename' || Boolean(flags['update-links'])
            )
    // The one thing that was asked for was not done.
    for (const message of changes.messages)
      if (message.ruleId === 'unmoved-section') message.severity = 'error'
    return await deliverChanges(project, changes, flags, host, path)
  } catch (error) {
    const messages = messagesOfThrown(error, text)
    if (!messages) throw error
    reportMessages(
      messages.map((message) => ({...message, path: project.nameOf(path)})),
      host
    )
    return 1
  }
}

async function printSection(
  project: Project,
  path: string,
  name: string,
  {body}: SectionFlags,
  host: Host
): Promise<number> {
  const document = parse(await project.engineFor(path), {path, text: project.read(path).text})
  const section = findSection(splitSections(document.tree), name)
  const text = sectionText(document, section, body ? 'body' : 'whole')
  host.stdout.write(text && text + document.source.eol)
  const messages = messagesOfNotices(footerUnder(document, section), document.source.text)
  reportMessages(
    messages.map((message) => ({...message, path: project.nameOf(path)})),
    host
  )
  return 0
}

/** Standard input becomes the body of the section `name` or, without a name, a new section. */
async function withNewText(
  project: Project,
  path: string,
  name: string | undefined,
  flags: SectionFlags,
  host: Host
): Promise<Changes> {
  if (host.stdin.isTTY) throw new Failure('Expected the new text on standard input.')
  const {text: markdown} = decodeFile(await readStandardInput(host.stdin))
  const edit: PageEdit = (engine, typed) => {
    const notices: Notice[] = []
    let changedIds: EditedSection['changedIds'] = new Map()
    const keep: OnNotices = (found, changed) => {
      notices.push(...found)
      changedIds = changed ?? changedIds
    }
    const {before, after, under} = flags
    const document =
      name === undefined
        ? insertSection(engine, typed, markdown, {before, after, under}, keep)
        : setBody(engine, typed, findSection(splitSections(typed.tree), name), markdown, keep)
    const settled = [{start: 0, end: typed.source.text.length}]
    return {
      document,
      notices,
      changedIds,
      retarget: retargetOf(typed, document, changedIds),
      settled
    }
  }
  // A bad config is no refused edit.
  await project.engineFor(path)
  try {
    return await editPageInProject(project, path, edit, Boolean(flags['update-links']))
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    return new Changes(
      project,
      [],
      [{...aboutFile('refused-edit', 'error', error.message), path: project.nameOf(path)}]
    )
  }
}
