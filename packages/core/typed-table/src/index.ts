export {
  type Body,
  bodyOf,
  isLastTotal,
  planPaste,
  rolesOf,
  rolesWhileEditing,
  sortBody
} from './body.ts'
export {cellText, isBold, spellText, valueText} from './cell-text.ts'
export {type Found, findTables} from './find-tables.ts'
export {areAligned, keepsTables} from './layout/aligned-already.ts'
export {withAlignment} from './layout/keep-widths.ts'
export {type LaidOut, layOutTable, type PrintedRow} from './layout/lay-out-table.ts'
export {declarations, directiveDeclarations, type Options, type Settings} from './options.ts'
export {type Flaw, isNoRow, piecesOf, type SplitRow, splitRow} from './split-row.ts'
export type {TableDraft} from './table-draft.ts'
export {splitOriginal, typedRow} from './typed-row.ts'
export {contentOf, type TypedTable, typedLinesOf, typedTables} from './typed-table.ts'
