// What the records of the engines ask about a document as it was typed.
import {extentOf, lineStart} from './extent.ts'
import {typedText} from './prefix.ts'
import type {Original} from './snapshot.ts'

/** The blocks in a block, in document order. Rows and inline content are left out. */
export function blocksIn(parent: Original, result: Original[] = []): Original[] {
  for (const block of parent.holdsPhrasing || parent.type === 'table' ? [] : parent.children) {
    result.push(block)
    blocksIn(block, result)
  }
  return result
}

export function linesOf(block: Original): string[] {
  return typedText(block).split(/\r\n?|\n/)
}

/** The line above a block's first one, without its indentation and `>`. */
export function lineAbove({source: {text}, start}: Original): string {
  const from = lineStart(text, start)
  const end = from - (text.startsWith('\r\n', from - 2) ? 2 : 1)
  return end <= 0 ? '' : text.slice(lineStart(text, end), end).replace(/^[ \t>]*/, '')
}

/** The line under a block's last one, likewise. */
export function lineBelow(block: Original): string {
  const pattern = /[^\r\n]*(?:\r\n?|\n)[ \t>]*([^\r\n]*)/y
  pattern.lastIndex = extentOf(block).end
  return pattern.exec(block.source.text)?.[1] ?? ''
}

/** Whether an item has nothing behind its marker. Only CommonMark takes a lone `*` for an item. */
export function isBareMarker({source: {text}, start}: Original): boolean {
  const pattern = /.[ \t]*(?![^\r\n])/y
  pattern.lastIndex = start
  return pattern.test(text)
}

export function isFence({type, source, start}: Original): boolean {
  return type === 'code' && /[`~]/.test(source.text.charAt(start))
}

/**
 * An engine that misses where a fence opens takes its closer for an opener. From there on, text is
 * code and code is text, up to a fence with a language, which can close nothing.
 */
export function takenForCode(
  blocks: readonly Original[],
  isMissed: (fence: Original) => boolean
): Original[] {
  const taken: Original[] = []
  let since: Original[] | undefined
  for (const block of blocks) {
    if (!isFence(block)) {
      since?.push(block)
      continue
    }
    for (const inner of since ?? []) taken.push(inner)
    since = isMissed(block) || (since && !block.fields.lang) ? [] : undefined
  }
  return taken
}
