import {addHints, type Directive, dropFromHtml, type Step, transformStep} from '@tidymark/document'
import type {Nodes} from 'mdast'

/** A build fails on the first error. */
export const failOnError: Step = (document) => {
  const error = document.file.messages.find(({fatal, source}) => fatal && source === 'tidymark')
  if (error) throw error
  return document
}

const isOurs = ({name, trailing}: Directive): boolean => !trailing && !name.startsWith('prettier')

/** A build drops our directives. Prettier's are not ours. */
export const dropDirectives: Step = transformStep(
  ({blocks}) => {
    const edits = blocks.filter(({directive, inner}) =>
      directive ? isOurs(directive) : inner.some(isOurs)
    )
    return {edits, notices: []}
  },
  (ours, {source}) => {
    const whole = ours.filter(({directive}) => directive)
    const nodes = new Set<Nodes>(whole.map(({node}) => node))
    const joinsLists = Boolean(source.flavor.reader) && !source.isMdx
    for (const parent of new Set<{children: Nodes[]}>(whole.map((block) => block.parent)))
      parent.children = without(parent.children, nodes, joinsLists)
    for (const {node, inner} of ours)
      dropFromHtml(node, new Set(inner.filter(isOurs).map((directive) => directive.node)), source)
  }
)

/** In CommonMark another marker starts another list. An engine that `joinsLists` needs something between the two. */
function without(
  blocks: readonly Nodes[],
  dropped: ReadonlySet<Nodes>,
  joinsLists: boolean
): Nodes[] {
  const kept: Nodes[] = []
  for (const [index, block] of blocks.entries()) {
    if (dropped.has(block)) continue
    const left = kept.at(-1)
    if (joinsLists && block.type === 'list' && left?.type === 'list' && left !== blocks[index - 1])
      kept.push(separatorFor(blocks[index - 1] as Nodes))
    kept.push(block)
  }
  return kept
}

function separatorFor(directive: Nodes): Nodes {
  const separator: Nodes = {type: 'html', value: '<!-- -->'}
  addHints(separator, {generatedFrom: directive})
  return separator
}
