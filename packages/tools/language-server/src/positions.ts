import type {Block, Span} from '@tidymark/document'
import type {Position, Range} from 'vscode-languageserver'
import type {Page} from './pages.ts'

export function offsetAt({buffer, bom}: Page, position: Position): number {
  return Math.max(0, buffer.offsetAt(position) - bom)
}

export function rangeOf({buffer, bom}: Page, {start, end}: Span): Range {
  return {start: buffer.positionAt(start + bom), end: buffer.positionAt(end + bom)}
}

/** The blocks on a line, from the outermost in. */
export function blocksOnLine(blocks: readonly Block[], {line}: Position): Block[] {
  return blocks.filter(
    ({node: {position}}) =>
      position && position.start.line <= line + 1 && line + 1 <= position.end.line
  )
}
