export {showControls} from './ansi.ts'
export type {Border} from './borders.ts'
export * from './cell.ts'
export {findColumn, splitColumnItem} from './columns.ts'
export {findDate, resolveDates} from './dates.ts'
export {displayWidth} from './display-width.ts'
export {escapeCell} from './escape-cell.ts'
export {type LayoutRow, layOutMarkdown} from './markdown-layout.ts'
export {
  type Amount,
  isNumber,
  isNumberColumn,
  isPlaceholder,
  type Reading,
  readAmounts
} from './numbers.ts'
export * from './options.ts'
export {compareKeys, naturalOrder, sortKeys, sortRows} from './sort.ts'
export {terminalWidth} from './terminal-width.ts'
export {toCsvLines, toJsonLines} from './to-data.ts'
export {toHtmlLines} from './to-html.ts'
export {escapePipes, toMarkdownLines} from './to-markdown.ts'
export {toMdastCaption, toMdastTable} from './to-mdast.ts'
export {toTextLines} from './to-text.ts'
export {compareVersions, findVersion} from './versions.ts'
