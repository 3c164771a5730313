// What other tools write, and would write again over any change of ours.
import {spanAt} from '../source/spans.ts'
import type {Opener, Range} from './range.ts'
import type {Scan} from './scan.ts'

const comment = (text: string): string => String.raw`(?:<!--+|\{/\*)\s*(?:${text})\s*(?:-+->|\*/\})`
const rest = String.raw`(?:\s(?:(?!-->|\*/)[\s\S]){0,1000})?`

const regions = [
  ['BEGIN_TF_DOCS', 'END_TF_DOCS'],
  [
    'BEGINNING OF PRE-COMMIT-(?:TERRAFORM|OPENTOFU) DOCS HOOK',
    'END OF PRE-COMMIT-(?:TERRAFORM|OPENTOFU) DOCS HOOK'
  ],
  [`AUTO-GENERATED-CONTENT:START${rest}`, `AUTO-GENERATED-CONTENT:END${rest}`],
  [`doc-gen${rest}`, 'end-doc-gen'],
  [`docs${rest}`, '/docs'],
  [`START doctoc${rest}`, `END doctoc${rest}`],
  ['toc', 'tocstop|/toc'],
  ['toc:start', 'toc:end'],
  [`ALL-CONTRIBUTORS-(?:LIST|BADGE):START${rest}`, 'ALL-CONTRIBUTORS-(?:LIST|BADGE):END']
].map(([start = '', end = '']) => ({
  start: new RegExp(comment(start), 'iy'),
  end: new RegExp(comment(end), 'gi')
}))

export const generatedRegion: Opener = {
  sign: /<!--|\{\/\*/,
  find(scan, start) {
    const region = regions.find((candidate) => scan.matchAt(candidate.start, start))
    const end = region && scan.next(region.end, start + 4)?.end
    return end === undefined ? undefined : {start, end, kind: 'opaque', isGenerated: true}
  }
}

const claims =
  /@generated\b|\bdo(?: not|n't) (?:manually )?(?:edit|modify)\b|^\W*(?:auto-?|code |automatically )?generated (?:by|from|with|using)\b|\bthis (?:file|page|document|readme)\b.{0,20}\b(?:auto-?)?generated\b/im
const aboutPart = /\b(section|below|above|between|region|block|table|list|line|start|begin)/i
/** As helm-docs, cobra and TypeDoc sign a page. */
const signature =
  /^[\W_]*(?:auto[- ]?generated (?:by|from)|generated (?:by|using|with) \[|this (?:file|page|document|readme) (?:was|is) (?:auto(?:matically)?[- ]?)?generated|(?:code )?generated .*DO NOT EDIT|DO NOT EDIT\b)/i
const remarks = /<!--[\s\S]*?-->|\{\/\*[\s\S]*?\*\/\}|^\[(?:\/\/|comment)\]:.*/gm

/** All of a text, if a comment at its start or end, or its first or last line, says that a tool makes it. */
export function generatedFile(scan: Scan, from: number): Range | undefined {
  const {text} = scan
  const isCode = (offset: number): boolean =>
    spanAt(scan.leaves, offset)?.type === 'code' || scan.isInCodeSpan(offset)
  const matter = /^(---|\+\+\+)\n[\s\S]{0,5000}?\n\1\n/.exec(text)?.[0] ?? ''
  const head = text.slice(matter.length, matter.length + 2000)
  const tailStart = Math.max(matter.length, text.length - 500)
  // A comment further down is about what stands around it.
  const leading =
    /^(?:\s|<!--[\s\S]*?-->|\{\/\*[\s\S]*?\*\/\}|\[(?:\/\/|comment)\]:.*|# .*)*/.exec(head)?.[0] ??
    ''
  const last = text.slice(tailStart).trimEnd().split('\n').at(-1) ?? ''
  const comments = [
    ...(matter.match(/^#.*/gm) ?? []),
    ...(leading.match(remarks) ?? []),
    ...(last.match(remarks) ?? [])
  ]
  const first = head.slice(leading.length).split('\n', 1)[0] ?? ''
  const isMarked =
    comments.some(
      (remark) =>
        claims.test(remark) && (!aboutPart.test(remark) || /@generated|this file/i.test(remark))
    ) ||
    (signature.test(first) && !aboutPart.test(first) && !isCode(matter.length + leading.length)) ||
    (signature.test(last) && !isCode(text.lastIndexOf(last) + last.length - 1))
  return isMarked && from < text.length
    ? {start: from, end: text.length, kind: 'opaque', isGenerated: true}
    : undefined
}
