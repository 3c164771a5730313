// What the project's other tools are told about tables, bullets, headings and anchors. After `--write`, each has to pass as before.
import {displayPath} from '../../files/display-path.ts'
import {type Choice, toOptions} from '../choice.ts'
import type {SettingsFiles} from '../read-settings.ts'
import {fromFormatters} from './formatters.ts'
import {fromMarkdownlint} from './markdownlint.ts'
import {fromRumdl} from './rumdl.ts'

/** Patterns as in `.gitignore`, by the file that has them. */
export type Ignores = Map<string, string[]>

/** `folders` are those under the top that hold Markdown. `ignoresAll` tells whether patterns leave no Markdown file. */
export function readPeers(
  files: SettingsFiles,
  top: string,
  folders: readonly string[],
  ignoresAll: (patterns: string[]) => boolean
): {choices: Choice[]; ignores: Ignores} {
  const ignores: Ignores = new Map()
  const formatters = fromFormatters(files, ignores, ignoresAll)
  const choicesIn = (folder: string, found: Ignores): Choice[] => {
    const linters = [...fromMarkdownlint(files, folder, found), ...fromRumdl(files, folder, found)]
    const stated = linters.filter(({isWeak}) => !isWeak)
    for (const {keys, value, reason} of stated) {
      const rival = formatters.find((choice) => choice.keys.join() === keys.join())
      if (rival && keys[1] === 'bullet' && rival.value !== value && value !== 'consistent')
        files.note(
          `${reason}, but ${rival.reason}: ${rival.value}. The two disagree, and tidymark follows the first.`
        )
    }
    return [...stated, ...formatters, ...linters.filter(({isWeak}) => isWeak)]
  }
  const nested = folders.flatMap((path) => {
    const folder = displayPath(path, top)
    const all = folder ? choicesIn(folder, new Map()) : []
    const choices = all.filter((choice) => !formatters.includes(choice))
    const value = [{files: [`/${folder}/`], ...toOptions(all)}]
    return choices.length > 0
      ? ({keys: ['overrides'], value, reason: (choices[0] as Choice).reason} as Choice)
      : []
  })
  return {choices: [...choicesIn('', ignores), ...nested], ignores}
}
