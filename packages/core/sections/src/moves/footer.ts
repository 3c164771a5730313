// That the text under the last rule is a footer is a guess. So whatever parts that text from the last section says so.
import {isComment} from '@tidymark/document'
import {type Notice, quote} from '@tidymark/report'
import {allSections, isOmitted, type Section, type Sections} from '../model/sections.ts'

export function lastSection({document}: Sections): Section {
  return allSections(document).at(-1) as Section
}

/** For an edit of the last section that leaves its footer, if it has one, where it is. */
export function footerNotices(model: Sections): Notice[] {
  const [rule, text] = model.tail.filter(
    (node) => !isComment(node) && !/^(footnoteD|d)efinition$/.test(node.type)
  )
  return rule && text
    ? [
        {
          ruleId: 'kept-footer',
          severity: 'info',
          place: rule.position,
          reason: explain(lastSection(model))
        }
      ]
    : []
}

function explain(last: Section): string {
  const guess = `What follows this rule is taken for the footer of the page, and not for a part of ${quote(last.title)}.`
  return isOmitted(last)
    ? `${guess} So it stays, and is published. To leave it out too, put \`omit-section\` under the rule.`
    : `${guess} So it stays at the end. If it belongs to that section, take the rule out, or put the text back without it.`
}
