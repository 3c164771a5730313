export {
  type Declarations,
  type Given,
  type Input,
  type Option,
  option,
  type Settings
} from './declare.ts'
export {didYouMean, nearest} from './nearest.ts'
export {type Pair, parsePairs, splitList} from './pairs.ts'
export {checkOptions, OptionError, readOptions, resolveOptions, withDefaults} from './resolve.ts'
