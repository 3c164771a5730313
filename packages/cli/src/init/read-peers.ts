// What markdownlint, rumdl and Prettier are told about tables, bullets, headings and anchors.
import {dirname, join} from 'node:path'
import {expandBraces} from '@tidymark/presets/file-patterns'
import type {Choice} from './choice.ts'
import {asSettings, asTexts, type Settings, type SettingsFiles} from './read-settings.ts'

export interface Peers {
  /** The more specific tool comes first. */
  choices: Choice[]
  /** Patterns as in `.gitignore`, by the file that has them. */
  ignores: Map<string, string[]>
}

/** A rule's settings; `false` where it is off, and nothing where it is not named. */
type RuleOf = (id: keyof typeof rules) => Settings | false | undefined

/** With the other names that markdownlint takes, and last its tags. */
const rules = {
  MD001: ['heading-increment', 'header-increment', 'headings'],
  MD004: ['ul-style', 'bullet', 'ul'],
  MD051: ['link-fragments', 'links'],
  MD055: ['table-pipe-style', 'table'],
  MD056: ['table-column-count', 'table'],
  MD060: ['table-column-style', 'table-format', 'table']
}

const withEndings = (stem: string, endings: string): string[] =>
  endings.split(' ').map((ending) => `${stem}.${ending}`)

/** `ignoresAll`: these patterns leave no Markdown file. */
export function readPeers(
  files: SettingsFiles,
  ignoresAll: (patterns: string[]) => boolean
): Peers {
  const ignores = new Map<string, string[]>()
  const choices = [...fromMarkdownlint(files, ignores), ...fromRumdl(files, ignores)]
  const patterns = files.patterns('.prettierignore')
  // Then Prettier has no say about Markdown.
  if (ignoresAll(patterns)) return {choices, ignores}
  ignores.set('.prettierignore', patterns)
  return {choices: [...choices, ...fromPrettier(files)], ignores}
}

