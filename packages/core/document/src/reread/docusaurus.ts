// Docusaurus allows two things that MDX does not: `<!-- comments -->` and `## Title {#id}`.
import type {Root} from 'mdast'
import {looseFences} from '../protect/fences.ts'
import {Scan} from '../protect/scan.ts'
import {spanAt, spanOf} from '../source/spans.ts'
import {type Disguise, hide, type Mask, maskAt, nodesWith} from './mask.ts'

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
export function htmlComments(text: string): Disguise {
  const scan = new Scan(text, [])
  const masks: Mask[] = []
  const fences = text.includes('<!--') ? looseFences(scan, 0) : []
  let from = 0
  for (let start = text.indexOf('<!--'); start !== -1; start = text.indexOf('<!--', from)) {
    const isText = text[start - 1] === '\\' || spanAt(fences, start) || scan.isInCodeSpan(start)
    const end = isText ? undefined : scan.next(commentEnd, start + 4)?.end
    from = end ?? start + 4
    if (!end) continue
    const inner = text.slice(start + 4, end - 3).replaceAll('*/', `${hide(0, '*').text}/`)
    masks.push(maskAt(start, `{/* ${inner}*/}`))
  }
  return {masks, settle: becameComments}
}

/** One in a JavaScript string, say, becomes no comment. */
function becameComments(tree: Root, masks: readonly Mask[]): Set<Mask> {
  const starts = nodesWith(tree, masks)
    .filter(({type}) => /^mdx(Flow|Text)Expression$/.test(type))
    .map((node) => spanOf(node).start)
  const known = new Set(starts)
  return new Set(masks.filter(({start}) => known.has(start)))
}
