export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

/** How many lines differ. It takes one pass, where a diff of a large table could take minutes. */
export function countChangedLines(before: string, after: string): number {
  const inPlace = countInPlace(before, after)
  if (inPlace !== undefined) return inPlace
  const [old, fresh] = [splitLines(before), splitLines(after)]
  const left = new Map<string, number>()
  for (const line of old) left.set(line, (left.get(line) ?? 0) + 1)
  let kept = 0
  for (const line of fresh) {
    const count = left.get(line)
    if (!count) continue
    left.set(line, count - 1)
    kept++
  }
  return Math.max(old.length, fresh.length) - kept
}

/** Line against line; or nothing, where one text has more of them. */
function countInPlace(before: string, after: string): number | undefined {
  let count = 0
  let from = 0
  let to = 0
  while (from < before.length && to < after.length) {
    const fromEnd = before.indexOf('\n', from) + 1 || before.length
    const toEnd = after.indexOf('\n', to) + 1 || after.length
    if (fromEnd - from !== toEnd - to || before.slice(from, fromEnd) !== after.slice(to, toEnd))
      count++
    from = fromEnd
    to = toEnd
  }
  return from === before.length && to === after.length ? count : undefined
}
