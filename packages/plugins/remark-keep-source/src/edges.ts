import {extentOf, type Original, typedText} from '@tidymark/document'

/** Where the children of a node start and end. */
export function edgesOf(original: Original): {start: number; end: number} | undefined {
  const first = original.children[0]
  const last = original.children.at(-1)
  if (!first || !last) return
  if (first.start >= 0 && last.start >= 0) return {start: first.start, end: extentOf(last).end}
  // remark-gfm gives no position to some links and the text around them.
  if (original.type !== 'tableCell')
    return original.type === 'paragraph' ? extentOf(original) : undefined
  const typed = typedText(original)
  const start = original.start + (/^\|?[ \t]*/.exec(typed)?.[0].length ?? 0)
  return {start, end: original.start + typed.replace(/[ \t]*((?<!\\)\|[ \t]*)?$/, '').length}
}
