export {
  type Declarations,
  type Given,
  type Input,
  type Option,
  option,
  type Schema,
  type Settings
} from './declare.ts'
export {didYouMean, nearestOrAll, type Suggester, suggesterOf} from './nearest.ts'
export {normalizeName} from './normalize-name.ts'
export {
  camelKey,
  type Pair,
  parsePairs,
  printPair,
  scanPairs,
  splitList,
  type TypedPair
} from './pairs.ts'
export {checkOptions, OptionError, readOptions, resolveOptions, withDefaults} from './resolve.ts'
export {schemaOf} from './schema.ts'
