import {posix} from 'node:path'
import {expandBraces} from '@tidymark/files/patterns'
import type {Choice} from '../choice.ts'
import {asSettings, asTexts, type SettingsFiles} from '../read-settings.ts'
import type {Ignores} from './index.ts'
import {fromRules, isNameOf, type Linter, type RuleId} from './lint-rules.ts'

const flavors = new Map<unknown, string>(
  Object.entries({
    mkdocs: 'mkdocs',
    quarto: 'pandoc',
    pandoc: 'pandoc',
    kramdown: 'jekyll',
    jekyll: 'jekyll',
    hugo: 'hugo'
  })
)

/** From the config in one folder of the project. */
export function fromRumdl(files: SettingsFiles, folder: string, ignores: Ignores): Choice[] {
  const names = ['.rumdl.toml', 'rumdl.toml', '.config/rumdl.toml', 'pyproject.toml#tool.rumdl']
  const found = files.first(names.map((name) => posix.join(folder, name)))
  if (!found) return []
  const {name: file} = found
  const settings = files.extended(file, found.settings)
  const global = {...settings, ...asSettings(settings.global)}
  const listOf = (key: string): string[] => asTexts(global[key] ?? global[key.replace('-', '_')])
  ignores.set(file, listOf('exclude').flatMap(expandBraces))

  const lists = (key: string, id: RuleId): boolean => listOf(key).some((name) => isNameOf(id, name))
  const tableOf = (id: RuleId): unknown =>
    Object.entries({...settings, ...asSettings(settings.rules)}).find(
      ([key, value]) => isNameOf(id, key) && typeof value === 'object'
    )?.[1]
  const namesOff = (id: RuleId): boolean =>
    lists('disable', id) || lists('extend-disable', id) || asSettings(tableOf(id)).enabled === false
  const ruleOf: Linter['ruleOf'] = (id) => {
    const isLeftOut =
      listOf('enable').length > 0 && !lists('enable', id) && !lists('extend-enable', id)
    if (namesOff(id) || isLeftOut) return false
    return tableOf(id) === undefined ? undefined : asSettings(tableOf(id))
  }
  for (const key of ['per-file-ignores', 'per-file-flavor'].filter((one) => one in settings))
    files.note(
      `${file} sets ${key}, which tidymark cannot take over. Use \`overrides\` for those files.`
    )
  const flavor = flavors.get(global.flavor)
  if (
    global.flavor &&
    !flavor &&
    !/^(standard|gfm|commonmark|github|mdx)$/.test(String(global.flavor))
  )
    files.note(
      `${file} sets the flavor ${global.flavor}, which tidymark does not have. It reads the files as GitHub does.`
    )
  const limitsTables = asSettings(ruleOf('MD013')).tables === true
  return [
    ...(flavor
      ? [{keys: ['flavor'], value: flavor, reason: `${file} sets that flavor`} as Choice]
      : []),
    ...fromRules({file, ruleOf, namesOff, limitsTables, countsIndents: true}, files)
  ]
}
