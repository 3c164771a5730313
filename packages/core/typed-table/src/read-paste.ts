/**
 * The cells that a spreadsheet put on the clipboard, row by row. Empty ones count. A spreadsheet quotes only a cell
 * with a line break or a tab in it, so other quotes are text. Not every program quotes, so the reading that gives an
 * even grid wins.
 */
export function readPaste(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '')
  // A `"` that is alone in its cell is more often a ditto mark than the start of a cell whose first line is empty.
  const likeliest = split(text, /"(?![\t\n])((?:[^"]|"")*)"(?=[\t\n]|$)/y)
  if (isEven(likeliest)) return likeliest
  return [split(text, /"((?:[^"]|"")*)"(?=[\t\n]|$)/y), split(text)].find(isEven) ?? likeliest
}

const isEven = (rows: string[][]): boolean => rows.every(({length}) => length === rows[0]?.length)

/** `quoted` matches a quoted cell. */
function split(text: string, quoted = /(?!)/y): string[][] {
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
