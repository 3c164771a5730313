import {blocksOf} from '@tidymark/directives'
import {option} from '@tidymark/options'
import type {Heading, Nodes, Root} from 'mdast'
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
      const quoted = new Set<Nodes>()
      let previous = hasTitle(tree, titleKey) ? 1 : undefined
      let after = `the front matter's \`${titleKey}\``

      const blocks = blocksOf(tree, ({type}) => ignoreQuotes || type === 'heading')
      for (const {node: block, type, parent} of blocks) {
        if (ignoreQuotes && (type === 'blockquote' || quoted.has(parent))) quoted.add(block)
        if (type !== 'heading' || quoted.has(block)) continue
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
