// The parts of a document that are not merged line by line: tables, and the text that we generate.

import {
  type Document,
  directiveOf,
  indexAfter,
  lineStart,
  otherEnd,
  type Span,
  spanOf
} from '@tidymark/document'
import {type Engine, tableSettings} from '@tidymark/engine'
import {checkOptions} from '@tidymark/options'
import {declarations, findSources, isLayout} from '@tidymark/remark-data-tables/plan'
import {type TypedTable, typedTables} from '@tidymark/typed-table'
import type {Nodes} from 'mdast'

/** The whole lines between the two comments of a region that can be worked out from the document alone. */
export interface Region extends Span {
  /** The region with its comments and its data. */
  whole: Span
}

export interface Parts {
  document: Document
  /** Those outside the regions. */
  tables: TypedTable[]
  regions: Region[]
}

/** Without `regenerates`, regions and totals are text like any other. */
export function findParts(engine: Engine, document: Document, regenerates: boolean): Parts {
  const regions = regenerates ? findRegions(engine, document) : []
  const isInRegion = ({start}: Span): boolean =>
    (regions[indexAfter(regions, start)]?.start ?? start + 1) <= start
  const tables = typedTables(document, regenerates ? tableSettings(engine) : undefined)
  return {document, regions, tables: tables.filter((table) => !isInRegion(table))}
}

function findRegions({options}: Engine, document: Document): Region[] {
  const {reorderSections, dataTables} = options
  const {text} = document.source
  const regionOf = (first: Nodes, nodes: readonly Nodes[]): Region[] => {
    const [opening, ...inside] = nodes as [Nodes, ...Nodes[]]
    const closing = inside.pop() as Nodes
    // A `format-table` in a region is the author's text.
    const layout = inside.filter(isLayout)
    const generated = inside.slice(layout.length)
    if (generated.some((node) => node.type === 'heading' || directiveOf(node))) return []
    const start = text.indexOf('\n', spanOf(layout.at(-1) ?? opening).end - 1) + 1
    const end = lineStart(text, spanOf(closing).start)
    const whole = {start: spanOf(first).start, end: spanOf(closing).end}
    return start > 0 && start <= end ? [{start, end, whole}] : []
  }

  const contents = document.blocks
    .filter(({directive, protection}) => directive?.name === 'table-of-contents' && !protection)
    .flatMap(({node, parent: {children}, index}) =>
      regionOf(node, children.slice(index, (otherEnd(children, index) as number) + 1))
    )
  const settings = checkOptions(
    declarations,
    typeof dataTables === 'object' ? dataTables : {},
    'dataTables'
  )
  const data = findSources(document, settings, []).flatMap(({parent, fence, region}) =>
    fence && region && !/\bmode\s*=\s*["']?replace/.test(fence.node.meta ?? '')
      ? regionOf(fence.node, parent.children.slice(region.start, region.end + 1))
      : []
  )
  return [
    ...(reorderSections === false ? [] : contents),
    ...(dataTables === false || settings.mode === 'replace' ? [] : data)
  ].sort((a, b) => a.start - b.start)
}
