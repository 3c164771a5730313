// New text can change what a build publishes of the text around it: a rule more or less decides whether the page has a footer.

import {type Document, spanOf} from '@tidymark/document'
import {type Edit, Failure, type Notice} from '@tidymark/report'
import {allSections, isOmitted, isShown, splitSections} from '@tidymark/sections'

/**
 * It throws a `Failure` if a build would publish other text outside the edit, unless the edit adds or removes an
 * `omit-section`. The removal of one gets a warning.
 */
export function checkPublished(typed: Document, edited: Document, edit: Edit): Notice[] {
  const [before, after] = [splitSections(typed.tree), splitSections(edited.tree)]
  const [wasOut, isOut] = [before, after].map(
    ({document}) =>
      new Set(
        allSections(document)
          .filter(isOmitted)
          .flatMap(({blocks}) => blocks.map((node) => spanOf(node).start))
      )
  ) as [Set<number>, Set<number>]
  const removes = typed.source.text.slice(edit.start, edit.end).includes('omit-section')
  const notices: Notice[] = []
  for (const node of typed.tree.children.filter(isShown)) {
    const {start} = spanOf(node)
    if (start >= edit.start && start < edit.end) continue
    const isOutNow = isOut.has(
      start < edit.start ? start : start + edit.text.length - (edit.end - edit.start)
    )
    if (isOutNow === wasOut.has(start)) continue
    const isAsked = isOutNow
      ? edit.text.includes('omit-section') && !before.tail.includes(node)
      : removes && start < edit.start
    if (!isAsked)
      throw new Failure(
        `A build would ${isOutNow ? 'leave out' : 'publish'} the text on line ${node.position?.start.line}, because the rules decide what the page's footer is. So nothing is changed. Give the footer a heading, or put \`omit-section\` at the end of the omitted section.`
      )
    if (!isOutNow && notices.length === 0)
      notices.push({
        ruleId: 'unclear-section',
        severity: 'warning',
        place: node.position,
        reason: nowPublished
      })
  }
  return notices
}

const nowPublished =
  'The new text has replaced an `omit-section`, so a build now publishes this section. To keep it out, put that directive into the new text.'
