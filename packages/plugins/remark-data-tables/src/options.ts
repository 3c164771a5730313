import {type Given, type Input, option} from '@tidymark/options'
import {type Reader, readDeclarations} from '@tidymark/table/read'
import {fitDeclarations, layoutDeclarations, textDeclarations} from '@tidymark/table/render'
import {shapeDeclarations} from '@tidymark/table/shape'

const mode = option.choice(
  "Put the table in the fence's place, or keep the fence and maintain the table under it",
  ['replace', 'keep'],
  'replace'
)

const shared = {
  ...readDeclarations,
  ...shapeDeclarations,
  ...fitDeclarations,
  ...textDeclarations,
  as: option.choice(
    'A Markdown table, an HTML table, or a text table in a code block',
    ['markdown', 'html', 'text'],
    'markdown'
  )
}

export const declarations = {
  ...shared,
  mode,
  auto: option.list('Fence languages that need no word `table`'),
  root: option.string('The folder that `src` cannot leave', undefined),
  readers: option.callbacks<Reader>('More formats, by fence language and file extension'),
  readFile: option.callback<(path: string) => string | Uint8Array>(
    'Read the files that `src` names'
  )
}

export const fenceDeclarations = {
  ...layoutDeclarations,
  ...shared,
  mode,
  table: option.boolean('Make a table of this fence', false)
}

export const regionDeclarations = {
  ...layoutDeclarations,
  ...shared,
  src: option.string('A data file, or a glob of documents or data files', undefined)
}

export type Options = Input<typeof declarations>

/** The plugin's options, under those of one fence and its region. */
export type Settings = Given<typeof declarations & typeof regionDeclarations>

/** Without these keys, a Markdown file in `src` gives a row of its front matter. */
export function wantsTable({format, section, index}: Settings): boolean {
  return format ? /^(markdown|mdx?)$/i.test(format) : (section ?? index) !== undefined
}
