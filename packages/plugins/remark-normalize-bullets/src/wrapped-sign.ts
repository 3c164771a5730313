import {lineAbove, type Source, spanOf} from '@tidymark/document'
import type {List, Nodes} from 'mdast'

/**
 * Whether a list's marker is more likely a sign that a wrapped sentence has put at the start of a line:
 *
 *     The total is the base price
 *     + shipping, rounded up.
 */
export function isWrappedSign(
  list: List,
  before: Nodes | undefined,
  isNested: boolean,
  source: Source
): boolean {
  const touches = before?.position?.end.line === (list.position?.start.line ?? 0) - 1
  const original =
    list.children.length === 1 && touches && before?.type === 'paragraph' && source.find(list)
  if (!original) return false
  const above = lineAbove(original).trimEnd()
  if (/[.:!?;。：！？；][*_"”’)）]*$|^(\*\*|__).*\1$/.test(above)) return false
  // `::: note`, `{% if a %}` and `[!TIP]` are no sentences.
  if (/^(:::|!!!|\?\?\?|===|\/\/\/|\{[{%]|\[!)/.test(above)) return false
  const {start} = spanOf(list)
  const item = source.text.slice(start, start + 10)
  if (/\b(ctrl|alt|shift|cmd)\W*$/i.test(above) && item[0] === '+') return true
  // In `- Fruit` above `  * apple`, no line was long enough to wrap.
  if (isNested) return /^.{40,}[\p{L}\d,)%]$/u.test(above) && /^(\+|.\s+[\p{Ll}\d$€£(])/u.test(item)
  return /\S\s+\S|\p{Ideographic}{6}/u.test(above) && !/^[-*]\s+\p{Lu}(\p{Ll}| \p{Ll})/u.test(item)
}
