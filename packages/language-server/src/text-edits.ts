// Small edits, so that the cursor, marks and folds stay where they are.
import {diffArrays} from 'diff'
import type {TextEdit} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'

const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []

export function editsBetween(buffer: TextDocument, after: string): TextEdit[] {
  const before = buffer.getText()
  if (before === after) return []
  const edits: TextEdit[] = []
  let at = 0

  const replace = (old: string, fresh: string): void => {
    if (old !== fresh) {
      const most = Math.min(old.length, fresh.length)
      let head = 0
      let tail = 0
      while (head < most && old[head] === fresh[head]) head++
      while (tail < most - head && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++
      // No position lies inside an emoji or a CRLF.
      if (head > 0 && /[\uD800-\uDBFF\r]/.test(old.charAt(head - 1))) head--
      if (tail > 0 && /[\uDC00-\uDFFF\n]/.test(old.charAt(old.length - tail))) tail--
      const range = {
        start: buffer.positionAt(at + head),
        end: buffer.positionAt(at + old.length - tail)
      }
      edits.push({range, newText: fresh.slice(head, fresh.length - tail)})
    }
    at += old.length
  }
  const replaceLine = (old: string, fresh: string): void => {
    // In a row, the padding between the texts of the cells.
    const [from, to] =
      old === fresh
        ? [[old], [fresh]]
        : [old.split(/([ \t]*\|[ \t|]*)/), fresh.split(/([ \t]*\|[ \t|]*)/)]
    if (from.length !== to.length) return void replace(old, fresh)
    for (const [index, part] of from.entries()) {
      // A cursor beside a pipe stays beside it.
      const [own, other] = [part.split(/(\|)/), (to[index] as string).split(/(\|)/)]
      if (own.length !== other.length) replace(part, to[index] as string)
      else for (const [place, piece] of own.entries()) replace(piece, other[place] as string)
    }
  }
  const replaceLines = (old: string[], fresh: string[]): void => {
    if (old.length !== fresh.length) replace(old.join(''), fresh.join(''))
    else for (const [index, line] of old.entries()) replaceLine(line, fresh[index] as string)
  }

  const [old, fresh] = [linesOf(before), linesOf(after)]
  // Rows that differ only in their padding are the same line.
  const [oldKeys, freshKeys] = [old, fresh].map((lines) =>
    old.length === fresh.length ? [] : lines.map((line) => line.replace(/[ \t-]+/g, ''))
  ) as [string[], string[]]
  const parts =
    old.length === fresh.length ? undefined : diffArrays(oldKeys, freshKeys, {maxEditLength: 1000})
  if (!parts) replaceLines(old, fresh)
  let [from, to] = [0, 0]
  for (const {added, removed, count} of parts ?? []) {
    const [oldCount, freshCount] = [added ? 0 : count, removed ? 0 : count]
    replaceLines(old.slice(from, from + oldCount), fresh.slice(to, to + freshCount))
    from += oldCount
    to += freshCount
  }
  return edits
}
