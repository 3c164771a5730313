// Definitions and abbreviations hold for a whole page, so a section can read otherwise in another page.

import {childrenOf, type Document, type Span} from '@tidymark/document'
import {Failure, type Notice} from '@tidymark/report'
import type {Nodes} from 'mdast'
import {definitionsIn, isWithin, labelsUsedBy} from './definitions.ts'

const labelsIn = (node: Nodes): string[] => [
  ...labelsUsedBy(node),
  ...childrenOf(node).flatMap(labelsIn)
]

function references(document: Document): string[] {
  const defined = new Set(definitionsIn(document).map(({label}) => label))
  return labelsIn(document.tree).filter((label) => defined.has(label))
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length

/**
 * Throws a `Failure` if text such as `arr[i]` is a link in `joined`, which is `target` with the section.
 * `section` is the section alone, and `span` is its place in `origin`.
 */
export function refuseNewLinks(
  origin: Document,
  span: Span,
  section: Document,
  target: Document,
  joined: Document
): void {
  const [inSection = [], inTarget = [], inJoined = []] = [section, target, joined].map(references)
  const count = (labels: string[], label: string): number =>
    labels.filter((one) => one === label).length
  const defines = (document: Document, label: string): boolean =>
    definitionsIn(document).some((definition) => definition.label === label)
  const label = [...new Set(inJoined)].find(
    (one) =>
      count(inJoined, one) > count(inSection, one) + count(inTarget, one) &&
      defines(section, one) !== defines(target, one)
  )
  if (label === undefined) return
  const isInSection = defines(target, label)
  const {text} = (isInSection ? origin : target).source
  const line = lineAt(text, text.toLowerCase().indexOf(`[${label}]`, isInSection ? span.start : 0))
  const [holder, definer] = isInSection
    ? ['the section', 'the other page']
    : ['the other page', 'the section']
  throw new Failure(
    `The text \`[${label}]\` in ${holder}, on line ${line}, would become a link, because ${definer} has a definition with that label. Write \`\\[${label}]\`, or give the definition another label.`
  )
}

/** About each `*[HTML]: …` that the section at `span` is parted from, or that the section takes from the rest. */
export function partedAbbreviations(
  {source: {text}}: Document,
  span: Span,
  target: Document
): Notice[] {
  const abbreviation = /^\*\[([^\]\n]+)\] ?:.*/gm
  const [inside = '', outside = ''] = [
    text.slice(span.start, span.end),
    text.slice(0, span.start) + text.slice(span.end)
  ].map((part) => part.replace(abbreviation, ''))
  return Array.from(text.matchAll(abbreviation)).flatMap(({1: word = '', index}): Notice | [] => {
    const leaves = isWithin({start: index, end: index}, span)
    const use = new RegExp(String.raw`(?<!\w)${word.replace(/\W/g, '\\$&')}(?!\w)`)
    if (
      !use.test(leaves ? outside : inside) ||
      (!leaves && target.source.text.includes(`*[${word}]`))
    )
      return []
    const reason = leaves
      ? `The abbreviation \`*[${word}]\` leaves with the section, and this page still uses it. Copy it back.`
      : `The abbreviation \`*[${word}]\` stays here, and the section uses it. Copy it to the other page.`
    return {
      ruleId: 'left-behind',
      severity: 'warning',
      place: {line: lineAt(text, index), column: 1},
      reason
    }
  })
}
