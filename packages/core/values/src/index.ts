export {type Addends, readAddends} from './addends.ts'
export {
  type Reading,
  type Stored,
  storedOf,
  textOfCell,
  type ValueType,
  valueTypes
} from './cell.ts'
export {
  combine,
  type Operator,
  type Quantity,
  quantityReader,
  type Sign,
  valueIn
} from './combine.ts'
export {type Count, readCount} from './counts.ts'
export {findDate, namesTime, resolveDates} from './dates.ts'
export {withLatinDigits} from './digits.ts'
export {equalityKeys} from './equal-texts.ts'
export {exact, exactScale, inLargestUnit, isTooLong, rounded, tellingScale} from './exact.ts'
export {isMagnitude} from './magnitudes.ts'
export {Mismatch} from './mismatch.ts'
export {withEnglishMonths} from './month-names.ts'
export {
  areOtherNumbers,
  findMeasures,
  isNumber,
  isNumberColumn,
  isPlaceholder,
  isUsual,
  mayBeAmount,
  type Notation,
  readAmounts,
  readUsual,
  withoutUnit
} from './numbers.ts'
export {withoutFootnote} from './remarks.ts'
export {
  compareKeys,
  compareToBound,
  noteStrays,
  orderKeys,
  type SortKey,
  sortKeys
} from './sort-keys.ts'
export {exactAmounts} from './stored-amounts.ts'
export {alphabeticalOrder, compareTexts, naturalOrder} from './text-order.ts'
export {compareVersions, findVersion} from './versions.ts'
export {notationIn, notationOf, writeAmount} from './write-amount.ts'
