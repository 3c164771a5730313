export type {Notice} from './consequences.ts'
export {moveSection, type Result, removeSection, sortSections} from './edits.ts'
export {type Outline, outline} from './outline.ts'
export type {SectionName} from './sort-sections.ts'
