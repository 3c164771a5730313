export {chooseTable} from './choose-table.ts'
export {decodeText, unicodeEncodingOf} from './decode-text.ts'
export {detectFormat, isZip} from './detect-format.ts'
export {fromJavaScript} from './from-javascript.ts'
export {readDeclarations, unusedKeys} from './options.ts'
export {parseJson} from './parse-json.ts'
export {
  formatNames,
  formatOf,
  holdsValues,
  type Reader,
  type Readers,
  readData
} from './read-data.ts'
export {readDelimiter} from './read-delimited.ts'
export {readPlain} from './read-plain.ts'
export {shifted} from './runs.ts'
export {splitRecords} from './split-records.ts'
export {jsonAt, toText} from './value.ts'
