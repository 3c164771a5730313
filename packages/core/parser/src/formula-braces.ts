// For each `{` in MDX, satteri reads the whole table to see whether the brace is in a formula, as in `$x_{1}$`.
// There the brace is text. So where that is sure, satteri gets another bracket, and the tree gets the brace back.
import {nodesIn} from '@tidymark/document'
import type {Root} from 'mdast'

/** It is punctuation, as `{` is, which matters to a `_` or `*` beside it. */
const standIn = '⁅'
/** The stand-in itself, or a label of a definition, which a reference with a brace could mean. */
const hazard = /⁅|&#0*8261;|&#x0*2045;|^(?![ \t]*\|)(?=.*\{).*\]:/im

/** With fewer, satteri is quick enough. */
const fewestBraces = 100

/** From a header with its row of dashes, down to the last row that starts with a pipe. */
const tables = /(?<=^|\n[ \t\r]*\n)[ \t]*\|.*\r?\n[ \t]*\|[-:| \t]+(?:\r?\n[ \t]*\|.*)+/g
/** Where a brace may be more than text: in a tag, a directive or an address. */
const hasOtherSyntax = /<(?!br ?\/>)|:[^\s{$]*\{|:\/\/|www\.|@/i

/** The text with stand-ins for the braces in the formulas of its tables, or undefined if that is no gain. */
export function maskFormulaBraces(text: string): string | undefined {
  if (!text.includes('$') || !text.includes('{') || hazard.test(text)) return
  const masked = text.replace(tables, maskTable)
  return masked.split(standIn, fewestBraces + 1).length > fewestBraces ? masked : undefined
}

function maskTable(table: string): string {
  const rows = table.split('\n')
  for (const [index, row] of rows.entries()) {
    const masked = maskRow(row)
    if (masked === undefined) break
    rows[index] = masked
  }
  return rows.join('\n')
}

/** Returns undefined for a row that leaves a formula or an expression open, since the rows under it may be inside. */
function maskRow(row: string): string | undefined {
  // Each four parts are a text, an opener, a formula and a closer.
  const parts = row.split(/(\$+)/)
  const arePaired = parts.every((part, index) => index % 4 !== 1 || part === parts[index + 2])
  const outside = parts.filter((_, index) => index % 4 === 0).join('')
  const leavesOpen = /[{}]/.test(outside.replace(/\{[^{}]*\}/g, ''))
  if (!arePaired || leavesOpen || row.includes('\\$')) return
  if (outside.includes('{') || hasOtherSyntax.test(row)) return row
  return parts
    .map((part, index) => (index % 4 === 2 ? part.replace(/(?<!\\)\{/g, standIn) : part))
    .join('')
}

export function restoreFormulaBraces(tree: Root): Root {
  for (const node of nodesIn(tree)) restoreIn(node)
  return tree
}

function restoreIn(owner: object): void {
  const fields = owner as Record<string, unknown>
  for (const [key, value] of Object.entries(fields)) {
    if (typeof value === 'string' && value.includes(standIn))
      fields[key] = value.replaceAll(standIn, '{')
    else if (value && typeof value === 'object' && key !== 'children' && key !== 'position')
      restoreIn(value)
  }
}
