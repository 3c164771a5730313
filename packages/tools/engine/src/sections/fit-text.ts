// Markdown from a script, made fit to go into a document.

import {applyEdits, type Document, type Span, spanOf} from '@tidymark/document'
import {type Edit, Failure, quote} from '@tidymark/report'
import {allSections, isModule, splitSections, unbalancedIn} from '@tidymark/sections'
import type {Engine} from '../create-engine.ts'
import {parseEdited} from '../edit-text.ts'
import {definitionsIn, isSameDefinition, isWithin, usedBy, withDefinitions} from './definitions.ts'

/** Markdown from a script, with the file's line endings and no blank lines around it. */
export function tidyEdges(markdown: string, eol: string): string {
  return markdown
    .replace(/^\uFEFF?(?:[ \t]*(?:\r\n?|\n))*/, '')
    .replace(/(?:(?:\r\n?|\n)[ \t]*)*$|^\s*$/, '')
    .replace(/\r\n?|\n/g, eol)
}

/** New text, made fit to replace `span` or to be added. Its headings must be of `level` or deeper. */
export function fitIn(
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
  const text = tidyEdges(withoutRepeats.slice('Start'.length, -'End'.length), eol)
  const lost = all.filter(
    (definition) =>
      !staying.includes(definition) && !added.some(({label}) => label === definition.label)
  )
  // Only beside its definition is `[a]` a link.
  const withLost =
    lost.length > 0
      ? parseEdited(engine, typed, lead + withDefinitions(text, lost, eol)).tree.children
      : []
  const users = withLost.filter((block) => spanOf(block).start < lead.length + text.length)
  const rescued = usedBy([...rest, ...users], all).filter((definition) => lost.includes(definition))
  // Other sections of MDX may need what this one imports.
  const modules = typed.tree.children
    .filter((block) => isModule(block) && !rest.includes(block))
    .map((block) => typed.source.text.slice(spanOf(block).start, spanOf(block).end).trimEnd())
  const keepsModules = !part.tree.children.some(isModule)
  return withDefinitions(
    [...(keepsModules ? modules : []), text].filter(Boolean).join(eol + eol),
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
