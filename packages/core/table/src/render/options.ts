import {type Option, option, type Settings} from '@tidymark/options'
import {type Border, borders} from './borders.ts'
import {terminalWidth} from './terminal-width.ts'

export const overflows = ['wrap', 'truncateEnd', 'truncateStart'] as const

export const fitDeclarations = {
  overflow: option.choice('What happens to a cell that is too wide', overflows, 'wrap'),
  headerOverflow: option.choice(
    'The same for the header; by default as `overflow`',
    overflows,
    undefined
  ),
  wrap: option.choice('Where a line may be broken', ['words', 'anywhere'], 'words'),
  ellipsis: option.string('What marks a cut', '…'),
  lineBreaks: option.choice(
    'Keep line breaks, make them spaces, or cut at the first',
    ['preserve', 'strip', 'truncate'],
    'preserve'
  )
}

const isCharacter = (value: unknown): value is string =>
  typeof value === 'string' && !/\p{Cc}/u.test(value) && terminalWidth(value) === 1

const ownBorder: Option<Partial<Border>, undefined> = {
  meaning: '',
  fallback: undefined,
  expected: `an object with a character for any of ${Object.keys(borders.single).join(', ')}`,
  schema: {
    type: 'object',
    propertyNames: {enum: Object.keys(borders.single)},
    additionalProperties: {type: 'string'}
  },
  accepts: (value): value is Partial<Border> =>
    typeof value === 'object' &&
    Object.entries(value ?? {}).every(
      ([key, character]) => key in borders.single && isCharacter(character)
    )
}

type DrawsLine = (index: number, count: number) => boolean

export const textDeclarations = {
  border: option.either(
    option.choice(
      'The lines of a text table',
      ['single', 'double', 'rounded', 'ascii', 'none', 'rule'],
      'single'
    ),
    ownBorder
  ),
  horizontalLines: option.either(
    option.choice(
      'Which lines to draw; `header` is the frame and one under the header',
      ['header', 'all', 'outer', 'none'],
      'header'
    ),
    option.callback<DrawsLine>('')
  ),
  verticalLines: option.either(
    option.choice(
      'Which lines to draw between and around columns',
      ['all', 'inner', 'outer', 'none'],
      'all'
    ),
    option.callback<DrawsLine>('')
  ),
  separator: option.string('What divides the columns with the borders `none` and `rule`', '  '),
  title: option.string('A line at the top of a text table', undefined),
  padding: option.integer(
    'Spaces on each side of a cell; 1 with a border, else 0',
    undefined,
    0,
    100
  ),
  paddingCharacter: {
    ...option.string('What fills a cell up to its width', ' '),
    expected: 'one narrow character',
    accepts: isCharacter
  },
  showHeader: option.boolean('Show the header', true),
  verticalAlign: option.choice(
    'Where a cell stands in a taller row',
    ['top', 'middle', 'bottom'],
    'top'
  ),
  maxLineWidth: option.integer(
    'A Markdown table that would be wider is printed compact, and a text table shrinks',
    undefined
  ),
  records: option.boolean('Show one record after another, a line for each column', false)
}

/** How a Markdown table is padded. */
export const layoutDeclarations = {
  style: option.choice(
    'Pad cells to their column, with one space, or with none',
    ['aligned', 'compact', 'tight'],
    'aligned'
  ),
  maxLineWidth: option.integer('A table that would be wider is printed compact', undefined),
  maxColumnWidth: option.integer('A longer cell overflows and widens no other row', undefined),
  padLastColumn: option.boolean('Pad the last column too', true),
  padDelimiter: option.boolean('Put spaces around the dashes under the header', true)
}

export const outputDeclarations = {
  ...layoutDeclarations,
  ...fitDeclarations,
  ...textDeclarations,
  lineEnding: {
    ...option.choice('What ends a line', ['\n', '\r\n'], '\n'),
    expected: '`lf` or `crlf` (in code, "\\n" or "\\r\\n")',
    read: (text: string | undefined) => (text === 'lf' ? '\n' : text === 'crlf' ? '\r\n' : text)
  },
  wrapRows: option.boolean('In Markdown, go on in further rows in place of <br />', false),
  color: option.boolean(
    'Show bold, italic and coloured cells in a text table with ANSI codes',
    true
  ),
  formulaGuard: option.boolean("In CSV, put ' before text that a spreadsheet would run", true)
}

export type FitSettings = Settings<typeof fitDeclarations>
export type OutputSettings = Settings<typeof outputDeclarations>
