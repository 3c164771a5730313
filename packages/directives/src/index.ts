export {type Block, blocksOf, codeIn, otherEnd, staysAsTyped, tablesIn} from './blocks.ts'
export * from './directive.ts'
export {keepDirectiveComments} from './keep-comments.ts'
export {directiveMeanings} from './names.ts'
