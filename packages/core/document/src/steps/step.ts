import {type Notice, putOnFile, type Summary, summaryOf} from '@tidymark/report'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {VFile} from 'vfile'
import {keepDirectiveComments} from '../directives/keep-comments.ts'
import {trackSource} from '../processor/track-source.ts'
import type {Skim} from '../source/skim.ts'
import {type Document, openDocument} from './document.ts'
import {holdMessages, keepMessages} from './keep-messages.ts'
import {mayHoldLintComment} from './lint-comments.ts'

/** A transform or a lint rule. It returns the document as it leaves it. */
export interface Step {
  (document: Document): Document
  /**
   * For speed, and optional. It is true only if the step is sure to change and report nothing in the
   * skimmed document, which has no directive but ignore comments.
   */
  isIdle?: ((skim: Skim) => boolean) | undefined
}

export function idleIf(isIdle: Step['isIdle'], step: Step): Step {
  return Object.assign(step, {isIdle})
}

/** What a transform would do. Making one changes nothing, so a lint rule can report it. */
export interface Plan<Edit> {
  edits: Edit[]
  notices: Notice[]
  /** For `file.data.tidymark`. Nothing else depends on it. */
  summary?: Summary
}

/** `changesTree` is for speed, and optional: it is false for an edit that only instructs the printer. */
export function transformStep<Edit>(
  plan: (document: Document) => Plan<Edit>,
  apply: (edits: Edit[], document: Document) => void,
  changesTree: (edit: Edit) => boolean = () => true
): Step {
  return (document) => {
    const {file} = document
    const {edits, notices, summary} = plan(document)
    putOnFile(file, notices)
    Object.assign(summaryOf(file), summary)
    if (edits.length > 0) apply(edits, document)
    if (!edits.some(changesTree)) return document
    holdMessages(document)
    return document.renewed()
  }
}

export function runSteps(steps: readonly Step[], document: Document): Document {
  return steps.reduce((current, step) => step(current), document)
}

/**
 * The transformer of a plugin or preset. A preset cannot `.use()` its parts: unified would run them
 * after all other plugins, when remark-rehype has already turned the tree into HTML.
 */
export function asTransformer(
  processor: Processor,
  steps: readonly Step[],
  goal: 'format' | 'build' = 'format'
): Transformer<Root> {
  trackSource(processor)
  keepDirectiveComments(processor)
  keepMessages(processor)
  return (tree, file) => {
    // Fumadocs hands over a file without one.
    file.cwd ??= new VFile().cwd
    const document = openDocument(tree, file, processor)
    const {conflict} = document.source
    if (mayHoldLintComment(document.source.text)) holdMessages(document)
    if (!conflict) return void runSteps(steps, document)
    if (!file.messages.includes(conflict)) {
      Object.assign(conflict, {file: file.path, name: `${file.path ?? ''}:${conflict.name}`})
      file.messages.push(conflict)
    }
    if (goal === 'build') throw conflict
  }
}
