export {parseInline} from './parse-inline.ts'
export {readMarkdown} from './read-markdown.ts'
