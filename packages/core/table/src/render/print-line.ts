import {type FullCell, isSafeLink} from '../model/cell.ts'
import {escapeCell} from './escape-cell.ts'

export const alone = {isFirst: true, isLast: true, isAlone: true}
const inMarkup = {...alone, isAlone: false}

/** Markdown as it has to be written in a cell. */
export function escapePipes(markdown: string): string {
  return markdown.replace(/\\.|\|/g, (token) => (token === '|' ? '\\|' : token))
}

/** The Markdown that a cell holds. A table takes these backslashes off before all else, also in code. */
export function unescapePipes(cell: string): string {
  return cell.replaceAll('\\|', '|')
}

/** An address as it has to be written between the parentheses of a link in a cell. */
export function printDestination(url: string): string {
  return url.replace(/[\p{Cc} <>|\\]/gu, encodeURIComponent).replace(/[()]|&(?=#?\w+;)/g, '\\$&')
}

/** One line of a cell as Markdown. With `isOnly`, nothing else stands in the cell. */
export function printLine(
  line: string,
  {bold, italic, code, link, markdown}: FullCell,
  isOnly: boolean
): string {
  const target = link && isSafeLink(link) ? link : undefined
  const marks = line.trim() ? '*'.repeat((bold ? 2 : 0) + (italic ? 1 : 0)) : ''
  let text: string
  // No spelling of code keeps a backslash before a pipe in all renderers.
  if (code && !line.includes('\\|')) {
    const fence = '`'.repeat(
      1 + Math.max(0, ...Array.from(line.matchAll(/`+/g), ([run]) => run.length))
    )
    const space = /^`|`$|^ .*\S.* $/.test(line) ? ' ' : ''
    text = fence + space + line.replaceAll('|', '\\|') + space + fence
  } else if (markdown) text = escapePipes(line.trim())
  else text = escapeCell(line, isOnly && !marks && !target ? alone : inMarkup, '')
  if (target) text = `[${text}](${printDestination(target)})`
  return marks + text + marks
}
