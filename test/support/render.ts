import rehypeStringify from 'rehype-stringify'
import {remark} from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkRehype from 'remark-rehype'
import {visit} from 'unist-util-visit'

const markdown = remark()
  .use([remarkGfm, [remarkFrontmatter, ['yaml', 'toml']]])
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeStringify, {allowDangerousHtml: true})
  .freeze()
const mdx = markdown().use(remarkMdx).freeze()

export const parse = (text, isMdx = false) => (isMdx ? mdx : markdown).parse(text)
export const treeToHtml = (tree) => markdown.stringify(markdown.runSync(tree))
export const render = (text, isMdx = false) => treeToHtml(parse(text, isMdx))

/** What a reader sees in the first table, row by row. The cases spell emphasis as `«emphasis»`. */
export function cellsOf(text, isMdx = false, namesEmphasis = false) {
  const seen = (node) => {
    if (node.name === 'br' || (node.type === 'html' && node.value === '<br />')) return '\n'
    if (node.type === 'text' || node.type === 'inlineCode') return node.value
    if (namesEmphasis && node.type === 'emphasis') return '«emphasis»'
    return node.children?.map(seen).join('') ?? `<${node.type}>`
  }
  let rows
  visit(parse(text, isMdx), 'table', (table) => {
    rows ??= table.children.map((row) => row.children.map(seen))
  })
  return rows
}
