import {type Block, directiveOf, pairsOf} from '@tidymark/document'
import {camelKey, OptionError, type Pair, parsePairs, readOptions} from '@tidymark/options'
import {layoutDeclarations} from '@tidymark/table/render'
import type {Nodes} from 'mdast'
import type {Settings} from './options.ts'

/** The layout keys of a `data-table` comment, over those of its fence. data-tables reports what is wrong in them. */
export function regionLayout({parent, index, directive}: Block): Partial<Settings> {
  let above = index - 1
  while (above > 0 && directiveOf(parent.children[above] as Nodes)?.name === 'format-table') above--
  const fence = parent.children[above]
  try {
    const pairs = directive ? pairsOf(directive) : []
    const meta = fence?.type === 'code' && !pairs.some(([key]) => key === 'src') ? fence.meta : ''
    return {...layoutOf(parsePairs(meta ?? '')), ...layoutOf(pairs)}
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
