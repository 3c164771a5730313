/** The code spans of a line, and whether a run of backticks in it is left without a partner. */
export function findCodeSpans(text: string): {spans: [number, number][]; stray: boolean} {
  const spans: [number, number][] = []
  const opening = /\\.|`+/g
  const closing = /`+/g
  let stray = false
  for (let open = opening.exec(text); open; open = opening.exec(text)) {
    if (open[0][0] === '\\') continue
    closing.lastIndex = opening.lastIndex
    let close = closing.exec(text)
    while (close && close[0] !== open[0]) close = closing.exec(text)
    if (close) {
      spans.push([open.index, closing.lastIndex])
      opening.lastIndex = closing.lastIndex
    } else stray = true
  }
  return {spans, stray}
}

/** The line with its code spans filled with `filler`. */
export function blankCode(line: string, filler = ' '): string {
  let result = ''
  for (const [start, end] of findCodeSpans(line).spans) {
    result += line.slice(result.length, start) + filler.repeat(end - start)
  }
  return result + line.slice(result.length)
}
