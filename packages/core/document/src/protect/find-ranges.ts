// The stretches of a text that only the site's engine can read. docs/sites.md lists them.
import type {Flavor, Pairs} from '@tidymark/flavors'
import {spanAt} from '../source/spans.ts'
import {componentYaml} from './components.ts'
import {colonFence, fenceInHtml} from './fences.ts'
import {generatedFile, generatedRegion} from './generated.ts'
import {dashedTable, definitionBlock, gridTable} from './layouts.ts'
import {bracketMath, dollarMath, environment} from './math.ts'
import type {Opener, Range} from './range.ts'
import {htmlBlock} from './raw-html.ts'
import type {Scan} from './scan.ts'
import {erbTag, kramdownExtension, liquidTag, ownPair, shortcode} from './tags.ts'

/** The ranges of a text from an offset on. They are in order, and do not overlap. */
export type FindRanges = (scan: Scan, from?: number) => Range[]

const everywhere = [
  shortcode,
  liquidTag,
  erbTag,
  kramdownExtension,
  dollarMath,
  bracketMath,
  environment,
  colonFence,
  componentYaml,
  fenceInHtml,
  gridTable,
  dashedTable,
  definitionBlock
]

export function rangeFinder({rawHtml}: Flavor, pairs: Pairs, skipGenerated = false): FindRanges {
  const configured = [...pairs.map(ownPair), ...(skipGenerated ? [generatedRegion] : [])]
  const openers = [...configured, ...everywhere, ...(rawHtml ? [htmlBlock(rawHtml)] : [])]
  const anySign = new RegExp(openers.map(({sign}) => sign.source).join('|'), 'g')
  const signs = openers.map(({sign}) => new RegExp(sign.source, 'y'))

  return (scan, from = 0) => {
    const whole = skipGenerated && generatedFile(scan, from)
    if (whole) return [whole]
    const ranges: Range[] = []
    for (let offset = from; ; ) {
      const sign = scan.matchAt(anySign, offset)
      if (!sign) return ranges
      const start = sign.index
      const leaf = spanAt(scan.leaves, start)
      offset = leaf?.type === 'code' ? leaf.end : start + sign[0].length
      if (leaf?.type === 'code') continue

      const candidates = leaf?.type === 'comment' && start > leaf.start ? configured : openers
      const range = rangeAt(scan, start, candidates)
      if (!range) continue
      // A table's header comes before the dashes that give it away.
      const previousEnd = ranges.at(-1)?.end ?? from
      ranges.push(range.start < previousEnd ? {...range, start: previousEnd} : range)
      offset = Math.max(offset, range.end)
    }
  }

  function rangeAt(scan: Scan, start: number, candidates: readonly Opener[]): Range | undefined {
    for (const [index, opener] of candidates.entries()) {
      if (!scan.matchAt(signs[index] as RegExp, start)) continue
      const range = opener.find(scan, start)
      // A fence's own backticks can look like the start of a code span.
      if (range && (opener === fenceInHtml || !scan.isInCodeSpan(start))) return range
    }
  }
}
