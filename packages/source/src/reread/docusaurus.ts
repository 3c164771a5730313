// Docusaurus allows two things that MDX does not: `<!-- comments -->` and `## Title {#id}`.
import type {Root} from 'mdast'
import {fenceAt} from '../protect/fences.ts'
import {fenceLine, Scan} from '../protect/scan.ts'
import {spanAt, spanOf} from '../spans.ts'
import {hide, type Mask, maskAt, nodesWith} from './mask.ts'

const headingIds = /\{(?=#[^\s{}]+\}[ \t]*(?:#+[ \t]*)?$)/gm
const commentEnd = /-->/g

export function headingIdMasks(text: string): Mask[] {
  const scan = new Scan(text, [])
  const isHeading = (offset: number): boolean => {
    const line = scan.lineAt(offset)
    return (
      /^[ \t>]*#{1,6}\s/.test(line.text) || Boolean(scan.matchAt(/\n[ \t>]*[=-]+ *$/my, line.end))
    )
  }
  const ids = text.includes('{#') ? scan.all(headingIds) : []
  return ids.filter(({start}) => isHeading(start)).map(({start}) => hide(start, '{'))
}

/** The parser sees each comment as one of MDX's own. */
export function commentMasks(text: string): Mask[] {
  const scan = new Scan(text, [])
  const masks: Mask[] = []
  let from = 0
  for (let start = text.indexOf('<!--'); start !== -1; start = text.indexOf('<!--', from)) {
    const fence = scan.next(fenceLine, from)
    if (fence && fence.start < start) {
      const offset = fence.start + scan.lineAt(fence.start).text.search(/[`~]/)
      from = fenceAt(scan, offset)?.end ?? fence.end
      continue
    }
    const isText = text[start - 1] === '\\' || scan.isInCodeSpan(start)
    const end = isText ? undefined : scan.next(commentEnd, start + 4)?.end
    from = end ?? start + 4
    if (!end) continue
    const inner = text.slice(start + 4, end - 3).replaceAll('*/', `${hide(0, '*').text}/`)
    masks.push(maskAt(start, `{/* ${inner}*/}`))
  }
  return masks
}

/** The masks that did not become a comment, such as one in a JavaScript string. */
export function strayCommentMasks(tree: Root, masks: readonly Mask[]): Mask[] {
  const left = new Set(masks)
  for (const node of nodesWith(tree, masks)) {
    const {start} = spanOf(node)
    const mask = /^mdx(Flow|Text)Expression$/.test(node.type) && spanAt(masks, start)
    if (mask && mask.start === start) left.delete(mask)
  }
  return [...left]
}
