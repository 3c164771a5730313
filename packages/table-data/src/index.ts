export {type Data, DataError, limits} from './data.ts'
export {decodeText, unicodeEncodingOf} from './decode-text.ts'
export {isSafeLink} from './dress-cells.ts'
export {
  type ReadOptions,
  readDeclarations,
  type ShapeOptions,
  shapeDeclarations
} from './options.ts'
export {parseJson} from './parse-json.ts'
export {formatOf, type Reader, type Readers, readData} from './read-data.ts'
export {readFrontMatter} from './read-front-matter.ts'
export {type Shaped, shapeData} from './shape-data.ts'
export {fromRecords} from './tabulate.ts'
