// A section as text: reading it, giving it another body, and adding one.

import {OptionError} from '@tidymark/options'
import type {Relation} from '@tidymark/outline'
import {type Edit, Failure, quote} from '@tidymark/report'
import type {Section} from '@tidymark/sections'
import {allSections, findSection, flatten, splitSections, unbalancedIn} from '@tidymark/sections'
import {applyEdits, extentOf, lineStart, type Original, type Span, spanOf} from '@tidymark/source'
import type {Document} from '@tidymark/steps'
import type {Nodes} from 'mdast'
import type {Engine} from '../create-engine.ts'
import {editAndTidy} from '../edit-and-tidy.ts'
import {parseEdited} from '../edit-text.ts'
import {definitionsIn, isSameDefinition, isWithin, usedBy, withDefinitions} from './definitions.ts'

/** The whole lines of some top-level blocks, without the last line ending. */
export function spanOfBlocks({source}: Document, blocks: readonly Nodes[]): Span | undefined {
  const [first, last] = [blocks[0], blocks.at(-1)].map(
    (block) => block && extentOf(source.find(block) as Original)
  )
  return first && last && {start: lineStart(source.text, first.start), end: last.end}
}

function bodyOf(section: Section): Nodes[] {
  const blocks: Nodes[] = flatten(section)
  return blocks.slice(blocks.indexOf(section.heading as Nodes) + 1)
}

/** A section with its subsections, as typed. The definitions that it uses from elsewhere stand under it. */
export function sectionText(document: Document, section: Section, part: 'body' | 'whole'): string {
  const blocks = part === 'body' ? bodyOf(section) : flatten(section)
  const span = spanOfBlocks(document, blocks)
  if (!span) return ''
  const {text, eol} = document.source
  const elsewhere = usedBy(blocks, definitionsIn(document)).filter(
    (definition) => !isWithin(definition, span)
  )
  return withDefinitions(text.slice(span.start, span.end), elsewhere, eol)
}

/** Markdown from a script, with the file's line endings and no blank lines around it. */
function tidyEdges(markdown: string, eol: string): string {
  return markdown
    .replace(/^\uFEFF?(?:[ \t]*(?:\r\n?|\n))*/, '')
    .replace(/(?:(?:\r\n?|\n)[ \t]*)*$|^\s*$/, '')
    .replace(/\r\n?|\n/g, eol)
}

/** It throws a `Failure` if the rest of the page would read otherwise. */
export function setBody(
  engine: Engine,
  typed: Document,
  section: Section,
  markdown: string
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
  const text = fitIn(engine, typed, markdown, span, section.depth + 1)
  const edit =
    span && text
      ? {...span, text}
      : {start: headingEnd, end: span?.end ?? headingEnd, text: text && eol + eol + text}
  return finish(engine, typed, edit)
}

/** Add to the end of a section's body. New items go on with a list that it ends in. */
export function appendToBody(
  engine: Engine,
  typed: Document,
  section: Section,
  markdown: string
): Document {
  const {text: all, eol} = typed.source
  const last = flatten(section).at(-1) as Nodes
  const text = fitIn(engine, typed, markdown, undefined, section.depth + 1)
  const {end} = spanOfBlocks(typed, [last]) as Span
  const markerAt = (source: string, offset: number): string | undefined =>
    /^\d*([-+*.)]) /.exec(source.slice(offset, offset + 12))?.[1]
  const goesOn =
    last.type === 'list' &&
    !last.spread &&
    markerAt(all, spanOf(last).start) === (markerAt(text, 0) ?? '')
  return text
    ? finish(engine, typed, {start: end, end, text: (goesOn ? eol : eol + eol) + text})
    : typed
}

export type SectionPlace = Partial<Record<Relation, string | undefined>>

/** `markdown` starts with the heading, at the level that the section is to have. */
export function insertSection(
  engine: Engine,
  typed: Document,
  markdown: string,
  place: SectionPlace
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
    findSection(splitSections(typed.tree), given[1])
  )
}

