export * from './cell.ts'
export {findColumn, splitColumnItem} from './columns.ts'
export {checkSize, type Data, DataError, limits} from './data.ts'
export {findDate, resolveDates} from './dates.ts'
export {
  type Amount,
  isNumber,
  isNumberColumn,
  isPlaceholder,
  type Reading,
  readAmounts
} from './numbers.ts'
export {compareKeys, naturalOrder, sortKeys, sortRows} from './sort.ts'
export {compareVersions, findVersion} from './versions.ts'
