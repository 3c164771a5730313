// The engine has obeyed `<!--lint disable-->` for its own messages, on the text as typed. That leaves two jobs for
// the end of the pipeline.
import {afterAllPlugins, mayHoldLintComment, obeyLintComments, withValue} from '@tidymark/document'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {addMessages} from './add-messages.ts'

/** Gives the function that puts the engine's messages on a file. */
export function messageKeeper(processor: Processor): (file: VFile, found: VFileMessage[]) => void {
  const byFile = new WeakMap<VFile, VFileMessage[]>()
  afterAllPlugins(processor, () =>
    processor.use(() => (tree, file) => {
      const ours = byFile.get(file) ?? []
      obeyForOthers(tree as Root, file, new Set(ours))
      restoreDropped(tree as Root, file, ours)
    })
  )
  return (file, found) => {
    const {length} = file.messages
    addMessages(file, found)
    byFile.set(file, file.messages.slice(length))
  }
}

/** The lint preset obeys the comments for all the rules of a pipeline. */
function obeyForOthers(tree: Root, file: VFile, ours: ReadonlySet<VFileMessage>): void {
  const hasOthers = file.messages.some((one) => one.source === 'remark-lint' && !ours.has(one))
  if (hasOthers && mayHoldLintComment(String(file))) obeyLintComments(tree, file)
}

/** remark-lint drops the messages about a node that a plugin such as remark-toc has replaced. What another plugin removes stays away. */
function restoreDropped(tree: Root, file: VFile, ours: readonly VFileMessage[]): void {
  const present = new Set(file.messages)
  const missing = ours.filter((message) => !present.has(message))
  if (missing.length === 0) return
  const probe = Object.assign(withValue(file, String(file)), {messages: missing})
  obeyLintComments(tree, probe)
  const kept = new Set(probe.messages)
  file.messages = file.messages.concat(missing.filter((message) => !kept.has(message)))
}
