// A section as text: reading it, giving it another body, and adding one.

import {
  applyEdits,
  type Document,
  extentOf,
  generatedRanges,
  isComment,
  lineStart,
  type Original,
  type Span,
  spanOf
} from '@tidymark/document'
import {OptionError} from '@tidymark/options'
import {Failure, type Notice, quote} from '@tidymark/report'
import {
  allSections,
  findSection,
  flatten,
  footerNotices,
  isOmitted,
  lastSection,
  levelOf,
  omissionNotices,
  type Relation,
  type Section,
  speaksOfBelow,
  splitSections,
  unbalancedIn,
  versionOf
} from '@tidymark/sections'
import type {Nodes} from 'mdast'
import type {Engine} from '../create-engine.ts'
import {parseEdited} from '../edit-text.ts'
import {definitionsIn, isWithin, usedBy, withDefinitions} from './definitions.ts'
import {fitIn, tidyEdges} from './fit-text.ts'
import {type OnNotices, putText} from './put-text.ts'
import {newlyNestedRelease} from './releases.ts'

/** The whole lines of some top-level blocks, without the last line ending. */
export function spanOfBlocks({source}: Document, blocks: readonly Nodes[]): Span | undefined {
  const [first, last] = [blocks[0], blocks.at(-1)].map(
    (block) => block && extentOf(source.find(block) as Original)
  )
  return first && last && {start: lineStart(source.text, first.start), end: last.end}
}

/**
 * Some changelogs give `##` to a minor release, and `###` to a patch and to "Bug Fixes" alike. There a release ends at
 * the next one, and this returns its sections. Elsewhere it returns undefined.
 */
function partsOfRelease(section: Section): Section[] | undefined {
  if (!versionOf(section)) return
  let top = section
  while (top.parent) top = top.parent
  const all = allSections(top)
  if (new Set(all.filter(versionOf).map(({depth}) => depth)).size < 2) return
  const later = all.slice(all.indexOf(section) + 1)
  const end = later.findIndex(
    (next) => versionOf(next) || next.depth < Math.min(section.depth + 1, 3)
  )
  return [section, ...(end === -1 ? later : later.slice(0, end))]
}

function blocksOf(section: Section): Nodes[] {
  return partsOfRelease(section)?.flatMap(({blocks}) => blocks) ?? flatten(section)
}

function bodyOf(section: Section): Nodes[] {
  const blocks = blocksOf(section)
  return blocks.slice(blocks.indexOf(section.heading as Nodes) + 1)
}

/** The highest level that a heading in the body may have. */
function innerLevel(section: Section): number {
  return partsOfRelease(section) ? Math.min(section.depth + 1, 3) : section.depth + 1
}

/** A section with its subsections, as typed. The definitions that it uses from elsewhere stand under it. `branch` goes by levels alone, as moves do. */
export function sectionText(
  document: Document,
  section: Section,
  part: 'body' | 'whole' | 'branch'
): string {
  const blocks =
    part === 'body' ? bodyOf(section) : part === 'whole' ? blocksOf(section) : flatten(section)
  const span = spanOfBlocks(document, blocks)
  if (!span) return ''
  const {text, eol} = document.source
  const elsewhere = usedBy(blocks, definitionsIn(document)).filter(
    (definition) => !isWithin(definition, span)
  )
  return withDefinitions(text.slice(span.start, span.end), elsewhere, eol)
}

/** The note on the page's footer, if a section reaches up to that. */
export function footerUnder({tree}: Document, section: Section): Notice[] {
  const model = splitSections(tree)
  return blocksOf(section).includes(lastSection(model).heading as Nodes) ? footerNotices(model) : []
}

