// The rules that users write.

import {
  asTransformer,
  type Document,
  indexAfter,
  type Span,
  setupOf,
  spanAt,
  spanOf
} from '@tidymark/document'
import type {Fix} from '@tidymark/report'
import type {Nodes, Root} from 'mdast'
import remarkLint from 'remark-lint'
import type {Processor, Transformer} from 'unified'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {type Problem, type RuleConfig, ruleSteps} from './define-rule.ts'
import {splitConfig} from './rule-config.ts'

export interface RuleContext<Options> {
  /**
   * Report a node, or a stretch of the text. `fix` is the Markdown to put in its place, or a fix with any edits.
   * A report in a protected range, or under an ignore comment, is dropped.
   */
  report(
    place: Nodes | Position | undefined,
    reason: string,
    fix?: string | Fix | {fix?: string | Fix | undefined}
  ): void
  /** The whole text as typed. The offsets of nodes and edits count in it. */
  text: string
  /** A node as it was typed. */
  textOf(node: Nodes): string
  /** What the config gave the rule. */
  options: Options | undefined
  file: VFile
}

/**
 * Make a remark-lint rule. Use it as a plugin in remark, or in the config's `plugins`, where `--write` makes its fixes.
 * `check` must be synchronous, and must not change the tree.
 */
export function defineRule<Options = undefined>(
  name: string,
  check: (tree: Root, context: RuleContext<Options>) => unknown
): (this: Processor, config?: RuleConfig<Options> | null) => Transformer<Root> | undefined {
  if (typeof name !== 'string' || !/^\S+$/.test(name) || typeof check !== 'function')
    throw new TypeError(
      "Expected a name without spaces and a function: `defineRule('no-lists', (tree, {report}) => …)`."
    )

  function plugin(this: Processor, config?: unknown): Transformer<Root> | undefined {
    const [severity, options] = splitConfig(config)
    const {ownRules} = setupOf(this)
    const steps = ruleSteps(name, severity, (document) =>
      problemsOf(
        document,
        (context) => check(document.tree, {...context, options: options as Options}),
        Boolean(ownRules)
      )
    )
    ownRules?.push(...steps)
    if (ownRules || steps.length === 0) return
    // It obeys `<!--lint ignore-->`.
    this.use(remarkLint)
    return asTransformer(this, steps)
  }
  return Object.defineProperty(plugin, 'name', {value: `remark-lint:${name}`})
}

function problemsOf(
  document: Document,
  check: (context: Omit<RuleContext<never>, 'options'>) => unknown,
  isFixed: boolean
): Problem[] {
  const {tree, file, source} = document
  const {text, eol} = source
  const isProtected = protectionIn(document)
  const problems: Problem[] = []
  const report: RuleContext<never>['report'] = (place, reason, given) => {
    const node = place && 'type' in place ? place : undefined
    const position = node ? node.position : (place as Position | undefined)
    const [start = -1, end = start] = [position?.start.offset, position?.end.offset]
    if (node !== tree && isProtected({start, end: start + 1})) return
    const wanted = typeof given === 'object' && !('edits' in given) ? given.fix : given
    const fix =
      typeof wanted === 'string'
        ? {title: `Fix: ${reason}`, edits: [{start, end, text: wanted.replace(/\r\n?|\n/g, eol)}]}
        : wanted
    const edits = fix?.edits.toSorted((a, b) => a.start - b.start) ?? []
    if (
      edits.some(
        (edit, index) =>
          !(
            edit.start >= (edits[index - 1]?.end ?? 0) &&
            edit.start <= edit.end &&
            edit.end <= text.length &&
            typeof edit.text === 'string'
          )
      )
    )
      throw new RangeError(
        `Unexpected fix for "${reason}", expected edits {start, end, text} in the text that do not overlap.`
      )
    const isSafe =
      fix &&
      !edits.some(isProtected) &&
      edits.some((edit) => edit.text !== text.slice(edit.start, edit.end))
    problems.push({
      reason,
      ancestors: [node ?? tree],
      place: position,
      ownFix: isSafe ? {fix: {title: fix.title, edits}, isMade: isFixed} : undefined
    })
  }
  const result = check({
    report,
    text,
    file,
    textOf: (node) => text.slice(spanOf(node).start, spanOf(node).end)
  })
  if (result instanceof Promise)
    throw new TypeError('Unexpected promise from a rule, expected a synchronous function.')
  return problems
}

/** Tells whether any part of a span is in a protected range, or in a block under an ignore comment. */
function protectionIn({blocks, source}: Document): (span: Span) => boolean {
  const covered: Span[] = []
  for (const {node, protection, ignoredParts} of blocks)
    for (const span of protection ? [spanOf(node)] : ignoredParts)
      if (indexAfter(covered, span.start) === covered.length) covered.push(span)
  return ({start, end}) => Boolean(spanAt(covered, start, end) ?? spanAt(source.ranges, start, end))
}
