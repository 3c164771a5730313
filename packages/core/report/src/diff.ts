import {formatPatch, type StructuredPatchHunk as Hunk, OMIT_HEADERS, structuredPatch} from 'diff'
import {splitLines} from './changes.ts'

/** A unified diff that `git apply` accepts. A new file has no `oldPath`. */
export function unifiedDiff(
  oldPath: string | undefined,
  path: string,
  before: string,
  after: string
): string {
  // The search for the shortest diff is quadratic in the changed lines.
  const patch = structuredPatch('', '', before, after, '', '', {context: 3, maxEditLength: 4000})
  const hunks = patch?.hunks ?? [wholeFile(splitLines(before), splitLines(after))]
  // Its own headers would spell `文` in octal, and lack the tab that `patch` needs after a name with spaces.
  const body = formatPatch(
    {oldFileName: '', newFileName: '', oldHeader: '', newHeader: '', hunks},
    OMIT_HEADERS
  )
  return `--- ${oldPath === undefined ? '/dev/null' : gitName(`a/${oldPath}`)}\n+++ ${gitName(`b/${path}`)}\n${body}`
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
export function gitName(name: string): string {
  const escaped = name
    .replace(/["\\]/g, '\\$&')
    .replace(
      /[^ -~\u0080-\uFFFF]/g,
      (control) => `\\${control.charCodeAt(0).toString(8).padStart(3, '0')}`
    )
  if (escaped !== name) return `"${escaped}"`
  return name.includes(' ') ? `${name}\t` : name
}