/** It throws a `Failure` if the rest of the page would read otherwise. */
export function setBody(
  engine: Engine,
  typed: Document,
  section: Section,
  markdown: string,
  onNotices: OnNotices
): Document {
  const {eol} = typed.source
  if (tidyEdges(markdown, eol) === tidyEdges(sectionText(typed, section, 'body'), eol)) return typed
  const old = bodyOf(section)
  const container = unbalancedIn(typed.tree)(old)
  if (container)
    throw new Failure(
      `The body stays, because ${container} spans sections. Close it in the section.`
    )
  const headingEnd = spanOfBlocks(typed, [section.heading as Nodes])?.end as number
  const span = spanOfBlocks(typed, old)
  const hidden = old.find(
    (block) =>
      block.type === 'html' &&
      !levelOf(block) &&
      Number(/^\s*<h([1-6])\b/i.exec(block.value)?.[1]) <= section.depth &&
      !markdown.includes(block.value.split(/[\r\n]/, 1)[0] as string)
  )
  if (hidden)
    throw new Failure(
      `The body stays, because the HTML heading on line ${hidden.position?.start.line} would go with it. Put a blank line under that heading, so that it starts a section.`
    )
  const given = fitIn(engine, typed, markdown, span, innerLevel(section))
  const text = withoutTail(typed, given, span?.end ?? headingEnd)
  const edit =
    span && text
      ? {...span, text}
      : {start: headingEnd, end: span?.end ?? headingEnd, text: text && eol + eol + text}
  const result = putText(engine, typed, edit, onNotices)
  // A body that is given with the footer keeps it.
  if (text === given) onNotices(footerUnder(typed, section))
  return result
}

/** A comment or a footer that an earlier run put at the end of the file belongs to no section, and must not come twice. */
function withoutTail({tree, source}: Document, text: string, end: number): string {
  const {tail} = splitSections(tree)
  const start = tail[0] ? spanOf(tail[0]).start : -1
  if (start < end || source.text.slice(end, start).trim()) return text
  const repeated = tail
    .map((block) => source.text.slice(start, spanOf(block).end))
    .findLast((typed) => `\n${text}`.endsWith(`\n${typed}`))
  return repeated ? text.slice(0, -repeated.length).trimEnd() : text
}

/** Add to the end of a section's body. New items go on with a list that it ends in. */
export function appendToBody(
  engine: Engine,
  typed: Document,
  section: Section,
  markdown: string,
  onNotices: OnNotices
): Document {
  const {text: all, eol} = typed.source
  const last = blocksOf(section).findLast(
    ({type}) => !/^(footnoteD|d)efinition$/.test(type)
  ) as Nodes
  const given = fitIn(engine, typed, markdown, undefined, innerLevel(section))
  const {end} = spanOfBlocks(typed, [last]) as Span
  const markerAt = (source: string, offset: number): string | undefined =>
    /^\d*([-+*.)]) /.exec(source.slice(offset, offset + 12))?.[1]
  const marker = last.type === 'list' ? markerAt(all, spanOf(last).start) : undefined
  const isBullets = /[-+*]/.test(marker ?? '') && /[-+*]/.test(markerAt(given, 0) ?? '')
  // Another bullet would start another list.
  const [list] = isBullets ? parseEdited(engine, typed, given).tree.children : []
  const items = list?.type === 'list' ? list.children.map((item) => spanOf(item).start) : []
  const text = applyEdits(
    given,
    items.map((start) => ({start, end: start + 1, text: marker as string}))
  )
  const goesOn = last.type === 'list' && !last.spread && marker === (markerAt(text, 0) ?? '')
  return text
    ? putText(engine, typed, {start: end, end, text: (goesOn ? eol : eol + eol) + text}, onNotices)
    : typed
}

export type SectionPlace = Partial<Record<Relation, string | undefined>>

/** `markdown` starts with the heading, at the level that the section is to have. */
export function insertSection(
  engine: Engine,
  typed: Document,
  markdown: string,
  place: SectionPlace,
  onNotices: OnNotices
): Document {
  const [given, second] = Object.entries(place).filter(([, name]) => name !== undefined)
  if (!given || second || !/^(before|after|under)$/.test(given[0]) || typeof given[1] !== 'string')
    throw new OptionError(
      'Expected exactly one of `before`, `after` and `under`, with the name of a section.'
    )
  return insertAt(
    engine,
    typed,
    markdown,
    given[0] as Relation,
    findSection(splitSections(typed.tree), given[1]),
    onNotices
  )
}

