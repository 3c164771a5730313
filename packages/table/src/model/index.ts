export * from './cell.ts'
export {findColumn, lookUp, splitColumnItem, UnknownColumn} from './columns.ts'
export {checkSize, type Data, DataError, limits, padRow} from './data.ts'
export {findDate, resolveDates} from './dates.ts'
export {
  type Amount,
  findMeasures,
  isNumber,
  isNumberColumn,
  isPlaceholder,
  isUsual,
  type Reading,
  readAmounts,
  readUsual
} from './numbers.ts'
export {isMagnitude, withoutFootnote} from './quantities.ts'
export {
  compareKeys,
  naturalOrder,
  noteStrays,
  type SortKey,
  sizeOf,
  sortKeys,
  sortRows
} from './sort.ts'
export {exactAmounts} from './stored-amounts.ts'
export {type Unit, unitOf} from './units.ts'
export {compareVersions, findVersion} from './versions.ts'
