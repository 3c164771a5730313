export * from './api.ts'
export {type Contents, contentsDeclarations, findContents} from './contents/generated-contents.ts'
export {otherAnchors} from './model/anchors.ts'
export {speaksOfBelow, subjectFinder} from './model/comments-above.ts'
export {type FindSection, findSection, sectionFinder} from './model/find-section.ts'
export {
  contentOf,
  levelOf,
  splitOwnId,
  summaryHeadings,
  textOfHtml,
  titleOf,
  titleSpan,
  visibleText
} from './model/headings.ts'
export {idsOf} from './model/ids.ts'
export {hasPath, namesAmong, versionOf} from './model/names.ts'
export {unbalancedIn} from './model/open-containers.ts'
export {findPairs} from './model/pairs.ts'
export * from './model/sections.ts'
export {isAny, isShown, ofType, select} from './model/walk.ts'
export {
  sorts,
  type TitleOrder,
  titleComparer,
  titleDeclarations,
  withoutEmoji
} from './moves/compare-titles.ts'
export {type Move, planMove} from './moves/consequences.ts'
export {move, omissionNotices, placeDeclarations, remove, topOf} from './moves/edits.ts'
export {type ChangedIds, idOfLink} from './moves/follow-ids.ts'
export {footerNotices, lastSection} from './moves/footer.ts'
export {findMisreading, notMade, partedComment} from './moves/misreadings.ts'
export {mixedVersions, outOfOrder} from './moves/mixed-versions.ts'
export {bringTo, contains, type Relation, rearrange, refusal} from './moves/moves.ts'
export {type Obstacle, obstaclesIn, openEndOf} from './moves/obstacles.ts'
export {removeSections} from './moves/remove.ts'
export {inOrder, type Order, orderDeclarations, unknownNames} from './moves/sort-sections.ts'
