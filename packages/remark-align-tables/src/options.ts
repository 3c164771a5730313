import {type Given, type Input, option, type Settings as Resolved} from '@tidymark/options'

export const declarations = {
  style: option.choice(
    'Pad cells to their column, with one space, or with none',
    ['aligned', 'compact', 'tight'],
    'aligned'
  ),
  maxLineWidth: option.integer('A table that would be wider is printed compact', undefined),
  maxColumnWidth: option.integer('A longer cell overflows and widens no other row', undefined),
  padLastColumn: option.boolean('Pad the last column too', true),
  padDelimiter: option.boolean('Put spaces around the dashes under the header', true),
  outerPipes: option.choice(
    'Add missing pipes at both ends of a row, or leave them out',
    ['always', 'preserve'],
    'always'
  ),
  fillRows: option.boolean('Add empty cells to short rows', false),
  alignNumbers: option.boolean('Right-align columns of numbers that have no alignment', false),
  ambiguousWide: option.boolean('Count characters such as ± and → as two columns', false),
  stringLength: option.callback<(text: string) => number>('Measure the width of a cell')
}

/** What `format-table` takes. */
export const directiveDeclarations = {
  ...declarations,
  sort: option.list('The columns to sort the rows by; `-name` is descending'),
  locale: option.locale('How `sort` reads numbers and dates, and orders text'),
  align: option.list('The alignment of all columns, or of each; an empty item leaves it', [
    'left',
    'right',
    'center',
    'none',
    ''
  ])
}

export type Options = Input<typeof declarations>
export type Settings = Resolved<typeof declarations> & Given<typeof directiveDeclarations>
