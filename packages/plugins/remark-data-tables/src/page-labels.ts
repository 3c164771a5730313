import type {Document} from '@tidymark/document'

/** Each taker of a page has its own document of that page, and all share the blocks. */
const labelsByBlocks = new WeakMap<Document['blocks'], ReadonlySet<string>>()

const normalized = (label: string): string =>
  label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase()

/** Whether the page defines a label. That of a footnote starts with `^`. */
export function labelsOf(document: Document): (label: string) => boolean {
  const labels =
    labelsByBlocks.get(document.blocks) ??
    new Set(
      document.blocks.flatMap(({node}) => {
        if (node.type === 'definition') return normalized(node.identifier)
        return node.type === 'footnoteDefinition' ? normalized(`^${node.identifier}`) : []
      })
    )
  labelsByBlocks.set(document.blocks, labels)
  return (label) => labels.has(normalized(label))
}
