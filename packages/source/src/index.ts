export {afterAllPlugins, extendPrinting} from './after-all-plugins.ts'
export {childrenOf, holdsPhrasing, isPhrasing, keepChildren} from './children.ts'
export {blankCode, findCodeSpans} from './code-spans.ts'
export * from './edits.ts'
export * from './extent.ts'
export {sameFields} from './fields.ts'
export {type Flavor, flavors} from './flavor/flavors.ts'
export {hiddenMarkdown} from './flavor/hidden-markdown.ts'
export type {Routes} from './flavor/routes.ts'
export {
  type SiteOptions,
  type SitePlace,
  siteDeclarations,
  siteFinder,
  siteOptionsOf
} from './flavor/site.ts'
export type {Templates} from './flavor/templates.ts'
export {lineAbove, linesOf} from './flavor/typed-blocks.ts'
export {asFolded, countChildren, Folded, peekChildren} from './folded.ts'
export {addHints, hasOwnPrinting, hintsOf, type Printer} from './hidden-records.ts'
export {attributesIn} from './html-attributes.ts'
export * from './limits.ts'
export {isOpenFence} from './open-fence.ts'
export {attach, childPrefix, detach, leadOf, reattach, typedText} from './prefix.ts'
export type {Pairs} from './protect/find-ranges.ts'
export {generatedRanges, isDisputed, isPlainText, rangeOf} from './protect/protection.ts'
export {isRefusedEarly, refuseEarly} from './refuse-early.ts'
export {sameTree} from './same-tree.ts'
export {type BareBlock, type ListBlocks, nextText, type Skim, skimText} from './skim.ts'
export {asParsed, type Original, type Source} from './snapshot.ts'
export {indexAfter, type Span, spanAt, spanOf} from './spans.ts'
export * from './track-source.ts'
