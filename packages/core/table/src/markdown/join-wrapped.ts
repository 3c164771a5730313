import {nodesIn, spanOf} from '@tidymark/document'
import {parser} from './parse-inline.ts'
import {parseWithLabels} from './references.ts'

const unbroken = /^(link|image|inlineCode|emphasis|strong|delete)/

/** Markdown in which the line breaks inside a link, a code span or emphasis are spaces. A cell has its lines apart. */
export function joinWrapped(markdown: string): string {
  const labels = {
    isDefined: (label: string) => label.includes('\n') || markdown.includes(`][${label}]`),
    needsTwoPairs: false
  }
  const {typed, tree} = parseWithLabels(markdown, labels, 0, (text, definitions) =>
    parser.parse(text + definitions)
  )
  const spans = nodesIn(tree)
    .filter(({type}) => unbroken.test(type))
    .map(spanOf)
  let line = 0
  const breaks = Array.from(typed.matchAll(/\n/g), ({index}) =>
    spans.some(({start, end}) => start < index && index < end)
  )
  return markdown.replace(/[ \t]*\r?\n[ \t]*/g, (space) => (breaks[line++] ? ' ' : space))
}
