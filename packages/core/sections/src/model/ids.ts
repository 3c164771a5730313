import {childrenOf, recordedSource} from '@tidymark/document'
import {type Flavor, flavors} from '@tidymark/flavors'
import type {Nodes, Root, Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {idIn, levelOf, splitOwnId, summaryHeadings, visibleText} from './headings.ts'
import {hiddenHeadings} from './hidden-headings.ts'
import {ofType, select} from './walk.ts'

export function flavorOf(tree: Root): Flavor {
  return recordedSource(tree)?.flavor ?? flavors.gfm
}

/** A heading's id, were it the only one with its text. */
export function baseId(heading: Nodes, flavor: Flavor): string {
  const {content, id} = splitOwnId(heading, flavor)
  return id ?? slugOf(content, flavor)
}

function slugOf(
  content: readonly Nodes[],
  {ids}: Flavor,
  numberOf?: (identifier: string) => number,
  typedText?: string
): string {
  const textOf = (node: Nodes): string => {
    if (node.type === 'text') {
      const text = ids.keepsReferences ? withReferences(node, typedText) : node.value
      return ids.smart?.(text) ?? text
    }
    if (node.type === 'link' && ids.dropsAddresses && isAddress(node.url, visibleText(node)))
      return ''
    if (node.type === 'footnoteReference' && ids.footnotes)
      return ids.footnotes === 'label'
        ? `[^${node.label}]`
        : String(numberOf?.(node.identifier) ?? '')
    if (node.type === 'image' || node.type === 'imageReference')
      return ids.countsImages ? (node.alt ?? '') : ''
    return 'children' in node ? node.children.map(textOf).join('') : visibleText(node)
  }
  return ids.slug(content.map(textOf).join(''))
}

const isAddress = (url: string, text: string): boolean =>
  /^(https?:|mailto:)/.test(url) && url.replace(/^(http:\/\/(?=www\.)|mailto:)/, '') === text

/** The text with its character references as they were typed. */
function withReferences({value, position}: Text, typedText = ''): string {
  const typed = typedText.slice(position?.start.offset ?? 0, position?.end.offset ?? 0)
  if (!typed.includes('&')) return value
  const whole = decodeString(typed)
  // A plugin may have changed the node. Otherwise only its `{.class}` is gone.
  if (!whole.startsWith(value)) return value
  const kept = decodeString(
    typed.replace(/\\.|&/g, (found) => ({'&': '\\&', '\\&': '\\&amp;'})[found] ?? found)
  )
  return kept.slice(0, kept.length - (whole.length - value.length))
}

/**
 * The id that the site gives each heading of the blocks, also in quotes and lists. `code` has the
 * blocks that only look like Markdown. `tree` is the document that the blocks were typed in.
 */
export function idsOf(
  blocks: readonly Nodes[],
  flavor: Flavor,
  code: ReadonlySet<Nodes>,
  tree?: Root
): Map<Nodes, string> {
  const typedText = tree && recordedSource(tree)?.text
  const {ids} = flavor
  const headings: {node: Nodes; content: readonly Nodes[]; id: string | undefined}[] = []
  const visit = (siblings: readonly Nodes[]): void => {
    for (const [index, node] of siblings.entries()) {
      if (code.has(node)) continue
      if (levelOf(node)) {
        const {content, id} = splitOwnId(node, flavor)
        headings.push({
          node,
          content,
          id: (ids.attributesBelow && idBelow(node, siblings[index + 1])) || id
        })
      } else if (node.type === 'html')
        visit([...summaryHeadings(node), ...hiddenHeadings(node, flavor)])
      else if (node.type !== 'paragraph' && node.type !== 'table') visit(childrenOf(node))
    }
  }
  visit(blocks)

  let notes: string[] | undefined
  const numberOf = (identifier: string): number => {
    const type =
      ids.footnotes === 'number by definition' ? 'footnoteDefinition' : 'footnoteReference'
    notes ??= [...new Set(select(blocks, ofType(type)).map((note) => note.identifier))]
    return notes.indexOf(identifier) + 1
  }
  const taken = new Set(ids.reservesOwn ? ['', ...headings.map(({id}) => id)] : [])
  const repeats = new Map<string, number>()
  const result = new Map<Nodes, string>()
  for (const {node, content, id: typedId} of headings) {
    if (typedId === undefined && node.type !== 'heading' && !ids.isGitHub) continue
    const base = typedId ?? slugOf(content, flavor, numberOf, typedText)
    let id = base
    while (typedId === undefined && taken.has(id)) {
      repeats.set(base, (repeats.get(base) ?? 0) + 1)
      id = ids.repeat(base, repeats.get(base) as number)
    }
    taken.add(id)
    result.set(node, ids.dropsLastHyphen && typedId === undefined ? id.replace(/-$/, '') : id)
  }
  return result
}

function idBelow(heading: Nodes, next: Nodes | undefined): string | undefined {
  if (
    next?.type !== 'paragraph' ||
    next.position?.start.line !== (heading.position?.end.line ?? 0) + 1
  )
    return
  return idIn(/^\{:[^{}]*\}/.exec(visibleText(next))?.[0] ?? '')
}
