import type {Step} from '@tidymark/document'
import {alignTables} from '@tidymark/remark-align-tables/apply'
import {dataTables} from '@tidymark/remark-data-tables/apply'
import {normalizeBullets} from '@tidymark/remark-normalize-bullets/apply'
import {
  buildSections,
  refreshContents,
  reorderSections
} from '@tidymark/remark-reorder-sections/apply'
import {sortLists} from '@tidymark/remark-sort-list/apply'
import type {Processor} from 'unified'
import type {Options} from './config.ts'
import {dropDirectives, failOnError} from './finish-build.ts'
import {freeBlocks} from './free-blocks.ts'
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
function layoutSteps(processor: Processor, options: Options): Step[] {
  return [
    ...part(options.alignTables, (given) => alignTables(processor, given)),
    ...part(options.normalizeBullets, (given) => normalizeBullets(processor, given)),
    // Two lists that have just become one are sorted as one.
    ...part(options.reorderSections, () => sortLists)
  ]
}

/** All that comes after the content, for each goal. */
export function finalSteps(
  processor: Processor,
  options: Options
): Record<'format' | 'build', Step[]> {
  const layout = layoutSteps(processor, options)
  return {
    format: [freeBlocks(), ...layout],
    build: [freeBlocks([dropDirectives]), ...layout, failOnError, dropDirectives]
  }
}

export function formatSteps(processor: Processor, options: Options): Step[] {
  return [...contentSteps(processor, options, 'format'), ...finalSteps(processor, options).format]
}
