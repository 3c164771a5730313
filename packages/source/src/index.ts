export {afterAllPlugins, extendPrinting} from './after-all-plugins.ts'
export {childrenOf, holdsPhrasing, isPhrasing} from './children.ts'
export {blankCode, findCodeSpans} from './code-spans.ts'
export {
  blankLinesBetween,
  containerOf,
  extentOf,
  follows,
  layersOf,
  lineStart,
  startsLine
} from './extent.ts'
export {sameFields} from './fields.ts'
export type {Flavor} from './flavor/flavors.ts'
export {isPandocName, type SiteOptions, siteDeclarations} from './flavor/site.ts'
export {lineAbove} from './flavor/typed-blocks.ts'
export {allowsFolding, asFolded, countChildren, Folded, peekChildren} from './folded.ts'
export {maxCells, maxDepth, tooDeep, tooManyCells} from './limits.ts'
export {createNote, type Note} from './note.ts'
export {isOpenFence} from './open-fence.ts'
export {attach, childPrefix, detach, leadOf, reattach, typedText} from './prefix.ts'
export type {Pairs} from './protect/find-ranges.ts'
export {isPlainText, rangeOf} from './protect/protection.ts'
export {readsMdx} from './reads-mdx.ts'
export {type Comparison, sameTree} from './same-tree.ts'
export type {Original, Source} from './snapshot.ts'
export {indexAfter, spanAt} from './spans.ts'
export {
  type Parse,
  parserOf,
  recordedSource,
  sourceOf,
  trackSource,
  useSite
} from './track-source.ts'
