// Works out a first config for a project.
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {configNames} from '@tidymark/files/names'
import type {Options} from '@tidymark/presets'
import {Failure} from '@tidymark/report'
import {causeOf} from '../cause-of.ts'
import {toConfig} from '../config/load-config.ts'
import {displayPath} from '../files/display-path.ts'
import type {Found, Target} from '../files/find-files.ts'
import {configRules} from '../files/ignore-rules.ts'
import {createFile} from '../files/write-file.ts'
import {Project} from '../project.ts'
import type {Outcome} from '../run/outcome.ts'
import {type Choice, firstChoices, inOneLine, toOptions} from './choice.ts'
import {findSites, foldersOf} from './find-sites.ts'
import {type Ignores, readPeers} from './peers/index.ts'
import {SettingsFiles} from './read-settings.ts'
import {surveyProject} from './survey-project.ts'
import {tryLinkRules} from './try-link-rules.ts'

export {inOneLine}

export const configName = 'tidymark.config.json'

export interface Proposal {
  choices: Choice[]
  notes: string[]
  /** What a check gives without the config, and with it. */
  before: Outcome[]
  after: Outcome[]
}

/** Write a config into the folder `top`. `check` is the host's way to check many files. */
export async function initProject(
  top: string,
  check: (targets: Target[]) => Promise<Outcome[]>
): Promise<Proposal> {
  const existing = configNames.find((name) => existsSync(join(top, name)))
  if (existing)
    throw new Failure(
      `${existing} is there already, and stays as it is. To start anew, delete it first.`
    )
  const open = async (
    options: Options
  ): Promise<{project: Project} & Pick<Found, 'targets' | 'problems'>> => {
    const assumed = toConfig(join(top, configName), options)
    const project = new Project({cwd: top, assumed})
    // A folder with a config of its own keeps it.
    const {targets, problems} = await project.findFiles([top])
    return {project, problems, targets: targets.filter(({config}) => config.path === assumed.path)}
  }
  const all = (await open({flavor: 'pandoc', include: ['.github']})).targets.map(({path}) => path)
  const settings = new SettingsFiles(top)
  const ignoredBy = (patterns: string[]): string[] => {
    const rules = configRules(top, patterns)
    return all.filter((path) => rules(path, false))
  }
  const peers = readPeers(
    settings,
    top,
    foldersOf(all, top),
    (patterns) => all.length > 0 && ignoredBy(patterns).length === all.length
  )
  const {choices: sites, generated} = findSites(top, all)
  const hasHidden = all.some((path) => displayPath(path, top).startsWith('.github/'))
  const given: Choice[] = [
    ...sites,
    ...(hasHidden
      ? [
          {
            keys: ['include'],
            value: ['.github'],
            reason: 'that hidden folder has Markdown'
          } as Choice
        ]
      : []),
    ...ignoreChoice(peers.ignores, ignoredBy),
    // A site's own config says which files it builds, and a linter's flavor does not.
    ...peers.choices.filter(({keys}) => keys[0] !== 'flavor' || sites.length === 0)
  ]

  const {project, targets, problems} = await open({...toOptions(given), skipGenerated: true})
  const problem = problems.find(({path}) => path !== top)
  if (problem)
    throw new Failure(`${project.nameOf(problem.path)}: ${problem.reason} No config was written.`)
  const measured = await surveyProject(project, targets)
  const checkWith = async (chosen: Choice[]): Promise<Outcome[]> =>
    check((await open(toOptions(chosen))).targets)
  const chosen = firstChoices([...given, ...measured.choices])
  const [before, tried] = await Promise.all([
    checkWith([]),
    tryLinkRules(chosen, measured.links > 0 ? generated : undefined, checkWith, (note) =>
      settings.note(note)
    )
  ])
  const {after} = tried
  let {choices} = tried
  // That rule is off by default.
  choices = choices.filter(({keys, value}) => keys[1] !== 'no-broken-anchor' || value !== 'off')
  choices.push({
    keys: ['cache'],
    value: true,
    reason: 'a repeated check then skips the files that have not changed'
  })
  writeConfig(top, choices)
  return {choices, notes: settings.notes, before, after}
}

/** Only the patterns that leave out a Markdown file. */
function ignoreChoice(ignores: Ignores, ignoredBy: (patterns: string[]) => string[]): Choice[] {
  const useful = [...ignores]
    .map(([file, patterns]) => ({
      file,
      patterns: patterns.filter((pattern) => ignoredBy([pattern.replace(/^!/, '')]).length > 0)
    }))
    .filter(({patterns}) => ignoredBy(patterns).length > 0)
  const value = [...new Set(useful.flatMap(({patterns}) => patterns))]
  const reason = `they are left out by ${useful.map(({file}) => file).join(' and ')}`
  return value.length > 0 ? [{keys: ['ignore'], value, reason}] : []
}

function writeConfig(top: string, choices: Choice[]): void {
  const schema = './node_modules/tidymark/schema.json'
  const entries = Object.entries({
    ...(existsSync(join(top, schema)) && {$schema: schema}),
    ...toOptions(choices)
  })
  const lines = entries.map(([key, value]) => `  ${JSON.stringify(key)}: ${inOneLine(value)}`)
  try {
    createFile(join(top, configName), lines.length > 0 ? `{\n${lines.join(',\n')}\n}\n` : '{}\n')
  } catch (error) {
    throw new Failure(`Cannot write ${configName}: ${causeOf(error)}.`)
  }
}
