// A `data-table` region takes a table of a page by `section` and `index`. After an edit of that page, it has to take the same table.

import {childrenOf, type Document, generatedRanges, spanAt, spanOf} from '@tidymark/document'
import {folderOf, relativePath} from '@tidymark/files'
import {editsOfLink, findLinks, type Link, pageOf} from '@tidymark/links'
import {OptionError, scanPairs} from '@tidymark/options'
import type {Edit, Notice} from '@tidymark/report'
import {
  allSections,
  findSection,
  idsOf,
  type Section,
  type Sections,
  splitSections
} from '@tidymark/sections'
import type {Nodes} from 'mdast'
import type {EditedPage} from './edited-page.ts'

/**
 * The edits for the regions of `document`, and a warning for each region that cannot follow. `pagesAt` gives the edited
 * pages that a `src` names. `obstacle` tells why the document may not change, if so.
 */
export function followTables(
  document: Document,
  pagesAt: (src: string) => EditedPage[],
  obstacle?: string
): {edits: Edit[]; notices: Notice[]} {
  const {blocks, source} = document
  const edits: Edit[] = []
  const notices: Notice[] = []
  for (const link of findLinks(blocks, source, true)) {
    if (link.syntax !== 'src' || link.block.directive?.name !== 'data-table') continue
    const warn = (problem: string): void => {
      const reason = `This region takes a table from ${link.url}, ${problem}`
      notices.push({ruleId: 'broken-link', severity: 'warning', place: link.node.position, reason})
    }
    const {start, end} = spanOf(link.node)
    const typed = source.text
      .slice(start, end)
      .replace(/(-->|\*\/\s*\}?|\})\s*$/, '')
      .replace('{', ' ')
    const pairs = scanPairs(typed)
    const [format, section, index] = ['format', 'section', 'index'].map((name) =>
      pairs.find(({key}) => key === name)
    )
    if (!section && format?.value !== 'markdown') continue
    for (const edited of pagesAt(link.url)) {
      const found = locate(edited, section?.value, Number(index?.value ?? 1))
      if (typeof found === 'string') warn(found)
      if (typeof found !== 'object' || !section?.value) continue
      const path = found.page === edited.after ? link.path : pathFor(link, document, found.page)
      if (path === link.path && found.name === section.value) continue
      const ofSrc = editsOfLink(link, source.text, {path, id: undefined})
      const hindrance =
        obstacleTo(link, document) ??
        obstacle ??
        (ofSrc ? undefined : 'its `src` cannot be respelled')
      if (hindrance) {
        const place = found.page === edited.after ? '' : ` in ${path}`
        warn(
          `whose section is now \`${found.name}\`${place}. It does not follow, because ${hindrance}.`
        )
        continue
      }
      const at = start + section.valueStart
      const text = !section.isQuoted && /\s/.test(found.name ?? '') ? `"${found.name}"` : found.name
      edits.push(...(ofSrc ?? []), {
        start: at,
        end: at + section.value.length,
        text: text as string
      })
    }
  }
  return {edits, notices}
}

/** Returns where the table is now, or what is wrong. Returns undefined if the region took no table before. */
function locate(
  {before, after, places: placesOf}: EditedPage,
  name: string | undefined,
  index: number
): {page: Document; name: string | undefined} | string | undefined {
  const model = splitSections(before.tree)
  const scope = name === undefined ? model.document : named(model, name)
  const table = scope && tablesIn(scope)[index - 1]
  if (!scope || !table) return
  const [sections, places] = [allSections(model.document), placesOf()]
  const place = name === undefined ? {page: after, index: 0} : places[sections.indexOf(scope)]
  if (!place) return `whose section \`${name}\` is gone. Remove the region, or point it elsewhere.`

  const newModel = splitSections(place.page.tree)
  const newSections = allSections(newModel.document)
  const newScope = newSections[place.index] as Section
  const newTable = tablesIn(newScope)[index - 1]
  const owner = places[sections.indexOf(table.owner)]
  const isSame =
    owner?.page === place.page &&
    newTable?.owner === newSections[owner.index] &&
    newTable?.nth === table.nth
  if (!isSame)
    return `where ${newTable ? 'another' : 'no'} table now stands in that place. Check its \`src\`, \`section\` and \`index\`.`
  if (name === undefined) return {page: place.page, name}
  const newName = [name, ...namesFor(newScope, newModel, place.page, name)].find(
    (one) => named(newModel, one) === newScope
  )
  return newName
    ? {page: place.page, name: newName}
    : `where \`${name}\` no longer names its section. Give that heading an id, and name it by that.`
}

function named(model: Sections, name: string): Section | undefined {
  try {
    return findSection(model, name)
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
  }
}

/** Those that a directive can hold. Names in the style of `old` come first. */
function namesFor(
  section: Section,
  {code}: Sections,
  {tree, source}: Document,
  old: string
): string[] {
  const {title, parent, heading} = section
  const id = heading && idsOf(tree.children, source.flavor, code, tree).get(heading)
  const byId = id ? [`#${id}`] : []
  const isSafe = (text: string): boolean => !/["'>{}\\]|--|\*\//.test(text)
  const byTitle = isSafe(title) ? [title] : []
  if (isSafe(title) && parent?.heading && isSafe(parent.title))
    byTitle.push(`${parent.title} > ${title}`)
  return old.startsWith('#') ? [...byId, ...byTitle] : [...byTitle, ...byId]
}

/** Each table, as the nth of the section that holds it. A fence counts where its table is not made yet. */
function tablesIn(scope: Section): {owner: Section; nth: number}[] {
  return allSections(scope).flatMap((owner) =>
    Array.from({length: countTables(owner.blocks)}, (_, nth) => ({owner, nth}))
  )
}

function countTables(blocks: readonly Nodes[]): number {
  const all = blocks.flatMap(withInner)
  const isFence = (node: Nodes): boolean =>
    node.type === 'code' && /(^|\s)table(=true)?(\s|$)/.test(node.meta ?? '')
  const isRegion = (node: Nodes): boolean =>
    node.type !== 'code' && 'value' in node && /^[\s<!*/-]*(?<!\/)data-table\s/.test(node.value)
  return Math.max(
    all.filter(({type}) => type === 'table').length,
    all.filter((node) => isFence(node) || isRegion(node)).length
  )
}

const withInner = (node: Nodes): Nodes[] =>
  node.type === 'table' || node.type === 'paragraph'
    ? [node]
    : [node, ...childrenOf(node).flatMap(withInner)]

function pathFor(link: Link, document: Document, page: Document): string {
  const [from = '', to = ''] = [document, page].map(
    ({source, file}) => pageOf(source, file.cwd).path
  )
  const path = relativePath(folderOf(from), to)
  return link.path.startsWith('./') && !path.startsWith('../') ? `./${path}` : path
}

function obstacleTo({block, node, url}: Link, {source}: Document): string | undefined {
  if (block.protection === 'ignored') return 'an ignore comment covers it'
  if (spanAt(generatedRanges(source), spanOf(node).start)) return 'another tool generates it'
  if (/[*?{]/.test(url)) return 'its `src` is a glob'
}
