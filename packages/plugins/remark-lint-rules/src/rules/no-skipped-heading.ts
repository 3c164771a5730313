import {asFolded, type Block, childrenOf, type Source} from '@tidymark/document'
import {option} from '@tidymark/options'
import type {Heading, Nodes, Root} from 'mdast'
import {defineRule, type Problem} from '../define-rule.ts'
import {raiseHeadings} from '../fix-headings.ts'

export default defineRule({
  id: 'no-skipped-heading',
  description: 'A heading more than one level below the one before',
  options: {
    titleKey: option.string('The front matter key that counts as level 1; empty for none', 'title'),
    firstLevel: option.integer('The deepest level that a file may start at', undefined, 1, 6),
    ignoreQuotes: option.boolean('Leave out headings in block quotes', false)
  },
  idleWhen:
    ({firstLevel = 6, ignoreQuotes}) =>
    ({text, headings, hasFrontMatter}) => {
      // Front matter may have a title.
      const first = hasFrontMatter ? Math.min(2, firstLevel) : firstLevel
      const allCount = !ignoreQuotes && !text.includes('#tab/')
      return (
        allCount &&
        headings.every(
          ({size}, index) => size <= (index === 0 ? first : (headings[index - 1]?.size ?? 0) + 1)
        )
      )
    },
  create:
    ({titleKey = 'title', firstLevel, ignoreQuotes}) =>
    ({tree, blocks, source}) => {
      const problems: Problem[] = []
      let previous = hasTitle(tree, titleKey) ? 1 : undefined
      /** The same, for the last heading that starts a section. One in a quote or a list is no parent. */
      let section = previous
      /** The index of the last heading that counted. */
      let from = -1

      for (let index = 0; index < blocks.length; index++) {
        const {type, node: block, parent, outer, protection} = blocks[index] as Block
        if (type !== 'heading' || protection === 'code' || (ignoreQuotes && isQuoted(outer)))
          continue
        const node = block as Heading
        const aside = asideOf(outer)
        if (!aside && section !== undefined) previous = Math.max(previous ?? 0, section)
        // A heading in a quote says nothing about the level at which the sections start.
        else if (!aside) previous = undefined
        const most = previous === undefined ? (firstLevel ?? 6) : previous + 1
        if (protection === 'opaque' || isTab(node, source)) {
          // It may be no heading to the reader. So it can fill a gap, and makes none.
          if (previous !== undefined && node.depth === most) previous = most
          continue
        }
        const isSkip =
          node.depth > most &&
          !protection &&
          node.depth > deepestInHtml(blocks.slice(from + 1, index), source) + 1
        if (isSkip) {
          const above =
            from < 0 && previous === 1 ? `the front matter's \`${titleKey}\`` : `level ${previous}`
          const where = previous === undefined ? 'at the start' : `after ${above}`
          const reason = `Unexpected heading of level ${node.depth} ${where}, expected level ${most} at most. Start it with ${'#'.repeat(most)}.`
          const group = sectionsFrom(blocks, source, from, index, most, aside)
          const unsafeFix =
            group &&
            raiseHeadings(
              group
                .filter(
                  (member) =>
                    !(ignoreQuotes && isQuoted(member.outer)) &&
                    !isTab(member.node as Heading, source)
                )
                .map((member) => member.node as Heading),
              most,
              source.text
            )
          problems.push({reason, ancestors: [parent, node], unsafeFix})
        }
        previous = node.depth
        if (!aside) section = previous
        from = index
      }
      return problems
    }
})

/**
 * The headings from `start` on that are below `level`, and in the same quote or list item or in none.
 * Returns undefined if one is protected, or HTML headings are among them.
 */
function sectionsFrom(
  blocks: readonly Block[],
  source: Source,
  above: number,
  start: number,
  level: number,
  aside: Block | undefined
): Block[] | undefined {
  const isHeading = ({type, protection, outer}: Block): boolean =>
    type === 'heading' && protection !== 'code' && asideOf(outer) === aside
  let end = start
  while (
    blocks[end] &&
    !(isHeading(blocks[end] as Block) && ((blocks[end] as Block).node as Heading).depth <= level)
  )
    end++
  const headings = blocks.slice(start, end).filter(isHeading)
  return headings.some(({protection}) => protection) ||
    deepestInHtml(blocks.slice(above + 1, end), source) > 0
    ? undefined
    : headings
}

/** In DocFX and on Microsoft Learn, `# [Linux](#tab/linux)` is a tab. */
function isTab(heading: Heading, {text}: Source): boolean {
  const {start, end} = heading.position ?? {}
  const [link, more] = text.slice(start?.offset, end?.offset).includes('#tab/')
    ? heading.children
    : []
  return link?.type === 'link' && link.url.startsWith('#tab/') && !more
}

/** The deepest level among the `<h1>` to `<h6>` in these blocks, or 0. */
function deepestInHtml(blocks: readonly Block[], {text}: Source): number {
  const tagsOf = (node: Nodes): string =>
    node.type === 'html'
      ? node.value.replace(/<!--[\s\S]*?(-->|$)/g, '')
      : 'name' in node
        ? `<${node.name}>`
        : ''
  const mayHaveTag = (node: Nodes): boolean =>
    !asFolded(node) ||
    /<h\d/i.test(text.slice(node.position?.start.offset, node.position?.end.offset))
  const tags = blocks
    .filter(({node, protection}) => protection !== 'code' && mayHaveTag(node))
    .flatMap(({node}) => (node.type === 'paragraph' ? childrenOf(node) : node))
    .map(tagsOf)
    .join('')
  return [6, 5, 4, 3, 2, 1].find((level) => new RegExp(`<h${level}[\\s>]`, 'i').test(tags)) ?? 0
}

/** The innermost quote, list item, footnote or admonition that a block is or is in. */
function asideOf(block: Block | undefined): Block | undefined {
  return !block || /^(blockquote|listItem|footnoteDefinition|admonition)$/.test(block.type)
    ? block
    : asideOf(block.outer)
}

function isQuoted(block: Block | undefined): boolean {
  return block !== undefined && (block.type === 'blockquote' || isQuoted(block.outer))
}

function hasTitle(tree: Root, key: string): boolean {
  const [first] = tree.children
  if (!key || !first || !('value' in first) || !/^(yaml|toml)$/.test(first.type)) return false
  // In TOML, the keys after `[table]` belong to that table.
  const [top = ''] = first.type === 'yaml' ? [first.value] : first.value.split(/^\[/m)
  return (
    top.includes(key) &&
    Array.from(top.matchAll(/^["']?([^\s"':=][^"':=\r\n]*)["']?[ \t]*[:=]/gm)).some(
      (match) => match[1]?.trim() === key
    )
  )
}
