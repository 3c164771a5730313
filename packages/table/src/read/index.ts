export {decodeText, unicodeEncodingOf} from './decode-text.ts'
export {detectFormat} from './detect-format.ts'
export {fromJavaScript} from './from-javascript.ts'
export {readDeclarations} from './options.ts'
export {parseJson} from './parse-json.ts'
export {
  formatOf,
  isMarkdownName,
  isMdxName,
  type Reader,
  type Readers,
  readData
} from './read-data.ts'
export {readDelimiter} from './read-delimited.ts'
export {readFrontMatter} from './read-front-matter.ts'
export {fromRecords, toText} from './tabulate.ts'
