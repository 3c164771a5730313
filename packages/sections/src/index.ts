export {otherAnchors} from './anchors.ts'
export {speaksOfBelow, subjectFinder} from './comments-above.ts'
export {findSection} from './find-section.ts'
export {
  contentOf,
  levelOf,
  splitOwnId,
  summaryHeadings,
  textOfHtml,
  titleOf,
  titleSpan,
  visibleText
} from './headings.ts'
export {idsOf} from './ids.ts'
export {hasPath, namesAmong, versionOf} from './names.ts'
export {unbalancedIn} from './open-containers.ts'
export {findPairs} from './pairs.ts'
export * from './sections.ts'
export {isAny, isShown, ofType, select} from './walk.ts'
