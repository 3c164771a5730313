// What one part of a page gets from another through its site's engine, and a moved section cannot take along.

import {blankCode, type Document, type Span, spanOf} from '@tidymark/document'
import {accessOf} from '@tidymark/files/access'
import {findIncludes, pageOf, positionOf, Resolver} from '@tidymark/links'
import {type Notice, quote} from '@tidymark/report'
import {definitionsIn, typedLabel} from './definitions.ts'

/** `start` is where the page has it. `line` is how another page would get it too. */
interface Supply {
  start: number
  line: string
}

type Prose = {start: number; text: string}[]

const definitionLine = /^ {0,3}\[([^[\]\n]+)\]:[ \t].*/gm
const labelUse = /\[([^[\]\n]+)\](?![(:]|\[[^\]])/g
const assignment = /\{%-?\s*(?:assign|capture)\s+([\w-]+).*/g
const tag = /\{\{.*?\}\}|\{%.*?%\}/g
const ownFrontMatter = /(?<![\w.])(?:page\.(?!url\b)|\$frontmatter\b)/

/** A warning for the first use of each definition or variable that `section` is parted from, on its way to `target`. */
export function partedUses(document: Document, section: Span, target: Document): Notice[] {
  const {source} = document
  const isMoving = (offset: number): boolean => section.start <= offset && offset < section.end
  const isParted = (use: number, supply: Supply | undefined): boolean =>
    supply !== undefined &&
    isMoving(use) !== isMoving(supply.start) &&
    !(isMoving(use) && target.source.text.includes(supply.line))
  const notices = new Map<string, Notice>()
  const warn = (start: number, typed: string, cause: string): void => {
    if (notices.has(typed)) return
    notices.set(typed, {
      ruleId: 'broken-link',
      severity: 'warning',
      place: positionOf({start, end: start + typed.length}, source),
      reason: `${quote(typed)} ${cause}`
    })
  }

  const prose = proseOf(document)
  const definitions = unseenDefinitions(document, prose)
  for (const {start, text} of prose)
    for (const {0: typed, 1: label, index} of text.matchAll(labelUse)) {
      const supply = definitions.get(typedLabel(label))
      if (isParted(start + index, supply))
        warn(
          start + index,
          typed,
          `will be in another page than its definition. Copy ${quote(supply?.line ?? '')} there.`
        )
    }

  if (!source.flavor.templates) return [...notices.values()]
  const variables = new Map<string, Supply>()
  const tags = prose.flatMap(({start, text}) => {
    for (const {0: line, 1: name = '', index} of text.matchAll(assignment))
      if (!variables.has(name)) variables.set(name, {start: start + index, line})
    return Array.from(text.matchAll(tag), ({0: typed, index}) => ({start: start + index, typed}))
  })
  for (const {start, typed} of tags) {
    const code = typed.replace(/"[^"]*"|'[^']*'/g, '')
    if (
      isMoving(start) &&
      ownFrontMatter.test(code) &&
      !/^\{[{%][<%-]?\s*(link|include|#)/.test(typed)
    )
      warn(start, typed, "will read the other page's front matter. Copy the key there.")
    else if (code.match(/(?<![\w.-])[\w-]+/g)?.some((name) => isParted(start, variables.get(name))))
      warn(
        start,
        typed,
        'will be in another page than the tag that sets its variable. Copy that tag there.'
      )
  }
  return [...notices.values()]
}

/** The text of each block that is no code, with spaces for its code spans. */
function proseOf({blocks, source}: Document): Prose {
  return blocks.flatMap(({node, type}) => {
    const {start, end} = spanOf(node)
    return /^(paragraph|heading|table|html)$/.test(type)
      ? {start, text: blankCode(source.text.slice(start, end))}
      : []
  })
}

/** Those that the parser does not see: `[a]: {{ site.baseurl }}/a`, and the definitions in included files. */
function unseenDefinitions(document: Document, prose: Prose): Map<string, Supply> {
  const {blocks, source, file} = document
  const found = new Map<string, Supply>()
  for (const {start, text} of prose)
    for (const {0: line, 1: label, index} of text.matchAll(definitionLine))
      found.set(typedLabel(label), {start: start + index, line})

  const page = pageOf(source, file.cwd)
  const access = accessOf(source.run)
  const disk = access.openDisk?.(page.path, file.cwd, access)
  const resolver = new Resolver()
  for (const link of findIncludes(blocks, source, source.flavor)) {
    const included = link.include?.brings !== 'code' && resolver.resolve(link, page, disk)
    if (!link.include || !included || included.kind !== 'file') continue
    const {start} = link.include
    const line = /.*/.exec(source.text.slice(source.text.lastIndexOf('\n', start) + 1))?.[0] ?? ''
    for (const [, label] of disk?.read(included.path)?.matchAll(definitionLine) ?? [])
      found.set(typedLabel(label), {start, line})
  }
  for (const {label} of definitionsIn(document)) found.delete(label)
  return found
}
