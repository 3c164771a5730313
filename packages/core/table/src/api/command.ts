// What the command line and the playground need beyond the public API.
import {option} from '@tidymark/options'
import {outputDeclarations} from '../render/index.ts'
import {shapeDeclarations} from '../shape/index.ts'
import {sourceDeclarations} from './read-table.ts'

export {ReadData} from './from-cells.ts'
export {readTable, tableOf} from './read-table.ts'
export {Table} from './table.ts'

export const commandDeclarations = {
  as: option.choice('The output', ['markdown', 'text', 'html', 'csv', 'tsv', 'json'], 'markdown'),
  ...sourceDeclarations,
  ...shapeDeclarations,
  ...outputDeclarations,
  outputDelimiter: option.string('What divides the values with as=csv', ',')
}
