import type {Input} from '@tidymark/options'
import type {Root} from 'mdast'
import {move, type placeDeclarations, type Result, remove} from './moves/edits.ts'

export type {Notice} from '@tidymark/report'
export {type Result, sortSections} from './moves/edits.ts'
export type {SectionName} from './moves/sort-sections.ts'
export {type Outline, outline} from './outline.ts'

/** Move the section that `name` names: a heading's text, `#slug` or `Parent > Child`. */
export function moveSection(
  tree: Root,
  name: string,
  place: Input<typeof placeDeclarations>
): Result {
  const {changed, messages} = move(tree, name, place)
  return {changed, messages}
}

/** Remove a section. The definitions in it that the rest still uses stay. */
export function removeSection(tree: Root, name: string): Result {
  const {changed, messages} = remove(tree, name)
  return {changed, messages}
}
