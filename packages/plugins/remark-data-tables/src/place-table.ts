import {addHints, directiveOf} from '@tidymark/document'
import type {Nodes} from 'mdast'
import type {Node} from 'unist'
import type {DataSource} from './find-sources.ts'

/** A fence or region, with the blocks that its data gives. */
export interface Made extends DataSource {
  blocks: Nodes[]
  mode: 'replace' | 'keep'
  /** Its layout keys, such as `style=compact`. */
  layout: string
}

export function isLayout(node: Nodes): boolean {
  return directiveOf(node)?.name === 'format-table'
}

export function placeTable(
  {parent, index, fence, region, blocks, mode, layout: keys}: Made,
  isMdx: boolean
): void {
  const children = parent.children as Nodes[]
  const inside = region ? children.slice(region.start + 1, region.end) : []
  const layout = inside.filter(isLayout)
  const comment = (text: string): Nodes =>
    isMdx
      ? ({type: 'mdxFlowExpression', value: `/* ${text} */`} as Node as Nodes)
      : {type: 'html', value: `<!-- ${text} -->`}
  const isReplaced = fence && mode === 'replace'
  const generatedFrom = children[region && !isReplaced ? region.start : index] as Nodes
  const generated = (...nodes: Nodes[]): Nodes[] => {
    for (const node of nodes) addHints(node, {generatedFrom})
    return nodes
  }

  if (isReplaced) {
    const between = region ? children.slice(index + 1, region.start) : []
    // The fence goes, so its layout keys need a place where the next run finds them.
    const directive = keys ? [comment(`format-table ${keys}`)] : []
    children.splice(
      index,
      (region?.end ?? index) - index + 1,
      ...between,
      ...generated(...directive),
      ...layout,
      ...generated(...blocks)
    )
  } else if (region)
    children.splice(region.start + 1, inside.length, ...layout, ...generated(...blocks))
  else
    children.splice(
      index + 1,
      0,
      ...generated(comment('data-table'), ...blocks, comment('/data-table'))
    )
}
