import {directiveOf} from '@tidymark/directives'
import {sameTree} from '@tidymark/source'
import type {Nodes} from 'mdast'
import type {DataSource} from './find-sources.ts'

export interface Made extends DataSource {
  blocks: Nodes[]
  mode: 'replace' | 'keep'
}

/** Put the tables in the tree, and count those that were missing or stale. */
export function placeTables(tables: readonly Made[], isMdx: boolean): number {
  // From the end, so that the indexes of the earlier ones hold.
  return tables.toReversed().filter((table) => placeTable(table, isMdx)).length
}

function isLayout(node: Nodes): boolean {
  return directiveOf(node)?.name === 'format-table'
}

/** What the region holds now. */
export function generatedBlocks({parent, region}: Made): Nodes[] {
  return region
    ? parent.children.slice(region.start + 1, region.end).filter((node) => !isLayout(node))
    : []
}

export function isFresh(made: Made): boolean {
  const {blocks, fence, mode} = made
  const old = generatedBlocks(made)
  return (
    !(fence && mode === 'replace') &&
    old.length === blocks.length &&
    blocks.every((block, i) => sameTree(block, old[i] as Nodes))
  )
}

function placeTable(made: Made, isMdx: boolean): boolean {
  if (isFresh(made)) return false
  const {parent, index, fence, region, blocks, mode} = made
  const children = parent.children as Nodes[]
  const inside = region ? children.slice(region.start + 1, region.end) : []
  const layout = inside.filter(isLayout)

  if (fence && mode === 'replace') {
    const between = region ? children.slice(index + 1, region.start) : []
    children.splice(index, (region?.end ?? index) - index + 1, ...between, ...layout, ...blocks)
  } else if (region) {
    children.splice(region.start + 1, inside.length, ...layout, ...blocks)
  } else {
    children.splice(
      index + 1,
      0,
      comment('data-table', isMdx),
      ...blocks,
      comment('/data-table', isMdx)
    )
  }
  return true
}

function comment(text: string, isMdx: boolean): Nodes {
  if (!isMdx) return {type: 'html', value: `<!-- ${text} -->`}
  return {type: 'mdxFlowExpression', value: `/* ${text} */`} as never
}
