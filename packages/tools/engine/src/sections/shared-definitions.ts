// The definitions of a section that goes to another page: those which that page has too, and those which stay behind unused.

import {applyEdits, type Document} from '@tidymark/document'
import {accessOf} from '@tidymark/files/access'
import {findLinks, futureDisk, pageOf} from '@tidymark/links'
import type {Engine} from '../create-engine.ts'
import {editText, parseEdited} from '../edit-text.ts'
import type {Relocation} from '../relink.ts'
import {type Definition, definitionsIn, usedBy} from './definitions.ts'
import {lineOf} from './fit-text.ts'

export type IsSame = (definition: Definition, known: Definition) => boolean

/** `section` with the spelling that `target` has for each definition that is the same there. */
export function spelledAsIn(
  engine: Engine,
  section: Document,
  target: Document,
  isSame: IsSame
): Document {
  const inTarget = definitionsIn(target)
  const edits = definitionsIn(section).flatMap((definition) => {
    const known = inTarget.find(({label}) => label === definition.label)
    const {start, end} = definition
    return known && isSame(definition, known) ? {start, end, text: known.text} : []
  })
  return edits.length > 0
    ? parseEdited(engine, section, applyEdits(section.source.text, edits))
    : section
}

/** `a.md`, `./a.md` and `/a.md` may be one file. The links of `section` count from `target` already. */
export function byDestination(
  section: Document,
  target: Document,
  {moves, later}: Relocation
): IsSame {
  const {source, file} = target
  const page = pageOf(source, file.cwd)
  const access = accessOf(source.run)
  const disk = access.openDisk?.(page.path, file.cwd, access)
  const future = disk && futureDisk(disk, moves)
  const meaningOf = ({node}: Definition, document: Document): string | undefined => {
    const link = findLinks(document.blocks, document.source, true).find((one) => one.node === node)
    const found = link && later.resolve(link, page, future)
    if (node.type !== 'definition' || !found || !('path' in found)) return
    return JSON.stringify([found.path, /\?[^#]*/.exec(node.url)?.[0], link.id, node.title])
  }
  return (definition, known) => {
    const meaning = meaningOf(definition, section)
    return meaning !== undefined && meaning === meaningOf(known, target)
  }
}

/** Without those definitions of these labels that nothing uses any more. */
export function withoutUnused(
  engine: Engine,
  document: Document,
  labels: readonly string[]
): Document {
  const all = definitionsIn(document)
  const text = document.tree.children.filter(({type}) => type !== 'footnoteDefinition')
  const used = usedBy(text, all)
  const unused = all.findLast(
    (definition) =>
      labels.includes(definition.label) &&
      !used.includes(definition) &&
      document.tree.children.some((child) => child === definition.node)
  )
  return unused
    ? withoutUnused(
        engine,
        editText(engine, document, [lineOf(document.source.text, unused)]),
        labels
      )
    : document
}
