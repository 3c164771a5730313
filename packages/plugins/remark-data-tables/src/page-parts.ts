// Where the parts of a page stand, in order, so that the few around one table are quick to find.

import {directivesOf, type Span, spanOf} from '@tidymark/document'
import type {Notice} from '@tidymark/report'
import type {Nodes} from 'mdast'
import {type DataSource, findSources} from './find-sources.ts'
import type {ParsedPage} from './parse-page.ts'

export interface PlacedSource extends Span {
  source: DataSource
  /** Where its last block starts. */
  lastStart: number
}

export function sourcesOf({document, dataTables}: ParsedPage): {
  sources: PlacedSource[]
  notices: Notice[]
} {
  const notices: Notice[] = []
  const sources = (dataTables ? findSources(document, dataTables, notices) : []).map((source) => {
    const {parent, index, region} = source
    const {start} = spanOf(parent.children[index] as Nodes)
    const last = spanOf(parent.children[region?.end ?? index] as Nodes)
    return {start, end: last.end, lastStart: last.start, source}
  })
  return {sources, notices}
}

/** The tables that the site's engine sees. */
export function tableSpansOf({document}: ParsedPage): Span[] {
  return document.blocks.filter(({type}) => type === 'table').map(({node}) => spanOf(node))
}

/** The blocks that are a `format-table`, or hold one. */
export function formatSpansOf({document}: ParsedPage): Span[] {
  return document.blocks
    .filter((block) => directivesOf(block).some(({name}) => name === 'format-table'))
    .map(({node}) => spanOf(node))
}
