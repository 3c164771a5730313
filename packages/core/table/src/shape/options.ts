import {type Given, type Option, option, type Settings, splitList} from '@tidymark/options'
import {headerCases} from './header-cases.ts'

const forColumns = (meaning: string): Option<boolean | readonly string[], false> =>
  option.naming(
    'columns',
    option.either(option.boolean(`${meaning}: all columns, or a list`, false), option.list(''))
  )

/** Split `Get:[a]({b}), Note:{c}, {d}` only at the commas that a new name follows. */
function splitTemplates(text: string | undefined): string[] | undefined {
  if (text === undefined || text.trimStart().startsWith("'"))
    return (text && splitList(text)) || undefined
  const items = ['']
  const parts = /`[^`]*`|\[[^\]]*\]|\([^)]*\)|<[^>]*>|(,\s*(?=[^,:[\](){}`<*]+:(?![/\s])))|./gs
  for (const [part, comma] of text.matchAll(parts)) items.push(comma ? '' : items.pop() + part)
  return items
}

export const shapeDeclarations = {
  columns: option.naming(
    'columns',
    option.list('The columns to show, in order; `name:Title` renames')
  ),
  exclude: option.naming('columns', option.list('The columns to leave out')),
  optional: option.naming('columns', option.list('Keys that are no error where no row has them')),
  json: option.naming('columns', option.list('The columns whose values are shown whole, as JSON')),
  types: option.naming(
    'columns',
    option.list('What columns hold, such as `python:version`; or text, number or date')
  ),
  compute: option.list(
    'Columns to work out from the cells of each row, such as `Sum:Qty * [Unit price]`'
  ),
  blank: option.integer(
    'With `blank=0`, an empty cell counts as zero in `compute`',
    undefined,
    0,
    0
  ),
  template: {
    ...option.list('Columns of Markdown with values in it, such as `Get:[Install {name}]({url})`'),
    read: splitTemplates
  },
  expect: option.naming(
    'columns',
    option.list(
      'What cells must hold, such as `Id:unique`, `Owner:filled`, `State:in open|done` or `Cost:number`'
    )
  ),
  where: option.naming(
    'columns',
    option.list('Conditions that a row must all meet, such as `price>5` or `os in linux|mac`')
  ),
  group: option.naming(
    'columns',
    option.list('Make one row of those that agree in these columns, with `total` for each')
  ),
  pivot: option.naming(
    'columns',
    option.string('`os:time` makes a column for each `os`, which holds its `time`', undefined)
  ),
  sort: option.naming('columns', option.list('The columns to sort by; `-name` is descending')),
  limit: option.integer('The most rows to show', undefined, 0),
  total: option.naming(
    'columns',
    option.list('The columns to total; `name:avg`, `:min`, `:max` or `:count` in place of the sum')
  ),
  totalLabel: option.string('The label of the row of totals', 'Total'),
  subtotals: option.list(
    'The labels of the rows that are subtotals; `none` says that no other row is one'
  ),
  transpose: option.boolean('Swap rows and columns', false),
  rowHeader: option.boolean('Make the first column bold', false),
  align: option.naming(
    'columns',
    option.list('left, right, center or none: one for all columns, one for each, or `name:right`')
  ),
  decimals: option.naming(
    'columns',
    option.either(
      option.integer(
        'Digits after the decimal separator, or a list such as `price:2`',
        undefined,
        0,
        100
      ),
      option.list('')
    )
  ),
  locale: option.locale('How to read `1.200` and `01/02/2026`, sort text, and write `decimals`'),
  headerCase: option.choice('The letter case of the header', headerCases, 'preserve'),
  empty: option.string('The text of an empty cell', ''),
  booleans: option.list('The texts for true and for false'),
  code: forColumns('Show as code'),
  bold: forColumns('Show in bold'),
  italic: forColumns('Show in italics'),
  markdown: forColumns('Read as inline Markdown'),
  link: option.naming(
    'columns',
    option.list(
      '`name:url` links a column to the targets in another, or to a template with `{column}`'
    )
  ),
  caption: option.string('A line above the table', undefined),
  maxWidth: option.naming(
    'columns',
    option.either(
      option.integer('The widest that a cell may be, or a list such as `note:40`', undefined),
      option.list('')
    )
  ),
  minWidth: option.naming(
    'columns',
    option.either(
      option.integer('The narrowest that a column may be, or a list', undefined, 1, 9999),
      option.list('')
    )
  ),
  width: option.naming(
    'columns',
    option.either(option.integer('Both at once', undefined, 1, 9999), option.list(''))
  )
}

/** More names for columns, spelled as in `columns`. Only the API has these. */
type Titles = {titles?: readonly string[] | undefined}

export type ShapeOptions = Given<typeof shapeDeclarations> & Titles
export type ShapeSettings = Omit<Settings<typeof shapeDeclarations>, 'totalLabel'> &
  Pick<ShapeOptions, 'totalLabel' | 'titles'>
