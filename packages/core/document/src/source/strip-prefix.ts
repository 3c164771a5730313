/** What one container takes from the start of each line: `width` columns, then `>` for a quote. */
export interface Layer {
  readonly quote: boolean
  readonly width: number
}

export interface Stripped {
  /** Characters and columns of the prefix. */
  readonly length: number
  readonly column: number
  /** Columns left of a tab that the prefix used in part. */
  readonly spare: number
  /** The line lacks part of the prefix: it is blank, or a paragraph's lazy continuation. */
  readonly lazy: boolean
}

/** Find the prefixes of the containers at the start of a line, and up to `indent` more columns. */
export function stripPrefix(line: string, layers: readonly Layer[], indent: number): Stripped {
  let length = 0
  let column = 0
  let spare = 0
  const lazy = !layers.every(({quote, width}) => (quote ? skipQuote(width) : skip(width) === width))
  if (!lazy) skip(indent)
  return {length, column, spare, lazy}

  function skipQuote(width: number): boolean {
    skip(Math.max(3, width))
    if (spare > 0 || line[length] !== '>') return false
    length++
    column++
    skip(1)
    return true
  }

  function skip(most: number): number {
    let count = 0
    for (; count < most; count++, column++) {
      if (spare > 0) spare--
      else if (line[length] === ' ') length++
      else if (line[length] === '\t') {
        spare = 3 - (column % 4)
        length++
      } else break
    }
    return count
  }
}

/** Columns as CommonMark counts them, with a tab stop at every fourth. */
export function columnWidth(text: string): number {
  let column = 0
  for (const character of text) column += character === '\t' ? 4 - (column % 4) : 1
  return column
}
