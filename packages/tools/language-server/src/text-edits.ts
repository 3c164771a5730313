// The editor gets small edits, so that the cursor, marks and folds stay where they are.

import {trimEdit} from '@tidymark/document'
import type {Edit} from '@tidymark/report'
import {diffArrays} from 'diff'
import type {TextEdit} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'

const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []

export function toTextEdits(buffer: TextDocument, edits: readonly Edit[]): TextEdit[] {
  const bom = Number(buffer.getText().startsWith('\uFEFF'))
  const text = buffer.getText().slice(bom)
  return edits
    .flatMap((edit) => narrow(text, edit))
    .map((edit, index, all) => beforeLastBreak(text, edit, all[index - 1]))
    .map(({start, end, text: newText}) => ({
      range: {start: buffer.positionAt(start + bom), end: buffer.positionAt(end + bom)},
      newText
    }))
}

/** The edits that give a buffer another text. A byte-order mark stays as it is. */
export function editsBetween(buffer: TextDocument, after: string): TextEdit[] {
  const [old = '', text = ''] = [buffer.getText(), after].map((whole) =>
    whole.replace(/^\uFEFF/, '')
  )
  return old === text ? [] : toTextEdits(buffer, [{start: 0, end: old.length, text}])
}

/** Neovim leaves an empty line after lines that are added behind the last line ending, so those go in before it. */
function beforeLastBreak(text: string, edit: Edit, previous: Edit | undefined): Edit {
  const eol = edit.start === text.length && /\r?\n$/.exec(text.slice(-2))?.[0]
  if (!eol || eol !== /\r?\n$/.exec(edit.text.slice(-2))?.[0]) return edit
  const start = text.length - eol.length
  if (previous && previous.end > start) return edit
  return {start, end: start, text: eol + edit.text.slice(0, -eol.length)}
}

function narrow(text: string, edit: Edit): Edit[] {
  const edits: Edit[] = []
  let at = edit.start
  const replace = (old: string, fresh: string): void => {
    if (old !== fresh) edits.push(trimEdit(text, {start: at, end: at + old.length, text: fresh}))
    at += old.length
  }
  /** Part by part, where both have as many. */
  const replaceParts = (old: string, fresh: string, [divider, ...finer]: RegExp[]): void => {
    const [from, to] = divider && old !== fresh ? [old.split(divider), fresh.split(divider)] : []
    if (!from || from.length !== to?.length) replace(old, fresh)
    else for (const [index, part] of from.entries()) replaceParts(part, to[index] as string, finer)
  }
  // In a row, the padding between the texts of the cells. A cursor beside a pipe stays beside it.
  const dividers = [/([ \t]*\|[ \t|]*)/, /(\|)/]
  const replaceLines = (old: string[], fresh: string[]): void => {
    if (old.length !== fresh.length) replace(old.join(''), fresh.join(''))
    else
      for (const [index, line] of old.entries())
        replaceParts(line, fresh[index] as string, dividers)
  }

  const [old, fresh] = [linesOf(text.slice(edit.start, edit.end)), linesOf(edit.text)]
  // Rows that differ only in their padding are the same line.
  const keysOf = (lines: string[]): string[] => lines.map((line) => line.replace(/[ \t-]+/g, ''))
  const parts =
    old.length === fresh.length
      ? undefined
      : diffArrays(keysOf(old), keysOf(fresh), {maxEditLength: 1000})
  // Lines that are removed, and those that are added in their place, are one edit.
  let [from, to, oldEnd, freshEnd] = [0, 0, 0, 0]
  const replaceUpToEnds = (): void => {
    replaceLines(old.slice(from, oldEnd), fresh.slice(to, freshEnd))
    from = oldEnd
    to = freshEnd
  }
  for (const {added, removed, count} of parts ?? []) {
    const isKept = !added && !removed
    if (isKept) replaceUpToEnds()
    oldEnd += added ? 0 : count
    freshEnd += removed ? 0 : count
    if (isKept) replaceUpToEnds()
  }
  replaceLines(old.slice(from), fresh.slice(to))
  return edits
}
