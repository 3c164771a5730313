// Markdown has no nodes for these: `<details>`, `:::` and the like are blocks beside their content.
import {
  blocksOf,
  childrenOf,
  codeIn,
  type Directive,
  directiveOf,
  recordedSource,
  spanAt
} from '@tidymark/document'
import type {Nodes, Root} from 'mdast'
import {findPairs, type Pair} from './pairs.ts'

/** What these top-level blocks open without closing it, or close without having opened it. */
export type FindUnbalanced = (blocks: readonly Nodes[]) => string | undefined

const tags =
  /<!--[\s\S]*?-->|<(\/?)(details|div|section|article|aside|figure|blockquote|center|table|ul|ol|dl|pre|nav|header|footer|main|form|[a-z]+(?:-[a-z]+)+)(?=[\s>])(?:[^>"']|"[^"]*"|'[^']*')*>/gi
const colonFences = /^[ \t]*:{3,}[ \t]*(\S?)/gm

/** In a build, `withComments` is off: no generator will run on its result. */
export function unbalancedIn(tree: Root, withComments = true): FindUnbalanced {
  const pairsAt = new Map<Nodes, Pair[]>()
  for (const pair of [...findPairs(tree), ...rangePairs(tree)]) {
    for (const block of withComments || !pair.isComment ? [pair.opener, pair.closer] : []) {
      if (!pairsAt.get(block)?.push(pair)) pairsAt.set(block, [pair])
    }
  }
  const all = blocksOf(tree)
  const code = codeIn(all)
  const inner = new Map(
    all.flatMap((block) => (block.inner.length > 0 ? [[block.node, block.inner]] : []))
  )

  return (blocks) => {
    const cut = new Set<Pair>()
    for (const pair of blocks.flatMap((block) => pairsAt.get(block) ?? []))
      if (!cut.delete(pair)) cut.add(pair)
    const [pair] = cut
    return unbalancedTags(blocks, code, inner) ?? (pair && `the pair that ${pair.name} opens`)
  }
}

/** A protected range stays in one piece too. */
function rangePairs(tree: Root): Pair[] {
  const source = recordedSource(tree)
  if (!source) return []
  const blocks = source.find(tree)?.children ?? []
  return source.ranges.flatMap(({start, end}) => {
    const [opener, closer] = [start, end - 1].map((offset) => spanAt(blocks, offset, end)?.node)
    const name = `\`${source.text.slice(start, start + 40).split(/[\r\n]/, 1)[0]}\``
    const last = closer ?? blocks.at(-1)?.node
    return opener && last && opener !== last ? {name, isComment: false, opener, closer: last} : []
  })
}

function unbalancedTags(
  blocks: readonly Nodes[],
  code: ReadonlySet<Nodes>,
  inner: ReadonlyMap<Nodes, readonly Directive[]>
): string | undefined {
  const open = new Map<string, number>()
  let stray: string | undefined
  const count = (name: string, closes: boolean): void => {
    const depth = (open.get(name) ?? 0) + (closes ? -1 : 1)
    if (depth < 0) stray ??= name
    open.set(name, depth)
  }

  const visit = (node: Nodes, isInCode: boolean): void => {
    const name = isInCode ? '' : (directiveOf(node)?.name ?? '')
    for (const each of [name, ...(inner.get(node) ?? []).map((directive) => directive.name)])
      if (/-ignore-(start|end)$/.test(each)) count('an ignore range', each.endsWith('end'))
    if (name.endsWith('data-table')) count('a `data-table` region', name.startsWith('/'))
    else if (node.type === 'html' && !isInCode) {
      for (const [tag, slash, element] of node.value.matchAll(tags)) {
        if (element && !tag.endsWith('/>'))
          count(`a \`<${element.toLowerCase()}>\``, Boolean(slash))
      }
    } else if (node.type === 'text') {
      for (const [, label] of node.value.matchAll(colonFences)) count('a `:::` container', !label)
    }
    for (const child of childrenOf(node)) visit(child, code.has(child))
  }
  for (const block of blocks) visit(block, code.has(block))
  return stray ?? [...open].find(([, depth]) => depth !== 0)?.[0]
}
