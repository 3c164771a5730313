export {afterAllPlugins, extendPrinting} from './after-all-plugins.ts'
export {childrenOf, holdsPhrasing, isPhrasing} from './children.ts'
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
export {allowsFolding, asFolded, countChildren, Folded, peekChildren} from './folded.ts'
export {maxCells, maxDepth, tooDeep, tooManyCells} from './limits.ts'
export {createNote, type Note} from './note.ts'
export {isOpenFence} from './open-fence.ts'
export {attach, childPrefix, detach, leadOf, reattach, typedText} from './prefix.ts'
export {type Comparison, sameTree} from './same-tree.ts'
export type {Original, Source} from './snapshot.ts'
export {type Parse, parserOf, recordedSource, sourceOf, trackSource} from './track-source.ts'
