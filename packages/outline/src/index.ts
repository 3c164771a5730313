export * from './api.ts'
export {apply, placeDeclarations, topOf} from './edits.ts'
export {findSection, namesOf} from './find-section.ts'
export {bringTo, contains, type Relation, rearrange, refusal} from './moves.ts'
export {type Obstacle, obstaclesIn} from './obstacles.ts'
export {unbalancedIn} from './open-containers.ts'
export {removeSections} from './remove.ts'
export {
  allSections,
  flatten,
  type Section,
  type Sections,
  splitSections,
  visibleText
} from './sections.ts'
export {inOrder, type Order, orderDeclarations, unknownNames} from './sort-sections.ts'