/** Under the document itself, a section may have any level. */
export function insertAt(
  engine: Engine,
  typed: Document,
  markdown: string,
  relation: Relation,
  target: Section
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
  const span = spanOfBlocks(typed, flatten(target))
  const at = (relation === 'before' ? span?.start : span?.end) ?? 0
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
  const result = finish(engine, typed, {
    start: at,
    end: at,
    text: before ? (isTouched ? eol : '') + text + gap : gap + text
  })
  const count = ({tree}: Document): number => allSections(splitSections(tree).document).length
  if (count(result) !== count(typed) + allSections(document).length - 1)
    throw new Failure(
      'The new section would not read as one, so nothing is changed. Is a fence or a comment above it left open?'
    )
  return result
}

/** New text, made fit to replace `span` or to be added. Its headings must be of `level` or deeper. */
function fitIn(
  engine: Engine,
  typed: Document,
  markdown: string,
  span: Span | undefined,
  level: number
): string {
  const {eol} = typed.source
  const given = tidyEdges(markdown, eol)
  // So that `---` on the first line is a rule, and no front matter.
  const lead = `Start${eol}${eol}`
  const part = parseEdited(engine, typed, `${lead}${given}${eol}${eol}End`)
  const end = part.tree.children.at(-1)
  const open =
    end?.type === 'paragraph' && spanOf(end).start === part.source.text.length - 3
      ? unbalancedIn(part.tree)(part.tree.children)
      : 'a fence, a comment or a tag'
  if (open)
    throw new Failure(
      `Unexpected text in which ${open} is left open, so it would swallow the rest of the page. Close it.`
    )
  const high = allSections(splitSections(part.tree).document).find(
    ({heading, depth}) => heading && depth < level
  )
  if (high)
    throw new Failure(
      `Unexpected heading ${quote(high.title)} of level ${high.depth}, expected level ${level} or deeper. It would take in the sections after it.`
    )

  const all = definitionsIn(typed)
  const staying = all.filter((definition) => !(span && isWithin(definition, span)))
  const added = definitionsIn(part)
  const repeats = added.filter((definition) => {
    const known = staying.find(({label}) => label === definition.label)
    if (known && !isSameDefinition(known, definition))
      throw new Failure(
        `Unexpected definition of \`[${definition.label}]\`: the page has another, on line ${known.node.position?.start.line}. Give one of them another label.`
      )
    return known && part.tree.children.some((child) => child === definition.node)
  })
  const withoutRepeats = repeats.reduceRight(
    (text, definition) => applyEdits(text, [lineOf(text, definition)]),
    part.source.text
  )
  const rest = typed.tree.children.filter((block) => !(span && isWithin(spanOf(block), span)))
  const rescued = usedBy(rest, all).filter(
    (definition) =>
      !staying.includes(definition) && !added.some(({label}) => label === definition.label)
  )
  return withDefinitions(
    tidyEdges(withoutRepeats.slice('Start'.length, -'End'.length), eol),
    rescued,
    eol
  )
}

/** The edit that takes a block away with its line, and with the blank lines above it if it stands alone. */
export function lineOf(text: string, {start, end}: Span): Edit {
  const [below = ''] = /^[ \t]*(?:\r\n?|\n)(?=[ \t]*[^\s])/.exec(text.slice(end, end + 200)) ?? []
  if (below) return {start, end: end + below.length, text: ''}
  return {start: text.slice(0, start).trimEnd().length, end, text: ''}
}

/** The block under new text needs a blank line, or it could become part of that text. */
function finish(engine: Engine, typed: Document, edit: Edit): Document {
  const {text, eol} = typed.source
  const isTouched =
    edit.text &&
    !/[\r\n]$/.test(edit.text) &&
    /^(\r\n?|\n)[ \t]*\S/.test(text.slice(edit.end, edit.end + 200))
  return editAndTidy(engine, typed, [isTouched ? {...edit, text: edit.text + eol} : edit])
}
