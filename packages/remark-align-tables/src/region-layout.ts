import {type Block, directiveOf, pairsOf} from '@tidymark/directives'
import {camelKey, OptionError, type Pair, parsePairs, readOptions} from '@tidymark/options'
import {layoutDeclarations} from '@tidymark/table/render'
import type {Settings} from './options.ts'

/** The layout keys of a `data-table` comment, over those of its fence. data-tables reports what is wrong in them. */
export function regionLayout({parent, index, directive}: Block): Partial<Settings> {
  let above = index - 1
  while (above > 0 && directiveOf(parent.children[above] as never)?.name === 'format-table') above--
  const fence = parent.children[above]
  try {
    const own = directive ? pairsOf(directive) : []
    const meta = fence?.type === 'code' && !own.some(([key]) => key === 'src') ? fence.meta : ''
    return {...layoutOf(parsePairs(meta ?? '')), ...layoutOf(own)}
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
    return {}
  }
}

function layoutOf(pairs: Pair[]): Partial<Settings> {
  return readOptions(
    layoutDeclarations,
    pairs.filter(([key]) => camelKey(key) in layoutDeclarations),
    'data-table'
  )
}
