export {flattenSections, type Section, splitSections} from './sections.ts'
