import {
  applyEdits,
  type Block,
  type Document,
  extentOf,
  indexAfter,
  isTooLong,
  type Original,
  type Span,
  tooManyBytes
} from '@tidymark/document'
import {type Edit, Failure} from '@tidymark/report'
import type {Engine} from './create-engine.ts'
import {parse} from './stages.ts'

/**
 * The document with edits of its text made. It throws a `Failure` if the result does not parse, or if any block
 * outside the edits would read otherwise, as it does under a fence that is never closed.
 */
export function editText(engine: Engine, typed: Document, edits: readonly Edit[]): Document {
  const {source} = typed
  const sorted = edits.toSorted((a, b) => a.start - b.start)
  const result = parseEdited(engine, typed, applyEdits(source.bom + source.text, sorted))

  let shift = 0
  const written = sorted.map(({start, end, text}) => {
    const span = {start: start + shift, end: start + shift + text.length}
    shift += text.length - (end - start)
    return span
  })
  const [before, after] = [outside(typed, sorted), outside(result, written)]
  const differs = (_: unknown, index: number): boolean => before[index]?.key !== after[index]?.key
  const index = (before.length > after.length ? before : after).findIndex(differs)
  if (index === -1) return result
  const line = (before[index] ?? before.at(-1))?.block.node.position?.start.line ?? 1
  throw new Failure(
    `This would change how the text from line ${line} on reads, so nothing is changed. Is a fence, a comment or a tag left open?`
  )
}

/** Parse another text as this document would be. It throws a `Failure` where `parse` throws a message. */
export function parseEdited(engine: Engine, {file, source}: Document, text: string): Document {
  try {
    if (isTooLong(text) && !isTooLong(source.bom + source.text)) throw tooManyBytes()
    return parse(engine, {path: file.path, text})
  } catch (error) {
    if (!(error instanceof Error && 'reason' in error)) throw error
    throw new Failure(`The result could not be read, so nothing is changed: ${error.reason}`)
  }
}

/** The innermost blocks that have text outside the spans, each with all that decides how that text reads. */
function outside(
  {blocks, source}: Document,
  spans: readonly Span[]
): {block: Block; key: string}[] {
  return blocks.flatMap((block, index) => {
    if (blocks[index + 1]?.outer === block) return []
    const {start, end} = extentOf(source.find(block.node) as Original)
    let text = ''
    let from = start
    for (let next = indexAfter(spans, start); from < end; next++) {
      const span = spans[next]
      text += source.text.slice(from, Math.max(from, Math.min(end, span?.start ?? end)))
      from = span?.end ?? end
    }
    let path = block.type
    for (let outer = block.outer; outer; outer = outer.outer) path += ` ${outer.type}`
    return text.trim() ? {block, key: `${path} ${block.protection} ${text.trim()}`} : []
  })
}
