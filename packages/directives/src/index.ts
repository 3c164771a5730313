export {
  type Block,
  blockAt,
  blocksOf,
  codeIn,
  directivesOf,
  holdsText,
  otherEnd,
  staysAsTyped,
  tablesIn,
  topBlock
} from './blocks.ts'
export * from './directive.ts'
export {commentsInHtml, dropFromHtml, withoutCode} from './html-comments.ts'
export {keepDirectiveComments} from './keep-comments.ts'
export {mayHoldDirective} from './may-ask.ts'
export {type IdleComment, idleComments} from './misplaced.ts'
export {directiveMeanings} from './names.ts'
export {inlineDirectives, sectionDirectives, speaksOfSection} from './section-directives.ts'
