export {parseCell} from './parse-cell.ts'
export {parseInline} from './parse-inline.ts'
export {inFile, readFiles, wantsHeading} from './read-files.ts'
export {readMarkdown} from './read-markdown.ts'
