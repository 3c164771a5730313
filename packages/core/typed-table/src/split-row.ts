import {blankCode, findCodeSpans} from '@tidymark/document'
import type {Flavor} from '@tidymark/flavors'
import type {AlignType} from 'mdast'

/** Why it is unclear what the author of a row meant. */
export type Flaw =
  | {
      kind:
        | 'no-pipe'
        | 'template-line'
        | 'separator'
        | 'protected'
        | 'extra-cells'
        | 'runs-on'
        | 'wrapped'
    }
  | {kind: 'escaped-backslash'; offset: number}
  | {
      kind: 'cut-span'
      offset: number
      span: 'code span' | 'wiki link' | 'template tag' | 'formula'
      text: string
    }

export interface SplitRow {
  line: string
  /** The cells as typed, without the spaces and tabs around them. */
  cells: string[]
  /** The offsets of the pipes that end a cell. */
  pipes: number[]
  bareStart: boolean
  bareEnd: boolean
  /** A row with a flaw is never realigned. Offsets are those of the pipe in `line`. */
  flaw: Flaw | undefined
}

const brackets = [
  {open: '[[', close: ']]', span: 'wiki link'},
  {open: '{{', close: '}}', span: 'template tag'},
  {open: '{%', close: '%}', span: 'template tag'}
] as const

/**
 * What a site generator takes from under a table: the end of a block (`///`, `:::`), a caption, a
 * snippet, an attribute list, and Obsidian's block id.
 */
const siteLine =
  /^(\/{3,}(\s|$)|:{3,}\s*$|([Tt]able)?: +[^\s|]|-+8<-+|\{[:.#].*\}\s*$|\^[\w-]*\s*$)/
const separator = /^[+|: \t]*(-[-+|: \t]*|=[=+|: \t]*)$/

/** Whether the line was never meant as a row of cells. */
export function isNoRow(flaw: Flaw | undefined): boolean {
  return /^(no-pipe|template-line|separator|protected)$/.test(flaw?.kind ?? '')
}

/** Cut a row at its pipes. `parsed` is the number of cells that the parser found in it, if it has seen the row. */
export function splitRow(
  line: string,
  columns: number,
  flavor?: Flavor,
  parsed?: number
): SplitRow {
  const plain = flavor?.pipesInCodeSpans && line.includes('`') ? blankCode(line) : line
  const pipes: number[] = []
  let disputed: number | undefined
  for (let at = plain.indexOf('|'); at !== -1; at = plain.indexOf('|', at + 1)) {
    let backslashes = 0
    while (at > backslashes && line[at - 1 - backslashes] === '\\') backslashes++
    if (backslashes % 2 === 1) continue
    // GitHub keeps the pipe of `\\|` in the cell, and remark ends the cell there.
    if (backslashes > 0) disputed ??= at
    pipes.push(at)
  }
  const first = trim(line, 0, pipes[0] ?? line.length)
  const last = pipes.length > 0 ? trim(line, (pipes.at(-1) as number) + 1, line.length) : first
  const bareStart = first !== ''
  const bareEnd = last !== ''
  const cells = bareStart ? [first] : []
  for (let index = 1; index < pipes.length; index++) {
    cells.push(trim(line, (pipes[index - 1] as number) + 1, pipes[index] as number))
  }
  if (bareEnd && pipes.length > 0) cells.push(last)
  return {line, cells, pipes, bareStart, bareEnd, flaw: findFlaw()}

  function findFlaw(): Flaw | undefined {
    if (bareStart && siteLine.test(line)) return {kind: 'template-line'}
    if (flavor?.separatorRows && separator.test(line)) return {kind: 'separator'}
    if (pipes.length === 0 || cells.length === 0) return {kind: 'no-pipe'}
    // An outer pipe would end up on the wrong side of the tag in `{% if a %}| b |`.
    if ((bareStart && cells[0]?.startsWith('{%')) || (bareEnd && cells.at(-1)?.endsWith('%}'))) {
      return {kind: 'template-line'}
    }
    if (disputed !== undefined) return {kind: 'escaped-backslash', offset: disputed}
    const cut = findCutCode(line, cells, pipes) ?? findCutBrackets(line, pipes)
    const count = parsed ?? cells.length
    return cut ?? (count > columns || count !== cells.length ? {kind: 'extra-cells'} : undefined)
  }
}

/** Only spaces and tabs are padding: a no-break space is content. */
function trim(line: string, from: number, to: number): string {
  let start = from
  let end = to
  while (start < end && (line[start] === ' ' || line[start] === '\t')) start++
  while (end > start && (line[end - 1] === ' ' || line[end - 1] === '\t')) end--
  return line.slice(start, end)
}

/** The usual cell with code, which needs no search. */
const oneSpan = /^[^`\\]*`[^`]+`[^`]*$/

function findCutCode(line: string, cells: string[], pipes: number[]): Flaw | undefined {
  // One stray backtick is a typo. A cut span leaves one in each of two cells.
  let strays = 0
  for (const cell of cells)
    if (cell.includes('`') && !oneSpan.test(cell) && findCodeSpans(cell).stray) strays++
  if (strays < 2) return
  for (const [start, end] of findCodeSpans(line).spans) {
    const offset = pipes.find((pipe) => pipe > start && pipe < end)
    if (offset) return {kind: 'cut-span', span: 'code span', offset, text: line.slice(start, end)}
  }
}

function findCutBrackets(line: string, pipes: number[]): Flaw | undefined {
  if (!/\[\[|\{[{%]/.test(line)) return
  for (const {open, close, span} of brackets) {
    if (!line.includes(open)) continue
    // `[[` in code is a shell test or an example, and so is what closes it in another cell.
    const plain = blankCode(line)
    for (let start = plain.indexOf(open); start !== -1; ) {
      const end = plain.indexOf(close, start)
      if (end === -1) break
      const inner = plain.slice(start + 2, end)
      const offset = pipes.find((pipe) => pipe > start && pipe < end)
      // `[[1], 2] | [[3]]` is no wiki link.
      const isMeant = plain[start - 1] !== '\\' && !/[[\]]/.test(span === 'wiki link' ? inner : '')
      if (offset && isMeant && !inner.includes(open)) {
        return {kind: 'cut-span', span, offset, text: line.slice(start, end + 2)}
      }
      start = plain.indexOf(open, end)
    }
  }
}

/** The cells of a row with their padding. */
export function piecesOf(
  {line, pipes, bareStart, bareEnd}: SplitRow,
  staysBare: boolean
): string[] {
  const edges = [...(bareStart ? [-1] : []), ...pipes, ...(bareEnd ? [line.trimEnd().length] : [])]
  const pieces = edges.slice(1).map((end, index) => line.slice((edges[index] as number) + 1, end))
  // Without a space, the backslash in `C:\` would escape the new pipe.
  return bareEnd && !staysBare ? pieces.map((piece) => piece.replace(/\\$/, '\\ ')) : pieces
}

/** The alignment that a cell of the row of dashes gives. */
export function alignOf(dashes: string): AlignType {
  const [left, right] = [dashes.trim().startsWith(':'), dashes.trim().endsWith(':')]
  return left && right ? 'center' : left ? 'left' : right ? 'right' : null
}
