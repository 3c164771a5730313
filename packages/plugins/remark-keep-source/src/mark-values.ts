import {addHints, childrenOf, typedText} from '@tidymark/document'
import {codeNodes, imageNode} from '@tidymark/flavors/spell'
import {report} from '@tidymark/report'
import type {Nodes} from 'mdast'
import type {Texts} from './keep-text.ts'
import type {Printing} from './printing.ts'

/**
 * What a plugin puts into a typed block is a value, which the site's engine must not change. A link or image in which
 * the author has typed a template tag keeps its tags, and so does a block that is all new, such as a table of contents.
 */
export function markValues(printing: Printing, node: Nodes, texts: Texts): void {
  const original = printing.source.find(node)
  if (original && !printing.edited.has(node)) return
  const parts = texts.get(node)
  const keepsTags = original !== undefined && /\{[{%]/.test(typedText(original))
  if (!parts && /^(text|link|image)$/.test(node.type)) addHints(node, {keepsTags})
  if (!keepsTags) warnIfChanged(printing, node)
  for (const child of parts ?? childrenOf(node)) markValues(printing, child, texts)
}

/** Data gets other nodes here, such as `<code>`. A plugin's tree has to be printed as it is. */
function warnIfChanged({source: {flavor}, notices}: Printing, node: Nodes): void {
  const [shown, more] = node.type === 'inlineCode' ? codeNodes(node.value, flavor) : []
  const isCode =
    node.type === 'inlineCode' &&
    (more || shown?.type !== 'inlineCode' || shown.value !== node.value)
  if (!isCode && !(node.type === 'image' && imageNode(node, flavor) !== node)) return
  const found = node.type === 'image' ? `description "${node.alt}"` : `code \`${node.value}\``
  const reason = `Unexpected ${found} from a plugin: ${flavor.engine} does not show that as it is. Have the plugin make an \`html\` node.`
  report(notices, 'warning', 'changed-value', node.position, reason)
}
