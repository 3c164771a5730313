export {joinWrapped} from './join-wrapped.ts'
export {parseCell} from './parse-cell.ts'
export {parseInline, parser as gfmParser} from './parse-inline.ts'
export {inFile, readFiles, wantsHeading} from './read-files.ts'
export {
  chooseIn,
  type MarkdownPage,
  type MarkdownTables,
  markdownPage,
  readMarkdown
} from './read-markdown.ts'
export {parseTemplate} from './template.ts'