/** Under the document itself, a section may have any level. */
export function insertAt(
  engine: Engine,
  typed: Document,
  markdown: string,
  relation: Relation,
  target: Section,
  onNotices: OnNotices
): Document {
  const {eol} = typed.source
  const level = target.depth + Number(relation === 'under')
  const text = fitIn(engine, typed, markdown, undefined, level)
  const {document} = splitSections(parseEdited(engine, typed, text).tree)
  const [first] = document.children
  if (!first || document.blocks.length > 0)
    throw new Failure(
      `Unexpected text for a new section, expected it to start with a heading such as \`${'#'.repeat(level)} Title\`.`
    )
  const deepest =
    relation === 'under' ? (target.children.at(-1)?.depth ?? (target.heading ? level : 6)) : level
  if (first.depth > deepest)
    throw new Failure(
      `Unexpected heading of level ${first.depth} ${relation} ${quote(target.title)}, expected level ${level}.`
    )
  const span = spanOfBlocks(typed, blocksBeside(typed, relation, target))
  const at = (relation === 'before' ? span?.start : span?.end) ?? 0
  if (generatedRanges(typed.source).some(({start, end}) => start < at && at < end))
    throw new Failure(
      `The new section would stand in text that another tool generates, and be overwritten. Choose another place.`
    )
  // Where rules divide the sections, the new one gets its own.
  const [rule] = (relation === 'under' ? target : target.parent)?.rules ?? []
  const gap =
    eol +
    eol +
    (rule ? typed.source.text.slice(spanOf(rule).start, spanOf(rule).end) + eol + eol : '')
  const isTouched =
    relation === 'before' &&
    /[^\r\n][ \t]*(\r\n?|\n)$/.test(typed.source.text.slice(Math.max(0, at - 200), at))
  const before = relation === 'before' || !span
  const result = putText(
    engine,
    typed,
    {
      start: at,
      end: at,
      text: before ? (isTouched ? eol : '') + text + gap : gap + text
    },
    onNotices
  )
  const count = ({tree}: Document): number => allSections(splitSections(tree).document).length
  if (count(result) !== count(typed) + allSections(document).length - 1)
    throw new Failure(
      'The new section would not read as one, so nothing is changed. Is a fence or a comment above it left open?'
    )
  const nesting = relation === 'under' && target.heading && newlyNestedRelease(typed, result)
  if (nesting) throw new Failure(nesting)
  const parent = relation === 'under' ? target : (target.parent as Section)
  onNotices(
    omissionNotices(
      {...first, heading: parent.heading},
      isOmitted(first),
      isOmitted(first) || isOmitted(parent)
    )
  )
  if (relation !== 'before') onNotices(footerUnder(typed, target))
  return result
}

/** The blocks of `target` that a new section goes before or after. */
function blocksBeside({tree}: Document, relation: Relation, target: Section): Nodes[] {
  const blocks = relation === 'under' ? flatten(target) : blocksOf(target)
  const isMarkup = ({type}: Nodes): boolean => /^(html|comment|mdxFlowExpression)$/.test(type)
  if (relation === 'before') {
    // `<!-- release notes start -->` stays above all releases.
    const lead = blocks.slice(0, blocks.indexOf(target.heading as Nodes))
    const isMarker = (block: Nodes): boolean =>
      isComment(block) &&
      !speaksOfBelow(block) &&
      'value' in block &&
      /\b(start|begin|next|insert\w*|marker|placeholder|below)\b/i.test(
        block.value.replaceAll('_', ' ')
      )
    return blocks.slice(lead.findLastIndex(isMarker) + 1)
  }
  // A `<details>` at the end of a section wraps the next one.
  const unbalanced = unbalancedIn(tree)
  for (let end = blocks.length; end > 0; end--) {
    if (!unbalanced(blocks.slice(0, end))) return blocks.slice(0, end)
    if (!isMarkup(blocks[end - 1] as Nodes)) break
  }
  if (blocks.length === 0) return blocks
  throw new Failure(
    `The place ${relation} ${quote(target.title)} is unclear, because ${unbalanced(blocks)} spans sections. Insert before the next section, or close it.`
  )
}
