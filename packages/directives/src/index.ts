export {
  type Directive,
  directiveOf,
  directiveOptions,
  isComment,
  rejectDirective
} from './directive.ts'
export {dropDirectives} from './drop-directives.ts'
export {keepDirectiveComments} from './keep-comments.ts'
export {type BlockVisitor, visitBlocks} from './visit-blocks.ts'
