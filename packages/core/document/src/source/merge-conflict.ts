import {findConflictMarkers} from '@tidymark/report'
import type {Root} from 'mdast'
import {VFileMessage} from 'vfile-message'
import {looseFences} from '../protect/fences.ts'
import {parsedBlocks} from '../protect/parsed-blocks.ts'
import {Scan} from '../protect/scan.ts'
import {type Span, spanAt, spanOf, withLineFeeds} from './spans.ts'

/**
 * The error for a text with a merge conflict. Markers in code are an example, but those in front matter are
 * not. Without a `tree`, as in MDX that the markers have made invalid, only fences count as code.
 */
export function conflictIn(
  text: string,
  ranges: readonly Span[] = [],
  tree?: Root
): VFileMessage | undefined {
  const markers = findConflictMarkers(text)
  if (markers.length === 0) return
  const code = tree ? codeOf(tree, text) : looseFences(new Scan(withLineFeeds(text), []), 0)
  const isText = (offset: number): boolean => !spanAt(code, offset) && !spanAt(ranges, offset)
  // A conflict that starts in a fence has that fence's end on both sides, so its last marker is in code too.
  const marker = markers.find(
    ({offset, divider}) => isText(offset) || (divider !== undefined && isText(divider))
  )
  if (!marker) return
  const line = text.slice(0, marker.offset).split(/\r\n?|\n/).length
  const place = {start: {line, column: 1}, end: {line, column: 8}}
  const reason =
    'Unexpected marker of a merge conflict, so this document stays as it is. Resolve the conflict or, if it is an example, put it in a code block.'
  const message = new VFileMessage(reason, {place, ruleId: 'merge-conflict', source: 'tidymark'})
  return Object.assign(message, {fatal: true})
}

function codeOf(tree: Root, text: string): Span[] {
  const [first] = tree.children
  const matterEnd = first && /^(yaml|toml)$/.test(first.type) ? spanOf(first).end : 0
  return parsedBlocks(tree).leaves.filter(
    ({type, start}) =>
      start >= matterEnd &&
      (type === 'code' || /^\s*<(pre|code)\b/i.test(text.slice(start, start + 10)))
  )
}
