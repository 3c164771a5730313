// An engine looks for its includes before it parses a page, so they are found in the text, and not in the tree.
import {
  type Block,
  blockAt,
  findCodeSpans,
  type Source,
  type Span,
  spanAt,
  spanOf
} from '@tidymark/document'
import {type Flavor, type Include, moduleImport} from '@tidymark/flavors'
import type {Link} from './link.ts'

/** The span is that of its path. */
export interface TypedInclude extends Span {
  path: string
  syntax: Include
  brings: Include['brings']
  isInCode: boolean
  /** It takes all of the file. */
  isWhole: boolean
}

/** MDX has imports in every flavor. */
export function includeSyntaxes({includes = []}: Flavor, isMdx: boolean): readonly Include[] {
  const lacksImports = isMdx && !includes.some(({brings}) => brings === 'module')
  return lacksImports ? [...includes, moduleImport] : includes
}

/** In the order of the text. */
export function includesIn(text: string, syntaxes: readonly Include[]): TypedInclude[] {
  let code: Span[] | undefined
  const found = syntaxes.flatMap((syntax) =>
    Array.from((syntax.mask?.(text) ?? text).matchAll(syntax.pattern)).flatMap(
      ({groups = {}, indices}): TypedInclude | [] => {
        const [start = 0, end = 0] = indices?.groups?.path ?? []
        code ??= codeIn(text)
        const isInCode = spanAt(code, start) !== undefined
        if (isInCode && syntax.isIdleInCode) return []
        const brings = isInCode ? 'code' : syntax.brings
        const {path = '', part} = groups
        return {start, end, path, syntax, brings, isInCode, isWhole: !part}
      }
    )
  )
  return found.sort((a, b) => a.start - b.start)
}

/** The fences, and the code spans that stay on one line. An indented line is often the content of a box or a tab. */
function codeIn(text: string): Span[] {
  const spans: Span[] = []
  // Docusaurus reads the content of an `mdx-code-block` as MDX.
  let open: {start: number; fence: string; isUnwrapped: boolean} | undefined
  for (const {0: line, index} of text.matchAll(/.+/g)) {
    const [, fence, rest = ''] =
      /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?![^`]*`)|~{3,})(.*)/.exec(line) ?? []
    if (open) {
      if (!fence?.startsWith(open.fence) || rest.trim()) continue
      if (!open.isUnwrapped) spans.push({start: open.start, end: index + line.length})
      open = undefined
    } else if (fence) open = {start: index, fence, isUnwrapped: rest.trim() === 'mdx-code-block'}
    else
      for (const [start, end] of findCodeSpans(line).spans)
        spans.push({start: index + start, end: index + end})
  }
  if (open) spans.push({start: open.start, end: text.length})
  return spans
}

/** The includes of a document, as the engine of `flavor` reads them. */
export function findIncludes(blocks: readonly Block[], source: Source, flavor: Flavor): Link[] {
  let next = 0
  let last: Block | undefined
  return includesIn(source.text, includeSyntaxes(flavor, source.isMdx)).flatMap(
    (include): Link | [] => {
      const {start, end, path} = include
      for (; next < blocks.length && spanOf((blocks[next] as Block).node).start <= start; next++)
        last = blocks[next]
      if (!last) return []
      const place = {path: {start, end}, id: {start: end, end}, isEnclosed: true}
      return {
        node: last.node,
        block: blockAt(last, start),
        syntax: 'include',
        include,
        url: path,
        path,
        id: undefined,
        place: () => place
      }
    }
  )
}
