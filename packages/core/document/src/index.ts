export {
  type Block,
  blockAt,
  blocksOf,
  codeIn,
  directivesOf,
  holdsText,
  otherEnd,
  staysAsTyped,
  tablesIn,
  topBlock
} from './directives/blocks.ts'
export * from './directives/directive.ts'
export {commentsInHtml, dropFromHtml, withoutCode} from './directives/html-comments.ts'
export {keepDirectiveComments} from './directives/keep-comments.ts'
export {mayHoldDirective} from './directives/may-ask.ts'
export {type IdleComment, idleComments} from './directives/misplaced.ts'
export {directiveMeanings} from './directives/names.ts'
export {
  inlineDirectives,
  sectionDirectives,
  speaksOfSection
} from './directives/section-directives.ts'
export {mdxExtensions} from './mdx/by-name.ts'
export {readerOf} from './other-readers/readers.ts'
export {inlinePrinter, type PrintInline} from './print/print-inline.ts'
export {useInlineHandlers} from './print/use-inline-handlers.ts'
export {afterAllPlugins, extendPrinting} from './processor/after-all-plugins.ts'
export {addExtensions, type Extensions, extendPrintingByFile} from './processor/data-by-file.ts'
export {oncePerPipeline, runOf} from './processor/engine-run.ts'
export {parserOf, withValue} from './processor/reader.ts'
export {readsMdx} from './processor/reads-mdx.ts'
export {isRefusedEarly, refuseEarly} from './processor/refuse-early.ts'
export {isTooLong, refuseResult, unreadableResult} from './processor/refuse-result.ts'
export {replaceParser} from './processor/replace-parser.ts'
export {noteParts, type Parse, setupOf} from './processor/setup.ts'
export {type Site, siteFinder} from './processor/site-finder.ts'
export {recordedSource, sourceOf, sourceOfFile, typedElsewhere} from './processor/source-of.ts'
export {trackSource} from './processor/track-source.ts'
export {useSite} from './processor/use-site.ts'
export type {FindRanges} from './protect/find-ranges.ts'
export {rangeFinder} from './protect/find-ranges.ts'
export {generatedRanges, isDisputed, isPlainText, rangeOf} from './protect/protection.ts'
export {parseWithPipesInCode} from './reread/pipes-in-code.ts'
export {childrenOf, holdsPhrasing, isPhrasing, keepChildren, nodesIn} from './source/children.ts'
export {blankCode, findCodeSpans} from './source/code-spans.ts'
export * from './source/edits.ts'
export * from './source/extent.ts'
export {sameFields} from './source/fields.ts'
export {asFolded, countChildren, Folded, peekChildren} from './source/folded.ts'
export {hiddenMarkdown} from './source/hidden-markdown.ts'
export {addHints, hasOwnPrinting, hintsOf, type Printer} from './source/hidden-records.ts'
export {attributesIn} from './source/html-attributes.ts'
export * from './source/limits.ts'
export {type Once, onceFor} from './source/once.ts'
export {isOpenFence} from './source/open-fence.ts'
export {attach, childPrefix, detach, leadOf, reattach, typedText} from './source/prefix.ts'
export {sameTree} from './source/same-tree.ts'
export {type BareBlock, type ListBlocks, nextText, type Skim, skimText} from './source/skim.ts'
export {asParsed, type Original, type Source} from './source/snapshot.ts'
export {indexAfter, type Span, spanAt, spanOf} from './source/spans.ts'
export {columnWidth} from './source/strip-prefix.ts'
export {lineAbove, linesOf} from './source/typed-blocks.ts'
export {changesOf} from './steps/changes.ts'
export {type Document, openDocument} from './steps/document.ts'
export {excerptOf, inRun} from './steps/excerpt.ts'
export {keepMessages} from './steps/keep-messages.ts'
export {mayHoldLintComment, obeyLintComments} from './steps/lint-comments.ts'
export {refuseDamage, refusingDamage} from './steps/refuse-damage.ts'
export {remarkSetting, withRivalSetting} from './steps/rival-setting.ts'
export {asTransformer, idleIf, type Plan, runSteps, type Step, transformStep} from './steps/step.ts'
export {tryOnCopy} from './steps/try-on-copy.ts'
