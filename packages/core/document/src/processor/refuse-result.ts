// A few lines of directives can ask for a text that no later run would read.
import {limits} from '@tidymark/report/limits'
import type {Nodes} from 'mdast'
import {VFileMessage} from 'vfile-message'
import {childrenOf} from '../source/children.ts'
import {asFolded} from '../source/folded.ts'
import {tooManyBytes} from '../source/limits.ts'
import {depthInside, refusalOfNode, type Source} from '../source/snapshot.ts'
import {refusalOf} from './refuse-early.ts'

/** Throw if the new text of a document is past a limit. With `tree`, which it was printed from, its nesting and cells are counted too. */
export function refuseResult(text: string, source: Source, tree?: Nodes): void {
  const refusalFor = (own: string): VFileMessage | undefined =>
    isTooLong(source.bom + own) ? tooManyBytes() : refusalOf(own, source.isMdx)
  const ofText = refusalFor(text)
  // remark and the API are handed texts that the command would not have read.
  if (ofText && !refusalFor(source.text)) throw unreadableResult(ofText)
  const ofTree = tree && refusalIn(tree, 0)
  if (ofTree) throw unreadableResult(ofTree)
}

/** The refusal that reading a result would give, as a message about the document that it was made of. */
export function unreadableResult({reason, ruleId}: VFileMessage): VFileMessage {
  const message = new VFileMessage(
    `The result would be past a limit, so the file stays as it is. ${reason}`,
    {ruleId, source: 'tidymark'}
  )
  return Object.assign(message, {fatal: true})
}

/** Whether a text is past the limit in UTF-8, where a code unit takes one to three bytes. */
export function isTooLong(text: string): boolean {
  if (text.length * 3 <= limits.bytes) return false
  return text.length > limits.bytes || new TextEncoder().encode(text).length > limits.bytes
}

function refusalIn(node: Nodes, depth: number): VFileMessage | undefined {
  const own = refusalOfNode(node, depth)
  if (own || asFolded(node)) return own
  const inner = depthInside(node, depth)
  for (const child of childrenOf(node)) {
    const refusal = refusalIn(child, inner)
    if (refusal) return refusal
  }
}
