import {type Block, blocksOf} from '@tidymark/directives'
import {option} from '@tidymark/options'
import type {Heading, Root} from 'mdast'
import {defineRule} from '../define-rule.ts'

export default defineRule({
  id: 'no-skipped-heading',
  description: 'A heading more than one level below the one before',
  options: {
    titleKey: option.string('The front matter key that counts as level 1; empty for none', 'title'),
    firstLevel: option.integer('The deepest level that a file may start at', undefined, 1, 6),
    ignoreQuotes: option.boolean('Leave out headings in block quotes', false)
  },
  create:
    ({titleKey = 'title', firstLevel, ignoreQuotes}) =>
    (tree, file) => {
      let previous = hasTitle(tree, titleKey) ? 1 : undefined
      let after = `the front matter's \`${titleKey}\``

      for (const {node: block, parent, outer} of blocksOf(tree, ({type}) => type === 'heading')) {
        if (ignoreQuotes && isQuoted(outer)) continue
        const node = block as Heading
        const most = previous === undefined ? (firstLevel ?? 6) : previous + 1
        if (node.depth > most) {
          const where = previous === undefined ? 'at the start' : `after ${after}`
          file.message(
            `Unexpected heading of level ${node.depth} ${where}, expected level ${most} at most. Start it with ${'#'.repeat(most)}.`,
            {ancestors: [parent, node], place: node.position}
          )
        }
        previous = node.depth
        after = `level ${previous}`
      }
    }
})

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
