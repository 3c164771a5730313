// remark-lint runs last, and drops each of its messages that points behind a node without a position,
// up to the next node that has one. After a move that stretch can be half the document. It also takes
// its `disable` comments to be in order. So after a change of ours, the tree as typed is to decide.
// The same goes for a document with such comments inside HTML, which remark-lint does not see.

import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {afterAllPlugins} from '../processor/after-all-plugins.ts'
import {setupOf} from '../processor/setup.ts'
import {sourceOfFile} from '../processor/source-of.ts'
import {asParsed, type Source} from '../source/snapshot.ts'
import type {Document} from './document.ts'
import {obeyLintComments} from './lint-comments.ts'

/** remark-lint gives the file a new list, so the old one still has every message. */
export function holdMessages({file, source}: Document): void {
  source.run.messages = file.messages
}

/** See that no lint message is lost through the nodes that we move, add or remove. */
export function keepMessages(processor: Processor): void {
  const setup = setupOf(processor)
  if (setup.keepsMessages) return
  setup.keepsMessages = true
  // remark-lint puts itself after all plugins too, and this has to come after it.
  afterAllPlugins(processor, () =>
    afterAllPlugins(processor, () =>
      processor.use(() => (tree: Node, file: VFile) => judgeAsTyped(tree as Root, file))
    )
  )
}

function judgeAsTyped(tree: Root, file: VFile): undefined {
  const source = sourceOfFile(file)
  const all = source?.run.messages
  if (!all || !source || all === file.messages || !all.some(isLint)) return
  const keptBy = (root: Root, withSource?: Source): Set<VFileMessage> => {
    const copy = Object.assign(new VFile(source.text), {messages: [...all]})
    obeyLintComments(root, copy, withSource)
    return new Set(copy.messages)
  }
  let wanted: Set<VFileMessage>
  let kept: Set<VFileMessage>
  try {
    wanted = keptBy(asParsed(source.root) as Root, source)
    kept = keptBy(tree)
  } catch (error) {
    // A comment such as `<!-- lint this later -->` is remark-lint's own to report.
    if (error instanceof VFileMessage) return
    throw error
  }
  const present = new Set(file.messages)
  const known = new Set(all)
  // What is missing although remark-lint keeps it was removed by another plugin, on purpose.
  file.messages = [
    ...all.filter((message) => wanted.has(message) && (present.has(message) || !kept.has(message))),
    ...file.messages.filter((message) => !known.has(message))
  ]
}

function isLint({source}: VFileMessage): boolean {
  return source === 'remark-lint'
}
