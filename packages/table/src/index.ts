export {displayWidth} from './display-width.ts'
export {type Align, type Layout, type LayoutRow, layOutMarkdown} from './markdown-layout.ts'
export {isNumberColumn} from './numbers.ts'
