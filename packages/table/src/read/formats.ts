// The readers with large libraries. This is `#formats` in a bundle, where nothing loads on demand.
export {parseToml} from './parse-toml.ts'
export {readHtml} from './read-html.ts'
export {readWorkbook} from './workbook/read-workbook.ts'
