export * from './api.ts'
export {
  sorts,
  type TitleOrder,
  titleComparer,
  titleDeclarations,
  withoutEmoji
} from './compare-titles.ts'
export {type Move, planMove} from './consequences.ts'
export {move, omissionNotices, placeDeclarations, remove, topOf} from './edits.ts'
export {type ChangedIds, idOfLink} from './follow-ids.ts'
export {footerNotices, lastSection} from './footer.ts'
export {type Contents, contentsDeclarations, findContents} from './generated-contents.ts'
export {findMisreading, notMade, partedComment} from './misreadings.ts'
export {mixedVersions, outOfOrder} from './mixed-versions.ts'
export {bringTo, contains, type Relation, rearrange, refusal} from './moves.ts'
export {type Obstacle, obstaclesIn, openEndOf} from './obstacles.ts'
export {removeSections} from './remove.ts'
export {
  inOrder,
  type Order,
  orderDeclarations,
  unknownNames
} from './sort-sections.ts'
