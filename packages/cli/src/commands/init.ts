import {existsSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Options} from '@tidymark/presets'
import {Failure, plural} from '@tidymark/report'
import {
  Configs,
  causeOf,
  configNames,
  configRules,
  displayPath,
  findFiles,
  type Target,
  toConfig
} from '@tidymark/workspace'
import {type Choice, firstChoices, toOptions} from '../init/choice.ts'
import {findSites} from '../init/find-sites.ts'
import {type Peers, readPeers} from '../init/read-peers.ts'
import {SettingsFiles} from '../init/read-settings.ts'
import {surveyProject} from '../init/survey-project.ts'
import type {Outcome} from '../reports/outcome.ts'
import {checkAll} from '../run/check-all.ts'
import {visible} from '../terminal.ts'

const name = 'tidymark.config.json'
const anchors: Choice['keys'] = ['lint', 'no-broken-anchor']

/** `tidymark --init` */
export async function runInit(): Promise<number> {
  const root = process.cwd()
  const existing = configNames.find((own) => existsSync(own))
  if (existing)
    throw new Failure(
      `${existing} is there already, and stays as it is. To start anew, delete it first.`
    )
  const filesWith = async (options: Options): Promise<Target[]> => {
    const config = toConfig(join(root, name), options)
    const {targets} = await findFiles([root], new Configs(undefined, config), undefined)
    // A folder with a config of its own keeps it.
    return targets.filter((target) => target.config.path === config.path)
  }

  const all = (await filesWith({flavor: 'pandoc', include: ['.github']})).map(({path}) => path)
  const settings = new SettingsFiles(root)
  const ignoredBy = (patterns: string[]): string[] => {
    const rules = configRules(root, patterns)
    return all.filter((path) => rules(path, false))
  }
  const peers = readPeers(
    settings,
    (patterns) => all.length > 0 && ignoredBy(patterns).length === all.length
  )
  const hasHidden = all.some((path) => displayPath(path).startsWith('.github/'))
  const given: Choice[] = [
    ...findSites(root, all),
    ...(hasHidden
      ? [
          {
            keys: ['include'],
            value: ['.github'],
            reason: 'that hidden folder has Markdown'
          } as Choice
        ]
      : []),
    ...ignoreChoice(peers, ignoredBy),
    ...peers.choices
  ]

  const measured = await surveyProject(await filesWith({...toOptions(given), skipGenerated: true}))
  const trial: Choice[] =
    measured.anchorLinks > 0 ? [{keys: anchors, value: 'warn', reason: ''}] : []
  let choices = firstChoices([...given, ...measured.choices, ...trial])
  const [before, tried] = await Promise.all(
    [filesWith({}), filesWith(toOptions(choices))].map(async (files) => checkAll(await files))
  )
  let after = tried as Outcome[]
  const [own] = trial
  if (own && choices.includes(own)) {
    const broken = after
      .flatMap(({messages}) => messages)
      .filter(({ruleId}) => ruleId === anchors[1]).length
    own.reason = `it finds ${broken} of ${plural(measured.anchorLinks, 'link')} to anchors broken`
    // So many are no mistakes: the site makes anchors that we cannot see.
    if (broken > Math.max(5, measured.anchorLinks / 10)) {
      settings.notes.push(
        `no-broken-anchor stays off, because ${own.reason}: the site may make anchors of its own.`
      )
      choices = choices.filter((choice) => choice !== own)
      after = after.map((outcome) => ({
        ...outcome,
        messages: outcome.messages.filter(({ruleId}) => ruleId !== anchors[1])
      }))
    }
  }

  // That rule is off by default.
  choices = choices.filter(({keys, value}) => keys[1] !== anchors[1] || value !== 'off')
  writeConfig(choices)
  process.stdout.write(describe(choices, settings.notes, before as Outcome[], after))
  return 0
}

/** Only the patterns that leave out a Markdown file. */
function ignoreChoice({ignores}: Peers, ignoredBy: (patterns: string[]) => string[]): Choice[] {
  const useful = [...ignores]
    .map(([file, patterns]) => ({
      file,
      patterns: patterns.filter((own) => ignoredBy([own.replace(/^!/, '')]).length > 0)
    }))
    .filter(({patterns}) => ignoredBy(patterns).length > 0)
  const value = [...new Set(useful.flatMap(({patterns}) => patterns))]
  return value.length > 0
    ? [
        {
          keys: ['ignore'],
          value,
          reason: `they are left out by ${useful.map(({file}) => file).join(' and ')}`
        }
      ]
    : []
}

function writeConfig(choices: Choice[]): void {
  const schema = './node_modules/tidymark/schema.json'
  const entries = Object.entries({
    ...(existsSync(schema) && {$schema: schema}),
    ...toOptions(choices)
  })
  const lines = entries.map(([key, value]) => `  ${JSON.stringify(key)}: ${inOneLine(value)}`)
  try {
    writeFileSync(name, lines.length > 0 ? `{\n${lines.join(',\n')}\n}\n` : '{}\n', {flag: 'wx'})
  } catch (error) {
    throw new Failure(`Cannot write ${name}: ${causeOf(error)}.`)
  }
}

function inOneLine(value: unknown): string {
  return JSON.stringify(value, undefined, 1).replace(/,\n */g, ', ').replace(/\n */g, '')
}

function describe(choices: Choice[], notes: string[], before: Outcome[], after: Outcome[]): string {
  const sizeOf = (outcomes: Outcome[]): string => {
    const changed = outcomes.filter((outcome) => outcome.changed)
    return `${plural(
      changed.reduce((sum, {changedLines}) => sum + changedLines, 0),
      'line'
    )} in ${plural(changed.length, 'file')}`
  }
  const left = after
    .flatMap(({messages}) => messages)
    .filter(({fixable, severity}) => !fixable && severity !== 'info')
  const failures = after
    .filter(({failed}) => failed)
    .map(({path, messages}) => `${path}: ${messages[0]?.reason} Fix it, or name it in "ignore".`)
  const steps = [
    ...(after.some(({changed}) => changed) ? ['tidymark --write .            Tidy the files'] : []),
    ...(left.length > 0
      ? [
          `tidymark --update-baseline .  Accept for now the ${plural(left.length, 'message')} that --write cannot fix`
        ]
      : []),
    'tidymark --check .            For CI'
  ]
  const lines = [
    `Wrote ${name}.`,
    '',
    ...(choices.length > 0
      ? choices.map(
          ({keys, value, reason}) => `  ${keys.join('.')}: ${inOneLine(value)}, because ${reason}.`
        )
      : ['  The defaults suit this project.']),
    '',
    ...[...notes, ...failures].flatMap((note) => [note, '']),
    `With this config, --write changes ${sizeOf(after)}. Without it, ${sizeOf(before)}.`,
    '',
    'Git can merge tables cell by cell, and hide their padding in diffs. See node_modules/tidymark/docs/merging.md.',
    '',
    'Next:',
    ...steps.map((step) => `  ${step}`)
  ]
  return `${lines.map(visible).join('\n')}\n`
}
