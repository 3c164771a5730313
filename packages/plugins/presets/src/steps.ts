import {
  type Directive,
  dropFromHtml,
  keepChildren,
  type Step,
  transformStep
} from '@tidymark/document'
import {alignTables} from '@tidymark/remark-align-tables/apply'
import {dataTables} from '@tidymark/remark-data-tables/apply'
import {normalizeBullets} from '@tidymark/remark-normalize-bullets/apply'
import {
  buildSections,
  refreshContents,
  reorderSections
} from '@tidymark/remark-reorder-sections/apply'
import {sortLists} from '@tidymark/remark-sort-list/apply'
import type {Nodes} from 'mdast'
import type {Processor} from 'unified'
import type {Options} from './config.ts'
import {unknownDirectives} from './unknown-directives.ts'

export const partNames = [
  'alignTables',
  'normalizeBullets',
  'dataTables',
  'reorderSections'
] as const

/** A part's step with its options, unless they are `false`. */
function part(options: object | boolean | undefined, create: (options: unknown) => Step): Step[] {
  return options === false ? [] : [create(options === true ? undefined : options)]
}

/** The transforms that decide what the document holds. */
export function contentSteps(
  processor: Processor,
  options: Options,
  goal: 'format' | 'build'
): Step[] {
  const mode = goal === 'build' ? 'replace' : 'keep'
  return [
    unknownDirectives(goal === 'build' ? 'warning' : 'info'),
    // Also with `reorderSections: false`: a section that is meant to be left out is never published.
    ...(goal === 'build'
      ? [buildSections(options.reorderSections === true ? undefined : options.reorderSections)]
      : part(options.reorderSections, reorderSections)),
    ...part(options.reorderSections, () => refreshContents),
    ...part(options.dataTables, (given) => dataTables(processor, given, mode))
  ]
}

/** The transforms that decide how it is written. They come last, to cover what others made. */
export function layoutSteps(processor: Processor, options: Options): Step[] {
  return [
    ...part(options.alignTables, (given) => alignTables(processor, given)),
    ...part(options.normalizeBullets, (given) => normalizeBullets(processor, given)),
    // Two lists that have just become one are sorted as one.
    ...part(options.reorderSections, () => sortLists)
  ]
}

export function formatSteps(processor: Processor, options: Options): Step[] {
  return [...contentSteps(processor, options, 'format'), ...layoutSteps(processor, options)]
}

const isOurs = ({name, trailing}: Directive): boolean => !trailing && !name.startsWith('prettier')

/** The end of a build: it fails on the first error, and drops our directives. Prettier's are not ours. */
export const finishBuild: Step = transformStep(
  ({file, blocks}) => {
    const error = file.messages.find(({fatal, source}) => fatal && source === 'tidymark')
    if (error) throw error
    const edits = blocks.filter(({directive, inner}) =>
      directive ? isOurs(directive) : inner.some(isOurs)
    )
    return {edits, notices: []}
  },
  (ours, {source}) => {
    const whole = ours.filter(({directive}) => directive)
    const nodes = new Set<Nodes>(whole.map(({node}) => node))
    for (const parent of new Set(whole.map((block) => block.parent)))
      keepChildren(parent, (node) => !nodes.has(node))
    for (const {node, inner} of ours)
      dropFromHtml(node, new Set(inner.filter(isOurs).map((directive) => directive.node)), source)
  }
)
