// The readers with large libraries. This is `#large-readers` in a bundle, where nothing loads on demand.
export {readHtml} from './read-html.ts'
export {readWorkbook} from './workbook/read-workbook.ts'
