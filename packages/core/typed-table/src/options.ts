import {type Given, type Input, option, type Settings as Resolved} from '@tidymark/options'
import {layoutDeclarations} from '@tidymark/table/render'
import {shapeDeclarations} from '@tidymark/table/shape'

export const declarations = {
  ...layoutDeclarations,
  style: option.choice(
    'Pad cells to their column, with one space, or with none; `consistent` keeps the style that a table has',
    ['aligned', 'compact', 'tight', 'consistent'],
    'aligned'
  ),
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
  sort: option.naming(
    'columns',
    option.list('The columns to sort the rows by; `-name` is descending')
  ),
  compute: shapeDeclarations.compute,
  blank: shapeDeclarations.blank,
  decimals: {
    ...shapeDeclarations.decimals,
    meaning: 'Digits after the decimal separator in the computed columns, or a list such as `Tax:2`'
  },
  expect: shapeDeclarations.expect,
  total: shapeDeclarations.total,
  totalLabel: option.string(shapeDeclarations.totalLabel.meaning, undefined),
  subtotals: shapeDeclarations.subtotals,
  types: shapeDeclarations.types,
  locale: option.locale('How `sort` and `total` read numbers and dates, and how text is ordered'),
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
