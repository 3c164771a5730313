// remark-lint obeys `<!--lint disable-->` only where that is a node. Straight under a line of HTML, it is none.

import type {Nodes, Root} from 'mdast'
import remarkLint from 'remark-lint'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {holdsText} from '../directives/blocks.ts'
import {isLintComment} from '../directives/directive.ts'
import {commentsInHtml} from '../directives/html-comments.ts'
import type {Source} from '../source/snapshot.ts'

const messageControl = unified().use(remarkLint)

export const mayHoldLintComment = (text: string): boolean => /(<!--|\/\*)\s*lint\s/.test(text)

/** Drop the messages that a tree's comments turn off. Without `source`, it sees only the comments that remark-lint sees. */
export function obeyLintComments(tree: Root, file: VFile, source?: Source): void {
  messageControl.runSync(source ? (withInnerComments(tree, source)[0] as Root) : tree, file)
}

/** A copy of a node, in which each HTML block is followed by the lint comments inside it. */
function withInnerComments(node: Nodes, source: Source): Nodes[] {
  if (node.type !== 'html') {
    if (holdsText(node.type) || !('children' in node)) return [node]
    const children = node.children.flatMap((child) => withInnerComments(child, source))
    return [{...node, children} as Nodes]
  }
  const inner = commentsInHtml(node, source).flatMap(
    ({node: comment, isAlone, isLast}): Nodes[] => {
      if (!isAlone || !isLintComment(comment) || !comment.position || !node.position) return []
      // `<!--lint ignore-->` covers the next node, which here is the rest of the HTML.
      const position = {start: comment.position.end, end: node.position.end}
      return isLast ? [comment] : [comment, {type: 'html', value: '', position}]
    }
  )
  return [node, ...inner]
}
