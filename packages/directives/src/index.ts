export {type Block, blocksOf, codeIn, staysAsTyped, tablesIn} from './blocks.ts'
export * from './directive.ts'
export {keepDirectiveComments} from './keep-comments.ts'
