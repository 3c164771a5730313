import type {Document} from '@tidymark/document'
import {allSections, type ChangedIds, idsOf, type Section, splitSections} from '@tidymark/sections'

/** A page before and after an edit of its sections. */
export interface EditedPage {
  before: Document
  after: Document
  /** For each of `sectionsOf(before)`: the page that has it now, and its index there. A removed section has none. */
  places(): ({page: Document; index: number} | undefined)[]
}

/** The first is the document itself. */
export const sectionsOf = ({tree}: Document): Section[] => allSections(splitSections(tree).document)

/** For an edit within one page. Without `changedIds`, each section has kept its index. */
export function editedPage(before: Document, after: Document, changedIds?: ChangedIds): EditedPage {
  const keysOf = (document: Document): string[] => {
    const {tree, source} = document
    const ids = idsOf(tree.children, source.flavor, splitSections(tree).code, tree)
    // Most engines give an HTML heading no id.
    return sectionsOf(document).map(
      ({heading, title}) => (heading && ids.get(heading)) ?? `<${title}>`
    )
  }
  return {
    before,
    after,
    places() {
      if (!changedIds) return sectionsOf(before).map((_, index) => ({page: after, index}))
      const keys = keysOf(after)
      return keysOf(before).map((old) => {
        const key = changedIds.has(old) ? changedIds.get(old) : old
        const index = key === undefined ? -1 : keys.indexOf(key)
        return index === -1 ? undefined : {page: after, index}
      })
    }
  }
}
