// What each style would change in a document, for choosing a project's first config.

import {typedText} from '@tidymark/document'
import {findLinks} from '@tidymark/links'
import {resolveOptions} from '@tidymark/options'
import {planTables} from '@tidymark/remark-align-tables/plan'
import {declarations as bullets, planBullets} from '@tidymark/remark-normalize-bullets/plan'
import {countChangedLines} from '@tidymark/report/changes'
import {declarations as tables} from '@tidymark/typed-table'
import type {Engine} from './create-engine.ts'
import {type Input, parse} from './stages.ts'

export interface Survey {
  /** The lines that would change, by style. The default comes first. */
  bullet: Map<string, number>
  style: Map<string, number>
  hasGenerated: boolean
  /** Those that stay in the project. */
  links: number
}

export function survey(engine: Engine, input: Input): Survey {
  const document = parse(engine, input)
  const {blocks, source} = document
  const has = (type: string): boolean => blocks.some((block) => block.type === type)
  const bulletLines = (bullet: string): number =>
    planBullets(document, resolveOptions(bullets, {bullet}, 'normalizeBullets')).summary
      ?.normalizeBullets ?? 0
  const tableLines = (style: string): number =>
    planTables(document, resolveOptions(tables, {style}, 'alignTables')).edits.reduce(
      (sum, {table, layout, changes}) => {
        const original = changes && source.find(table)
        return original && layout.text
          ? sum + countChangedLines(typedText(original).replace(/\r\n?/g, '\n'), layout.text)
          : sum
      },
      0
    )
  const costs = (
    styles: readonly string[] = [],
    type: string,
    cost: (style: string) => number
  ): Map<string, number> => new Map(has(type) ? styles.map((style) => [style, cost(style)]) : [])
  return {
    bullet: costs(bullets.bullet.choices, 'list', bulletLines),
    style: costs(tables.style.choices, 'table', tableLines),
    hasGenerated: source.ranges.some(({isGenerated}) => isGenerated),
    links: findLinks(blocks, source, true).filter(({syntax}) => syntax !== 'src').length
  }
}
