export {type Data, DataError} from './data.ts'
export {type Format, formats, readData} from './read-data.ts'
export {decodeText, unicodeEncodingOf} from './decode-text.ts'
export {parseJson} from './parse-json.ts'
