export {chooseTable} from './choose-table.ts'
export {detectFormat, isZip} from './detect-format.ts'
export {readDeclarations, unusedKeys} from './options.ts'
export {
  formatNames,
  formatOf,
  holdsValues,
  type Reader,
  type Readers,
  readData
} from './read-data.ts'
export {readDelimiter} from './read-delimited.ts'
export {shifted} from './runs.ts'
export {splitRecords} from './split-records.ts'
