// satteri's optional syntax, as remark reads and prints it.
import {addExtensions} from '@tidymark/document'
import type {Feature} from '@tidymark/parser'
import {useSingleDollarMath} from '@tidymark/presets'
import type {Variant} from '@tidymark/project/engines'
import type {Paragraph, Root} from 'mdast'
import type {Handle, Handlers} from 'mdast-util-to-markdown'
import remarkDirective from 'remark-directive'
import type {Processor} from 'unified'

const definitionHandlers: Record<string, Handle> = {
  descriptionList: (node: Root, _, state, info) => state.containerFlow(node, info),
  descriptionTerm: (node: Paragraph, _, state, info) => state.containerPhrasing(node, info),
  descriptionDetails: (node: Root, _, state, info) =>
    state.indentLines(state.containerFlow(node, info), (line, index, isBlank) =>
      index === 0 ? `: ${line}` : isBlank ? '' : `  ${line}`
    )
}

export function extrasFor(features: readonly Feature[]): Variant['extras'] {
  function plugin(this: Processor): undefined {
    if (features.includes('directive')) remarkDirective.call(this)
    if (features.includes('singleDollarMath')) useSingleDollarMath(this)
    const handlers = definitionHandlers as Partial<Handlers>
    addExtensions(this, {toMarkdownExtensions: [{handlers}]})
  }
  return features.length > 0 ? {features, plugin} : undefined
}
