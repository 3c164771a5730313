import type {Block} from '@tidymark/directives'
import type {Nodes} from 'mdast'
import type {Position, Range} from 'vscode-languageserver'
import type {Page} from './project.ts'

/** Offsets as the engine counts them. */
export interface Span {
  start: number
  end: number
}

export function offsetAt({buffer, bom}: Page, position: Position): number {
  return Math.max(0, buffer.offsetAt(position) - bom)
}

export function rangeOf({buffer, bom}: Page, {start, end}: Span): Range {
  return {start: buffer.positionAt(start + bom), end: buffer.positionAt(end + bom)}
}

export function spanOf({position}: Nodes): Span {
  return {start: position?.start.offset ?? 0, end: position?.end.offset ?? 0}
}

/** The blocks on a line, from the outermost in. */
export function blocksOnLine(blocks: readonly Block[], {line}: Position): Block[] {
  return blocks.filter(
    ({node: {position}}) =>
      position && position.start.line <= line + 1 && line + 1 <= position.end.line
  )
}
