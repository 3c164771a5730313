export {type Cell, type DressedCell, dress, textOfCell} from './cell.ts'
export {findColumn, splitColumnItem} from './columns.ts'
export {findDate} from './dates.ts'
export {displayWidth} from './display-width.ts'
export {type Overflow, showControls, truncate, wrap} from './fit-text.ts'
export {type Align, type Layout, type LayoutRow, layOutMarkdown} from './markdown-layout.ts'
export {
  type Amount,
  isNumber,
  isNumberColumn,
  isPlaceholder,
  type Reading,
  readAmounts
} from './numbers.ts'
export {compareKeys, naturalOrder, sortKeys, sortRows} from './sort.ts'
export {compareVersions, findVersion} from './versions.ts'
