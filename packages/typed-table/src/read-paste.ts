/**
 * The cells that a spreadsheet put on the clipboard, row by row. Empty ones count. A spreadsheet quotes only a cell
 * with a line break or a tab in it, so other quotes are text.
 */
export function readPaste(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '')
  const quoted = /"((?:[^"]|"")*)"(?=[\t\n]|$)/y
  const plain = /[^\t\n]*/y
  const rows: string[][] = [[]]
  for (let at = 0; at <= text.length; at++) {
    quoted.lastIndex = plain.lastIndex = at
    const inner = quoted.exec(text)?.[1]
    const isQuoted = inner !== undefined && /[\t\n]/.test(inner)
    const cell = isQuoted ? inner.replaceAll('""', '"') : (plain.exec(text)?.[0] ?? '')
    rows.at(-1)?.push(cell)
    at = isQuoted ? quoted.lastIndex : at + cell.length
    if (text[at] === '\n') rows.push([])
  }
  return rows
}
