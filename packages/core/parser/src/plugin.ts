// `tidymark/parse`: the native parser under any unified pipeline.

import {replaceParser} from '@tidymark/document'
import type {Root} from 'mdast'
import remarkParse from 'remark-parse'
import type {Processor} from 'unified'
import {type StandIn, standInFor} from './stand-in.ts'

/** Parse with satteri wherever that can stand in for remark-parse and the pipeline's extensions. */
export default function tidymarkParse(this: Processor): undefined {
  if (!this.parser) remarkParse.call(this)
  replaceParser(this, (parser) => {
    let standIn: StandIn | undefined
    return (document, file) => {
      // Only now have all plugins added their extensions.
      standIn ??= standInFor(this.data(), (text) => parser(text, file) as Root)
      return standIn(document) ?? parser(document, file)
    }
  })
}
