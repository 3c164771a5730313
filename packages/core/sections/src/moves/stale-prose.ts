// What a move makes wrong in the text, which only its author can put right.

import {type Notice, quote} from '@tidymark/report'
import {naturalOrder} from '@tidymark/values'
import type {Nodes} from 'mdast'
import type {Places} from '../contents/typed-contents.ts'
import {visibleText} from '../model/headings.ts'
import {allSections, type Section} from '../model/sections.ts'
import {ofType, select} from '../model/walk.ts'

/** The blocks for which another block that was on this side of them no longer is. `counts` picks those other blocks. */
export function passedBlocks(
  before: readonly Nodes[],
  after: readonly Nodes[],
  side: 'above' | 'below',
  counts: (block: Nodes) => boolean = () => true
): Nodes[] {
  const places = new Map(after.map((block, index) => [block, side === 'above' ? index : -index]))
  let furthest = Number.NEGATIVE_INFINITY
  return (side === 'above' ? before : before.toReversed()).filter((block) => {
    const place = places.get(block) ?? Number.NaN
    if (place > furthest && counts(block)) furthest = place
    return place < furthest
  })
}

/** "Above" may be wrong where something that was above no longer is, and so may "below". */
export function proseNotices(before: readonly Nodes[], after: readonly Nodes[]): Notice[] {
  return (['above', 'below'] as const).flatMap((word) => {
    const pattern = new RegExp(`.{0,30}\\b${word}\\b`, 'i')
    return select(passedBlocks(before, after, word), ofType('paragraph')).flatMap((paragraph) => {
      const [found] = pattern.exec(visibleText(paragraph)) ?? []
      if (!found) return []
      const reason = `Check ${quote(found)}: something that was ${word} this text no longer is.`
      return {
        ruleId: 'moved-reference',
        severity: 'info',
        place: paragraph.position,
        reason
      } as const
    })
  })
}

/** `2. Install` and `Step 2: Install` have one. `2.0.0 Big release` has a version. */
function numberOf({title}: Section): string | undefined {
  const [, number, dotted] =
    /^\W*(?:(?:step|part|chapter) )?(?:(\d{1,3}(?:\.\d+)?)[.):]?|(\d+(?:\.\d+)+)\.)\s+\S/i.exec(
      title
    ) ?? []
  return number ?? dotted
}

/** One for each list of numbered siblings that was in order, and no longer is. */
export function numberNotices(document: Section, before: Places): Notice[] {
  const compare = naturalOrder()
  const firstWrong = (sections: Section[]): Section | undefined =>
    sections.find(
      (section, index) =>
        index > 0 &&
        compare(numberOf(sections[index - 1] as Section) ?? '', numberOf(section) ?? '') > 0
    )
  const rankOf = ({heading}: Section): number => before.get(heading as Nodes)?.rank ?? 0
  return allSections(document).flatMap(({children}) => {
    const numbered = children.filter(numberOf)
    const wrong = firstWrong(numbered)
    if (!wrong || firstWrong(numbered.toSorted((a, b) => rankOf(a) - rankOf(b)))) return []
    const reason = `The number in ${quote(wrong.title)} is now out of order. Number these headings anew.`
    return {
      ruleId: 'heading-numbers',
      severity: 'info',
      place: wrong.heading?.position,
      reason
    } as const
  })
}
