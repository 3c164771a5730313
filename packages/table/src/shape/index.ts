export {computeColumns} from '../compute/compute-columns.ts'
export {columnReadings, decimalsByName, type Names, nameColumns} from './column-options.ts'
export {findUnmet, type Unmet} from './expect-cells.ts'
export type {ColumnHooks} from './hooks.ts'
export {shapeDeclarations} from './options.ts'
export {
  findOwnTotals,
  isSubtotalLabel,
  isTotalLabel,
  type OwnTotal,
  startsWithTotal,
  totalLinesOf
} from './own-total.ts'
export {type Shaped, shapeData, transposeCells} from './shape-data.ts'
export {createTotal, totalMethods} from './total-column.ts'
