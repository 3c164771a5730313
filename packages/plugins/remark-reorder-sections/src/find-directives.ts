import {childrenOf, type Directive, type Document, sectionDirectives} from '@tidymark/document'
import {allSections, type Section, type Sections} from '@tidymark/sections'
import type {Html, Nodes} from 'mdast'

export interface Placed {
  directive: Directive
  /** The section that it stands in. */
  section: Section
  /** The top-level block that it is, or is in. */
  top: Nodes
}

const isAboutPlace = ({name}: Directive): boolean => /^(reorder|move|omit)-section/.test(name)

/** Whether `findDirectives` would find any. This spares most documents the model. */
export function hasDirectives({blocks, source}: Document): boolean {
  return [...sectionDirectives(blocks, source).values()].flat().some(isAboutPlace)
}

/** Each `reorder-sections`, `move-section` and `omit-section`, in document order. */
export function findDirectives({document}: Sections): Placed[] {
  return allSections(document).flatMap((section) =>
    section.directives.flatMap((placed) =>
      isAboutPlace(placed.directive) ? {...placed, section} : []
    )
  )
}

/** Whether a directive is under a heading that starts no section: one in a quote, or in the middle of HTML. */
export function isUnderOtherHeading({directive, section, top}: Placed): boolean {
  if (top === directive.node || top === section.heading) return false
  if (top.type === 'html')
    return /<h[1-6]\b/i.test(top.value.split((directive.node as Html).value, 1)[0] ?? '')
  return childrenOf(top).some(({type}) => type === 'heading')
}
