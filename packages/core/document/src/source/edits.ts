import type {Edit, Fix} from '@tidymark/report'

/** The text with the edits made. They may come in any order, and must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const bom = Number(text.startsWith('\uFEFF'))
  let result = ''
  let from = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (bom + edit.start < from) throw new Error('Two edits overlap.')
    result += text.slice(from, bom + edit.start) + edit.text
    from = bom + edit.end
  }
  return result + text.slice(from)
}

/** The edits of those fixes that do not reach into an earlier fix. */
export function editsOfFixes(fixes: readonly Fix[]): Edit[] {
  const taken: Edit[] = []
  const startOf = ({edits}: Fix): number => edits[0]?.start ?? 0
  for (const fix of fixes.toSorted((a, b) => startOf(a) - startOf(b))) {
    const last = taken.at(-1)
    if (!last || (startOf(fix) >= last.end && startOf(fix) > last.start))
      for (const edit of fix.edits) taken.push(edit)
  }
  return taken
}

/** An edit without what its old and new text have in common at both ends. `text` has no byte-order mark. */
export function trimEdit(text: string, {start, end, text: fresh}: Edit): Edit {
  const most = Math.min(end - start, fresh.length)
  let head = 0
  let tail = 0
  while (head < most && text[start + head] === fresh[head]) head++
  while (tail < most - head && text[end - 1 - tail] === fresh.at(-1 - tail)) tail++
  // No edit ends inside an emoji or a CRLF.
  if (head > 0 && /[\uD800-\uDBFF\r]/.test(fresh.charAt(head - 1))) head--
  if (tail > 0 && /[\uDC00-\uDFFF\n]/.test(text.charAt(end - tail))) tail--
  return {start: start + head, end: end - tail, text: fresh.slice(head, fresh.length - tail)}
}
