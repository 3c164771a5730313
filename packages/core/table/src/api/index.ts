export {OptionError} from '@tidymark/options'
export {DataError} from '@tidymark/report'
export {markdownTable, textTable} from './functions.ts'
export {readTable} from './read-table.ts'
export {Table} from './table.ts'
export type {
  CellInput,
  ColumnOptions,
  OutputOptions,
  ReadOptions,
  Renderer,
  TableCell,
  TableOptions
} from './types.ts'
