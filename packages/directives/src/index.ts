export {
  type Block,
  blocksOf,
  forgetBlocks,
  sharingBlocks,
  staysAsTyped,
  tablesOf
} from './blocks.ts'
export {
  type Directive,
  directiveOf,
  directiveOptions,
  isComment,
  rejectDirective
} from './directive.ts'
export {dropDirectives} from './drop-directives.ts'
export {keepDirectiveComments} from './keep-comments.ts'
