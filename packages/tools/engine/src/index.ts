export {createEngine, createEngineNow, type Engine} from './create-engine.ts'
export {diagnoseNow} from './diagnose-now.ts'
export {editAndTidy} from './edit-and-tidy.ts'
export {confirmCell, tableSettings, tablesOf, withDrafts} from './edit-tables.ts'
export {editText} from './edit-text.ts'
export {type Message, messagesOfNotices, messagesOfThrown} from './messages.ts'
export {
  build,
  check,
  diagnose,
  format,
  formatWithin,
  layOutWithin,
  lintMessages,
  rewrite
} from './operations.ts'
export {type Relinked, Relocation, relink, strandedNotice} from './relink.ts'
export {
  type EditedSection,
  editSection,
  type SectionEdit
} from './sections/edit-section.ts'
export {type EditedPage, editedPage} from './sections/edited-page.ts'
export {followTables} from './sections/follow-tables.ts'
export {moveToPage} from './sections/move-to-page.ts'
export type {OnNotices} from './sections/put-text.ts'
export {retargetOf} from './sections/retarget.ts'
export {
  appendToBody,
  footerUnder,
  insertSection,
  type SectionPlace,
  sectionText,
  setBody
} from './sections/section-text.ts'
export type {FrontMatterFormat} from './sections/with-title.ts'
export {type Input, parse, type Result, transform} from './stages.ts'
export {type Survey, survey} from './survey.ts'
export {withUnsafeFixes} from './unsafe-fixes.ts'