function fromMarkdownlint(files: SettingsFiles, ignores: Peers['ignores']): Choice[] {
  ignores.set('.markdownlintignore', files.patterns('.markdownlintignore'))
  const cli = files.first([
    ...withEndings('.markdownlint-cli2', 'jsonc yaml cjs mjs'),
    'package.json#markdownlint-cli2'
  ])
  const excluded = asTexts(cli?.settings.globs)
    .filter((glob) => /^[!#]/.test(glob))
    .map((glob) => glob.slice(1))
  // These globs count from the folder, also without a slash.
  if (cli)
    ignores.set(
      cli.name,
      [...asTexts(cli.settings.ignores), ...excluded]
        .flatMap(expandBraces)
        .map((glob) => glob.replace(/^(!?)(?![^/]*\/.)/, '$1/'))
    )

  const own = files.first([
    ...withEndings('.markdownlint', 'jsonc json yaml yml cjs mjs'),
    '.markdownlintrc'
  ])
  const found = own ?? (cli && {name: cli.name, settings: asSettings(cli.settings.config)})
  if (!found) return []
  const withBase = (name: string, settings: Settings, depth: number): Settings => {
    const base =
      typeof settings.extends === 'string' &&
      depth < 5 &&
      files.first([join(dirname(name), settings.extends)])
    return base ? {...withBase(base.name, base.settings, depth + 1), ...settings} : settings
  }
  const settings = withBase(found.name, found.settings, 0)
  return fromRules(found.name, (id) => {
    const [, value = settings.default === false ? false : undefined] =
      Object.entries(settings).findLast(([key]) => isNameOf(id, key)) ?? []
    return value === undefined
      ? value
      : value !== null &&
          value !== false &&
          asSettings(value).enabled !== false &&
          asSettings(value)
  })
}

function isNameOf(id: keyof typeof rules, name: string): boolean {
  return name.toUpperCase() === id || rules[id].includes(name.toLowerCase())
}

function fromRumdl(files: SettingsFiles, ignores: Peers['ignores']): Choice[] {
  const found = files.first([
    '.rumdl.toml',
    'rumdl.toml',
    '.config/rumdl.toml',
    'pyproject.toml#tool.rumdl'
  ])
  if (!found) return []
  const {name, settings} = found
  const global = {...settings, ...asSettings(settings.global)}
  ignores.set(name, asTexts(global.exclude).flatMap(expandBraces))
  const enabled = asTexts(global.enable)
  return fromRules(name, (id) => {
    const names = (list: string[]): boolean => list.some((own) => isNameOf(id, own))
    const own = Object.entries({...settings, ...asSettings(settings.rules)}).find(([key]) =>
      isNameOf(id, key)
    )?.[1]
    if (
      names(asTexts(global.disable)) ||
      (enabled.length > 0 && !names(enabled)) ||
      asSettings(own).enabled === false
    )
      return false
    return own === undefined ? undefined : asSettings(own)
  })
}

function fromRules(file: string, ruleOf: RuleOf): Choice[] {
  const choices: Choice[] = []
  const add = (keys: Choice['keys'], value: unknown, what: string): void => {
    if (value !== undefined) choices.push({keys, value, reason: `${file} ${what}`})
  }
  const styleOf = (id: keyof typeof rules): string => String(asSettings(ruleOf(id)).style)
  const lookUp = (table: Settings, key: string): unknown =>
    Object.hasOwn(table, key) ? table[key] : undefined

  const bullets = {
    dash: '-',
    asterisk: '*',
    plus: '+',
    consistent: 'consistent',
    sublist: ['-', '*', '+']
  }
  add(
    ['normalizeBullets', 'bullet'],
    lookUp(bullets, styleOf('MD004')),
    `sets MD004 to ${styleOf('MD004')}`
  )
  const tables = {
    aligned: 'aligned',
    'aligned-no-space': 'aligned',
    compact: 'compact',
    tight: 'tight',
    any: 'consistent'
  }
  const table = `sets MD060 to ${styleOf('MD060')}`
  add(['alignTables', 'style'], lookUp(tables, styleOf('MD060')), table)
  if (styleOf('MD060') === 'aligned-no-space') add(['alignTables', 'padDelimiter'], false, table)
  const {'max-width': dashed, max_width: width = dashed} = asSettings(ruleOf('MD060'))
  if (Number.isInteger(width) && (width as number) > 0)
    add(['alignTables', 'maxLineWidth'], width, 'gives MD060 that width')
  if (/^no.leading|.only$/.test(styleOf('MD055')))
    add(['alignTables', 'outerPipes'], 'preserve', `sets MD055 to ${styleOf('MD055')}`)

  const ours = {
    MD001: 'no-skipped-heading',
    MD051: 'no-broken-anchor',
    MD056: 'table-column-count'
  } as const
  for (const [id, rule] of Object.entries(ours))
    if (ruleOf(id as keyof typeof ours) === false) add(['lint', rule], 'off', `turns ${id} off`)
  if (asSettings(ruleOf('MD001')).front_matter_title === '')
    add(['lint', 'no-skipped-heading'], {titleKey: ''}, 'has MD001 pass over the title')
  if (ruleOf('MD051')) add(['lint', 'no-broken-anchor'], 'warn', 'turns MD051 on')
  return choices
}

function fromPrettier(files: SettingsFiles): Choice[] {
  const found = files.first([
    'package.json#prettier',
    '.prettierrc',
    ...withEndings('.prettierrc', 'json yaml yml json5 toml js cjs mjs ts'),
    ...withEndings('prettier.config', 'js cjs mjs ts')
  ])
  if (!found) return []
  const forMarkdown = [found.settings.overrides]
    .flat()
    .map(asSettings)
    .filter((own) => asTexts(own.files).some((glob) => /\bmd\b/.test(glob)))
  const {proseWrap} = Object.assign({}, found.settings, ...forMarkdown.map(({options}) => options))
  const reason = `Prettier (${found.name}) writes that`
  return [
    {keys: ['normalizeBullets', 'bullet'], value: '-', reason},
    {
      keys: ['normalizeBullets', 'adjacent'],
      value: 'separate',
      reason: `Prettier (${found.name}) keeps neighbouring lists apart`
    },
    proseWrap === 'never'
      ? {
          keys: ['alignTables', 'style'],
          value: 'consistent',
          reason: `Prettier (${found.name}) pads only the tables that fit`
        }
      : {keys: ['alignTables', 'style'], value: 'aligned', reason}
  ]
}
