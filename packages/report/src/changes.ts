import type {StructuredPatchHunk as Hunk} from 'diff'

const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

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

/** A unified diff that `git apply` accepts. */
export async function unifiedDiff(path: string, before: string, after: string): Promise<string> {
  const {formatPatch, OMIT_HEADERS, structuredPatch} = await import('diff')
  // The search for the shortest diff is quadratic in the changed lines.
  const patch = structuredPatch('', '', before, after, '', '', {context: 3, maxEditLength: 4000})
  const hunks = patch?.hunks ?? [wholeFile(splitLines(before), splitLines(after))]
  // Its own headers would spell `文` in octal, and lack the tab that `patch` needs after a name with spaces.
  const body = formatPatch({hunks} as never, OMIT_HEADERS)
  return `--- ${gitName(`a/${path}`)}\n+++ ${gitName(`b/${path}`)}\n${body}`
}

function wholeFile(old: string[], fresh: string[]): Hunk {
  const mark = (sign: string, lines: string[]): string[] =>
    lines.map(
      (line) =>
        sign + (line.endsWith('\n') ? line.slice(0, -1) : `${line}\n\\ No newline at end of file`)
    )
  const lines = [...mark('-', old), ...mark('+', fresh)]
  return {oldStart: 1, oldLines: old.length, newStart: 1, newLines: fresh.length, lines}
}

/** Git ends a name that has spaces with a tab, and quotes one that has stranger characters. */
function gitName(name: string): string {
  const escaped = name
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~\u0080-\uFFFF]/g, (own) => `\\${own.charCodeAt(0).toString(8).padStart(3, '0')}`)
  if (escaped !== name) return `"${escaped}"`
  return name.includes(' ') ? `${name}\t` : name
}
