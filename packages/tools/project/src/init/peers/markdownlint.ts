import {posix} from 'node:path'
import {withEndings} from '@tidymark/files/names'
import {expandBraces} from '@tidymark/files/patterns'
import type {Choice} from '../choice.ts'
import {asSettings, asTexts, type SettingsFiles} from '../read-settings.ts'
import type {Ignores} from './index.ts'
import {fromRules, isNameOf, type Linter} from './lint-rules.ts'

/** From the config in one folder of the project. */
export function fromMarkdownlint(files: SettingsFiles, folder: string, ignores: Ignores): Choice[] {
  const here = (names: string[]): string[] => names.map((name) => posix.join(folder, name))
  ignores.set('.markdownlintignore', files.patterns('.markdownlintignore'))
  const cli = files.first(
    here([
      ...withEndings('.markdownlint-cli2', 'jsonc yaml cjs mjs'),
      'package.json#markdownlint-cli2'
    ])
  )
  const excluded = asTexts(cli?.settings.globs)
    .filter((glob) => /^[!#]/.test(glob))
    .map((glob) => glob.slice(1))
  // These globs count from the folder, also without a slash.
  const globs = [...asTexts(cli?.settings.ignores), ...excluded].flatMap(expandBraces)
  if (cli)
    ignores.set(
      cli.name,
      globs.map((glob) => glob.replace(/^(!?)(?![^/]*\/.)/, '$1/'))
    )

  const plain = files.first(
    here([...withEndings('.markdownlint', 'jsonc json yaml yml cjs mjs'), '.markdownlintrc'])
  )
  const user = folder ? undefined : files.userOf('markdownlint')
  const found =
    plain ??
    (cli && {name: cli.name, settings: asSettings(cli.settings.config)}) ??
    (user && {name: `markdownlint, in ${user},`, settings: {}})
  if (!found) return []
  const settings = files.extended(found.name, found.settings)
  const stated = (id: Parameters<Linter['ruleOf']>[0]): ReturnType<Linter['ruleOf']> => {
    const [, value] = Object.entries(settings).findLast(([key]) => isNameOf(id, key)) ?? []
    return value === undefined
      ? value
      : value !== null &&
          value !== false &&
          asSettings(value).enabled !== false &&
          asSettings(value)
  }
  const ruleOf: Linter['ruleOf'] = (id) =>
    stated(id) ?? (settings.default === false ? false : undefined)
  const limitsTables = ruleOf('MD013') !== false && asSettings(ruleOf('MD013')).tables !== false
  return fromRules(
    {file: found.name, ruleOf, namesOff: (id) => stated(id) === false, limitsTables},
    files
  )
}
