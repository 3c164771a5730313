import type {Document} from '@tidymark/document'

const labelsByDocument = new WeakMap<Document, ReadonlySet<string>>()

const normalized = (label: string): string =>
  label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase()

/** Whether the page defines a label. That of a footnote starts with `^`. */
export function labelsOf(document: Document): (label: string) => boolean {
  const labels =
    labelsByDocument.get(document) ??
    new Set(
      document.blocks.flatMap(({node}) => {
        if (node.type === 'definition') return normalized(node.identifier)
        return node.type === 'footnoteDefinition' ? normalized(`^${node.identifier}`) : []
      })
    )
  labelsByDocument.set(document, labels)
  return (label) => labels.has(normalized(label))
}
