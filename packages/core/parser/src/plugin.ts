// `tidymark/parse`: the native parser under any unified pipeline.

import type {Processor} from 'unified'
import {useNativeParser} from './use-native-parser.ts'

/** Parse with satteri wherever that can stand in for remark-parse and the pipeline's extensions. */
export default function tidymarkParse(this: Processor): undefined {
  useNativeParser(this)
}
