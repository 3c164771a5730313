import {type DefaultTreeAdapterTypes as Dom, defaultTreeAdapter, parse} from 'parse5'
import {checkSize, type Data, limits, padRow, tooDeep} from '../model/data.ts'
import {chooseTable} from './choose-table.ts'
import {fromGrid, withoutSkipped} from './from-grid.ts'
import type {ReadOptions} from './options.ts'

/** The text that a browser shows in a table of a page. */
export function readHtml(text: string, options: ReadOptions): Data {
  const tables = findTables(parsePage(text))
  const {table, notes} = chooseTable(
    tables,
    options.index,
    'HTML without a table, expected a `<table>` element'
  )
  // A browser shows the head first and the foot last, wherever they were typed.
  const rows = ['thead', 'tbody', 'tfoot'].flatMap((part) =>
    childrenNamed(table, part).flatMap((group) => childrenNamed(group, 'tr'))
  )
  const grid = toGrid(rows)
  const count = options.skip === undefined && options.header !== false ? countHeaderRows(rows) : 0
  const data =
    count > 0
      ? fromGrid(
          withoutSkipped(
            [joinHeader(grid.slice(0, count)), ...grid.slice(count).map(textsOf)],
            options
          ),
          {...options, skip: 0}
        )
      : fromGrid(withoutSkipped(grid.map(textsOf), options), options)
  return {...data, notes: [...notes, ...data.notes]}
}

function parsePage(text: string): Dom.Document {
  // The parser looks through all open elements for each tag.
  let depth = 0
  const onItemPush = (): void => {
    if (++depth > limits.depth) throw tooDeep()
  }
  return parse(text, {
    treeAdapter: {...defaultTreeAdapter, onItemPush, onItemPop: () => void depth--}
  })
}

function findTables(parent: Dom.ParentNode): Dom.Element[] {
  return parent.childNodes.flatMap((node) =>
    'tagName' in node ? [...(node.tagName === 'table' ? [node] : []), ...findTables(node)] : []
  )
}

function attribute({attrs}: Dom.Element, name: string): string | undefined {
  return attrs.find((own) => own.name === name)?.value
}

function isShown(node: Dom.Element): boolean {
  return (
    !/^(script|style|template|noscript)$/.test(node.tagName) &&
    attribute(node, 'hidden') === undefined &&
    !/display\s*:\s*none/i.test(attribute(node, 'style') ?? '')
  )
}

function childrenNamed({childNodes}: Dom.Element, ...names: string[]): Dom.Element[] {
  return childNodes.filter(
    (node): node is Dom.Element =>
      'tagName' in node && names.includes(node.tagName) && isShown(node)
  )
}

/** A cell that spans is the same object in each place that it covers. */
type Slot = {text: string} | undefined

function toGrid(rows: Dom.Element[]): Slot[][] {
  const grid: Slot[][] = rows.map(() => [])
  for (const [line, row] of rows.entries()) {
    let column = 0
    for (const cell of childrenNamed(row, 'td', 'th')) {
      while (grid[line]?.[column]) column++
      const span = (name: string): number => Number.parseInt(attribute(cell, name) ?? '1', 10)
      const end = column + Math.min(Math.max(span('colspan') || 1, 1), 1000)
      checkSize(rows.length, end)
      const slot = {
        text: shownText(cell)
          .split('\n')
          .map((part) => part.trim())
          .filter(Boolean)
          .join('\n')
          .replace(/ {2,}/g, ' ')
      }
      const height = span('rowspan') === 0 ? rows.length : Math.max(span('rowspan') || 1, 1)
      for (
        let below = line;
        below < line + height && rows[below]?.parentNode === row.parentNode;
        below++
      )
        for (let at = column; at < end; at++) (grid[below] as Slot[])[at] = slot
      column = end
    }
  }
  return grid
}

/** A cell over several rows belongs to each of them. One over several columns stands in the first. */
function textsOf(row: Slot[]): string[] {
  return Array.from(row, (slot, column) => (slot === row[column - 1] ? '' : (slot?.text ?? '')))
}

function shownText(node: Dom.ChildNode): string {
  if ('value' in node) return node.value.replace(/[ \t\n\f]+/g, ' ')
  if (!('tagName' in node) || !isShown(node)) return ''
  if (node.tagName === 'img') return attribute(node, 'alt') ?? ''
  const text = node.childNodes.map(shownText).join('')
  if (/^t[dh]$/.test(node.tagName)) return ` ${text} `
  return /^(br|hr|p|div|li|d[dt]|tr|h\d|pre|blockquote|summary)$/.test(node.tagName)
    ? `\n${text}\n`
    : text
}

function countHeaderRows(rows: Dom.Element[]): number {
  const isHeader = (row: Dom.Element): boolean =>
    row.parentNode?.nodeName === 'thead' ||
    (childrenNamed(row, 'th').length > 0 &&
      childrenNamed(row, 'td').every((cell) => !shownText(cell).trim()))
  const count = rows.findIndex((row) => !isHeader(row))
  return count === -1 ? Math.min(rows.length, 1) : count
}

/** `Time` over `min` and `max` gives `Time min` and `Time max`. A row of one cell is a title. */
function joinHeader(rows: Slot[][]): string[] {
  const divided = rows.filter((row) => new Set(row).size > 1)
  const used = divided.length > 0 ? divided : rows.slice(-1)
  const width = used.reduce((most, row) => Math.max(most, row.length), 0)
  return padRow([], width).map((_, column) =>
    Array.from(new Set(used.map((row) => row[column])), (slot) => slot?.text)
      .filter(Boolean)
      .join(' ')
  )
}
