import {withEndings} from '@tidymark/files/names'
import type {Choice} from '../choice.ts'
import {asSettings, asTexts, type Settings, type SettingsFiles} from '../read-settings.ts'
import type {Ignores} from './index.ts'

interface Formatter {
  /** Its name, and the file that tells. */
  title: string
  ignores: [file: string, patterns: string[]][]
  bullet: string
  /** Why it lays tables out in a way that we do not, if it does. */
  otherTables?: string | undefined
}

/** A formatter that ignores all Markdown has no say. */
export function fromFormatters(
  files: SettingsFiles,
  ignores: Ignores,
  ignoresAll: (patterns: string[]) => boolean
): Choice[] {
  return [dprint(files), oxfmt(files), prettier(files)].flatMap((formatter): Choice[] => {
    if (!formatter || ignoresAll(formatter.ignores.flatMap(([, patterns]) => patterns))) return []
    const {title, bullet, otherTables} = formatter
    for (const [file, patterns] of formatter.ignores) ignores.set(file, patterns)
    const reason = `${title} writes that`
    return [
      {keys: ['normalizeBullets', 'bullet'], value: bullet, reason},
      {
        keys: ['normalizeBullets', 'adjacent'],
        value: 'separate',
        reason: `${title} keeps neighbouring lists apart`
      },
      otherTables
        ? {keys: ['alignTables', 'style'], value: 'consistent', reason: `${title} ${otherTables}`}
        : {keys: ['alignTables', 'style'], value: 'aligned', reason}
    ]
  })
}

function likePrettier(title: string, settings: Settings, ignores: Formatter['ignores']): Formatter {
  const forMarkdown = [settings.overrides]
    .flat()
    .map(asSettings)
    .filter(({files}) => asTexts(files).some((glob) => /\bmd\b/.test(glob)))
  const {proseWrap} = Object.assign({}, settings, ...forMarkdown.map(({options}) => options))
  return {
    title,
    ignores,
    bullet: '-',
    otherTables: proseWrap === 'never' ? 'pads only the tables that fit' : undefined
  }
}

function prettier(files: SettingsFiles): Formatter | undefined {
  const found = files.first([
    'package.json#prettier',
    '.prettierrc',
    ...withEndings('.prettierrc', 'json yaml yml json5 toml js cjs mjs ts'),
    ...withEndings('prettier.config', 'js cjs mjs ts')
  ])
  const file = found?.name ?? files.userOf('prettier')
  const ignores: Formatter['ignores'] = [['.prettierignore', files.patterns('.prettierignore')]]
  return file ? likePrettier(`Prettier (${file})`, found?.settings ?? {}, ignores) : undefined
}

function oxfmt(files: SettingsFiles): Formatter | undefined {
  const found = files.first([...withEndings('.oxfmtrc', 'json jsonc'), 'oxfmt.config.ts'])
  const file = found?.name ?? files.userOf('oxfmt')
  if (!file) return
  return likePrettier(`oxfmt (${file})`, found?.settings ?? {}, [
    ['.prettierignore', files.patterns('.prettierignore')],
    [file, asTexts(found?.settings.ignorePatterns)]
  ])
}

function dprint(files: SettingsFiles): Formatter | undefined {
  const found = files.first([
    ...withEndings('dprint', 'json jsonc'),
    ...withEndings('.dprint', 'json jsonc')
  ])
  const settings = found && files.extended(found.name, found.settings)
  if (
    !settings ||
    !('markdown' in settings || asTexts(settings.plugins).some((url) => url.includes('markdown')))
  )
    return
  return {
    title: `dprint (${found.name})`,
    ignores: [[found.name, asTexts(settings.excludes)]],
    bullet: asSettings(settings.markdown).unorderedListKind === 'asterisks' ? '*' : '-',
    otherTables: 'gives a narrow column fewer dashes'
  }
}
