import {moveSection, type Notice, removeSection} from '@tidymark/outline'
import {VFile} from 'vfile'
import {type Input, processorFor} from './processors.ts'

export type Move = Parameters<typeof moveSection>[2] | 'remove'

export function editSection(
  {text, isMdx}: Input,
  slug: string,
  move: Move
): {text: string; notices: Notice[]} {
  const processor = processorFor(isMdx)
  const file = new VFile(text)
  const tree = processor.parse(file)
  const {messages} =
    move === 'remove' ? removeSection(tree, `#${slug}`) : moveSection(tree, `#${slug}`, move)
  return {text: processor.stringify(tree, file), notices: messages}
}
