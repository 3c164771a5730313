export {parseCell} from './parse-cell.ts'
export {parseInline, parser as gfmParser} from './parse-inline.ts'
export {inFile, readFiles, wantsHeading} from './read-files.ts'
export {type MarkdownTables, markdownTables, readMarkdown} from './read-markdown.ts'
