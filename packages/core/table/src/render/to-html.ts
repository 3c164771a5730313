import {textOfCell} from '@tidymark/values'
import {alignOf, type Cell, type Grid, isSafeLink} from '../model/cell.ts'
import {showControls} from './ansi.ts'
import {fitGrid} from './fit-grid.ts'
import type {OutputSettings} from './options.ts'
import {placeSpans, type Span} from './spans.ts'

/** An HTML table, a string for each line. It has no blank line, so Markdown takes it as one block. */
export function toHtmlLines(grid: Grid, settings: OutputSettings): string[] {
  const [head = '', ...body] = placeSpans(fitGrid(grid, settings), 1, (span) => span).map(
    (spans, row) => {
      const starting = spans.filter((span, column) => span.row === row && span.column === column)
      return `    <tr>${starting.map((span) => printCell(span, grid)).join('')}</tr>`
    }
  )
  const caption = grid.caption ?? settings.title
  return [
    '<table>',
    ...(caption ? [`  <caption>${escapeHtml(showControls(caption))}</caption>`] : []),
    ...(settings.showHeader ? ['  <thead>', head, '  </thead>'] : []),
    ...(body.length > 0 ? ['  <tbody>', ...body, '  </tbody>'] : []),
    '</table>'
  ]
}

function printCell({cell, row, column, rows, columns}: Span, grid: Grid): string {
  const scope = row === 0 ? 'col' : column === 0 && grid.rowHeader ? 'row' : undefined
  // GitHub drops `style`, but keeps `align`.
  const attributes = Object.entries({
    scope,
    align: alignOf(grid.columns[column] ?? {}),
    colspan: columns > 1 && columns,
    rowspan: rows > 1 && rows
  })
    .map(([name, value]) => (value ? ` ${name}="${value}"` : ''))
    .join('')
  const tag = scope ? 'th' : 'td'
  return `<${tag}${attributes}>${printContent(cell, scope === 'row')}</${tag}>`
}

function printContent(cell: Cell, isBoldAlready: boolean): string {
  let html = escapeHtml(textOfCell(cell))
  if (typeof cell === 'string' || !html) return html
  if (cell.code) html = `<code>${html}</code>`
  if (cell.link && isSafeLink(cell.link))
    html = `<a href="${escapeHtml(cell.link.replace(/\p{Cc}/gu, encodeURIComponent))}">${html}</a>`
  if (cell.bold && !isBoldAlready) html = `<strong>${html}</strong>`
  if (cell.italic) html = `<em>${html}</em>`
  return cell.color ? `<span style="color: ${escapeHtml(cell.color)}">${html}</span>` : html
}

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '{': '&#123;'
}

/** A brace could open a template tag, once the table is in a site's source. */
function escapeHtml(text: string): string {
  return text
    .replace(/[&<>"]|\{(?=[{%])/g, (character) => entities[character] as string)
    .replace(/\r\n?|\n/g, '<br />')
}
