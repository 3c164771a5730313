import {percentOf, spell} from '@tidymark/flavors/spell'
import {type FullCell, isSafeLink} from '../model/cell.ts'

/** Markdown as it has to be written in a cell. */
export function escapePipes(markdown: string): string {
  return markdown.replace(/\\.|\|/g, (token) => (token === '|' ? '\\|' : token))
}

/** The Markdown that a cell holds. A table takes these backslashes off before all else, also in code. */
export function unescapePipes(cell: string): string {
  return cell.replaceAll('\\|', '|')
}

/** An address for Markdown whose engine is not known. Every engine reads percent signs. */
export function printAddress(url: string, keepsTags = false): string {
  return spell(url.replace(/[ <>|\\]/g, percentOf), 'address', {}, {keepsTags})
}

/** One line of a cell as Markdown. With `isOnly`, nothing else stands in the cell. */
export function printLine(
  line: string,
  {bold, italic, code, link, markdown, links}: FullCell,
  isOnly: boolean
): string {
  // The markup of a cell from a Markdown table has that cell's link and bold in it.
  const target =
    link && isSafeLink(link) && !(markdown && !code && links?.includes(link)) ? link : undefined
  const isBold = bold && !(markdown && /^\*\*[^*]+\*\*$/.test(line))
  const marks = line.trim() ? '*'.repeat((isBold ? 2 : 0) + (italic ? 1 : 0)) : ''
  let text: string
  // No spelling of code keeps a backslash before a pipe in all renderers.
  if (code && !line.includes('\\|')) text = spell(line, 'code')
  else if (markdown) text = escapePipes(line.trim())
  else text = spell(line, target ? 'label' : 'text', {}, {hasNeighbours: !isOnly || Boolean(marks)})
  if (target) text = `[${text}](${printAddress(target)})`
  return marks + text + marks
}
