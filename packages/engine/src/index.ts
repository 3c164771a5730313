export {createEngine, type Engine} from './create-engine.ts'
export type {Message} from './messages.ts'
export {build, check, editSection, format, type Move, rewrite} from './operations.ts'
export {type Input, parse, print, type Result, transform} from './stages.ts'
