// Docusaurus allows what MDX does not: `<!-- comments -->`, `## Title {#id}` and `:::note{.wide}`.
import type {Root} from 'mdast'
import {looseFences} from '../protect/fences.ts'
import {Scan} from '../protect/scan.ts'
import {spanAt, spanOf} from '../source/spans.ts'
import {type Disguise, hide, type Mask, maskAt, nodesWith} from './mask.ts'

const headingIds = /\{(?=#[^\s{}]+\}[ \t]*(?:#+[ \t]*)?$)/gm
const headingAttributes = /\{(?=[^\n{}/][^\n{}]*\}[ \t]*(?:#+[ \t]*)?$)/gm
/** A name, a label that may hold one level of brackets, and the braces. A quoted value may hold a brace. */
const directiveAttributes =
  /(?<![:\\]):+[\p{L}\p{N}][\p{L}\p{N}_-]*(?:\[(?:[^[\]\n\\]|\\.|\[[^[\]\n]*\]){0,999}\])?(\{(?:[^\n{}"']|"[^\n"]{0,999}"|'[^\n']{0,999}'){0,999}\})/gu
const commentEnd = /-->/g

/** With `takesAny`, also for other attributes than an id. */
export function headingIdMasks(text: string, takesAny = false): Mask[] {
  const scan = new Scan(text, [])
  const isHeading = (offset: number): boolean => {
    const line = scan.lineAt(offset)
    return (
      /^[ \t>]*#{1,6}\s/.test(line.text) || Boolean(scan.matchAt(/\n[ \t>]*[=-]+ *$/my, line.end))
    )
  }
  const ids =
    takesAny || text.includes('{#') ? scan.all(takesAny ? headingAttributes : headingIds) : []
  return ids.filter(({start}) => isHeading(start)).map(({start}) => hide(start, '{'))
}

/** To MDX alone, the attributes of a directive are broken JavaScript. */
export function directiveMasks(text: string, parse: (text: string) => Root): Mask[] {
  const masks = Array.from(text.matchAll(directiveAttributes)).flatMap(
    ({0: all, 1: braces = '', index}) =>
      Array.from(braces.matchAll(/[<{}]/g), (sign) =>
        hide(index + all.length - braces.length + sign.index, sign[0])
      )
  )
  const readsDirectives = (): boolean => parse('::a').children[0]?.type !== 'paragraph'
  return masks.length > 0 && readsDirectives() ? [] : masks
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
