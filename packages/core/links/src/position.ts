import {indexAfter, type Source, type Span} from '@tidymark/document'
import type {Point, Position} from 'unist'
import type {Link} from './link.ts'

const linesOf = ({text}: Source): Span[] =>
  Array.from(text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g), ({0: line, index}) => ({
    start: index,
    end: index + Math.max(line.length, 1)
  }))

export function positionOf({start, end}: Span, source: Source): Position {
  const lines = source.once(linesOf)
  const pointAt = (offset: number): Point => {
    const index = indexAfter(lines, offset)
    return {line: index + 1, column: offset - (lines[index]?.start ?? 0) + 1, offset}
  }
  return {start: pointAt(start), end: pointAt(end)}
}

/** Where a message about a link goes. A link that the parser has not found has only its block for a node. */
export function positionOfLink(link: Link, source: Source): Position | undefined {
  const place = link.node === link.block.node && link.node.type !== 'definition' && link.place()
  return place
    ? positionOf({start: place.path.start, end: place.id.end}, source)
    : link.node.position
}
