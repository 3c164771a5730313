import {checkOptions, withDefaults} from '@tidymark/options'
import type {Grid} from '../model/index.ts'
import {readDelimiter} from '../read/index.ts'
import {
  type OutputSettings,
  toCsvLines,
  toHtmlLines,
  toJsonLines,
  toMarkdownLines,
  toTextLines
} from '../render/index.ts'
import {type Checked, renderDeclarations} from './options.ts'

export type Settings = OutputSettings & {delimiter: string | undefined}

export const outputs = {
  markdown: toMarkdownLines,
  text: (grid, settings) =>
    toTextLines(grid, {...settings, maxLineWidth: settings.maxLineWidth ?? terminalColumns()}),
  html: toHtmlLines,
  csv: (grid, settings) => toCsvLines(grid, readDelimiter(settings.delimiter ?? ','), settings),
  tsv: (grid, settings) => toCsvLines(grid, '\t', settings),
  json: toJsonLines
} satisfies Record<string, (grid: Grid, settings: Settings) => string[]>

/** The options of one output, over those of the table. */
export function settingsOf(base: Checked['options'], given?: unknown): Settings {
  return withDefaults(renderDeclarations, {
    ...base,
    ...checkOptions(renderDeclarations, given, 'options')
  })
}

/** Every line is ended, the last one too. */
export function joinLines(lines: string[], {lineEnding}: Settings): string {
  return lines.length > 0 ? lines.join(lineEnding) + lineEnding : ''
}

export function terminalColumns(): number | undefined {
  const {process} = globalThis as {process?: {stdout?: {isTTY?: boolean; columns?: number}}}
  return (process?.stdout?.isTTY && process.stdout.columns) || undefined
}
