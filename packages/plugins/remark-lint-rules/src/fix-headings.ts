import type {Edit, Fix} from '@tidymark/report'
import type {Heading} from 'mdast'

/** Raise the first of these headings to `level`, with its siblings and the subsections of each. */
export function raiseHeadings(
  headings: readonly Heading[],
  level: number,
  text: string
): Fix | undefined {
  const edits: Edit[] = []
  let sibling = 7
  for (const {depth, position} of headings) {
    sibling = Math.min(sibling, depth)
    const [start = -1, end] = [position?.start.offset, position?.end.offset]
    // A heading with a line under it has no marks to take away.
    if (text[start] !== '#') return
    const shift = sibling - level
    edits.push({start, end: start + shift, text: ''})
    const closing = /[ \t](#+)[ \t]*$/.exec(text.slice(start + depth, end))
    const at = start + depth + (closing?.index ?? 0) + 1
    if (closing?.[1]?.length === depth) edits.push({start: at, end: at + shift, text: ''})
  }
  return {title: `Raise to level ${level}, with its subsections and siblings`, edits}
}
