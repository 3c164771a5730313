export {type Data, DataError} from './data.ts'
export {decodeText, unicodeEncodingOf} from './decode-text.ts'
export {parseJson} from './parse-json.ts'
export {type Format, formats, readData} from './read-data.ts'
