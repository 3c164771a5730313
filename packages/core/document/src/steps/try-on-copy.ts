import type {Nodes, Root} from 'mdast'
import {withValue} from '../processor/reader.ts'
import {addHints, hintsOf} from '../source/hidden-records.ts'
import {Document} from './document.ts'
import {runSteps, type Step} from './step.ts'

/** A step that runs `steps` on a copy of the tree. Their messages go on the file, and nothing else of their work stays. */
export function tryOnCopy(steps: readonly Step[]): Step {
  return (document) => {
    const {tree, file, source, processor} = document
    const {messages} = source.run
    const scratch = Object.assign(withValue(file, source.text), {messages: file.messages})
    runSteps(steps, new Document(copyOf(tree) as Root, scratch, source, processor))
    source.run.messages = messages
    return document
  }
}

/** The source knows a copy by its position. */
function copyOf(node: Nodes): Nodes {
  const copy = (
    'children' in node ? {...node, children: node.children.map(copyOf)} : {...node}
  ) as Nodes
  // It decides the indentation, and with that what an engine takes for a list.
  const generatedFrom = hintsOf(node)?.generatedFrom
  if (generatedFrom) addHints(copy, {generatedFrom})
  return copy
}
