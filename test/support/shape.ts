import GithubSlugger from 'github-slugger'
import {toString as textOf} from 'mdast-util-to-string'
import {visit} from 'unist-util-visit'

/** A tree without positions and looseness, with neighbouring text joined, for comparing. */
export function shape(node) {
  const {position: _position, data: _data, spread: _spread, children, attributes, ...fields} = node
  const own = Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null))
  if (typeof own.value === 'string') own.value = own.value.replace(/\r\n?/g, '\n')
  if (own.value?.type) own.value = shape(own.value)
  if (own.type === 'html') own.value = own.value.trim()
  if (attributes) own.attributes = Array.isArray(attributes) ? attributes.map(shape) : attributes
  if (!children) return own
  own.children = []
  for (const child of children.map(shape)) {
    const last = own.children.at(-1)
    if (child.type === 'text' && last?.type === 'text') last.value += child.value
    else own.children.push(child)
  }
  return own
}

/** The lines that have something on them, in no particular order. */
export function filledLines(text) {
  return text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .filter((line) => line.trim())
    .sort()
}

function levelOf({depth, value}) {
  return depth ?? Number(/^<h([1-6])(?![^>]*center)[^>]*>.*<\/h\1>$/s.exec(value ?? '')?.[1])
}

/** For each link into the page: its text, and the heading that GitHub would go to, with those above that. */
export function linkTargets(tree) {
  const slugger = new GithubSlugger()
  const path = []
  const headings = new Map()
  visit(tree, 'heading', (node) => {
    path.length = node.depth - 1
    path.push(textOf(node, {includeHtml: false, includeImageAlt: false}))
    headings.set(slugger.slug(path.at(-1)), path.filter(Boolean).join(' > '))
  })
  const links = []
  visit(tree, 'link', (node) => {
    if (node.url.startsWith('#')) links.push(`${textOf(node)}: ${headings.get(node.url.slice(1))}`)
  })
  return links.sort()
}

/**
 * Each top-level block with the headings that it stands under, in no particular order. What may
 * stay behind or travel with the next heading is listed without them.
 */
export function sectionShapes(tree) {
  const path = []
  return tree.children
    .map((node) => {
      const own = JSON.stringify(shape(node))
      const depth = levelOf(node)
      if (depth) {
        path.length = depth - 1
        path.push(own)
      }
      const isLoose =
        /^(html|thematicBreak|definition|footnoteDefinition|mdxFlowExpression)$/.test(node.type) ||
        node.children?.[0]?.type === 'html' ||
        node.name === 'a'
      return isLoose ? own : `${path.filter(Boolean)} ${own}`
    })
    .sort()
}

/** A tree as plain objects, with all that was folded. */
export function unfolded(node) {
  return node.children ? {...node, children: node.children.map(unfolded)} : node
}

/** A text without the bullets and the layout of the tables that `tree` has. */
export function outsideEdits(text, tree) {
  const lines = text.replace(/^\uFEFF/, '').split(/(?<=\n|\r(?!\n))/)
  visit(tree, (node, _, parent) => {
    const {start, end} = node.position ?? {}
    if (node.type === 'listItem' && !parent.ordered) {
      const line = lines[start.line - 1]
      lines[start.line - 1] = `${line.slice(0, start.column - 1)}-${line.slice(start.column)}`
    }
    for (let line = start?.line; node.type === 'table' && line <= end.line; line++) {
      lines[line - 1] = withoutLayout(lines[line - 1], line - start.line)
    }
  })
  return lines.join('')
}

const firstPrefix = /^(?:[ \t>]|(?:[-+*]|\d+[.)])[ \t]|\[\^\w+\]:|\[[ x]\] )*/

/** A table's line without padding and outer pipes, and with one dash for each column. All in its cells stays. */
function withoutLayout(line, index) {
  const [prefix] = (index === 0 ? firstPrefix : /^[ \t>]*/).exec(line)
  const [, row, eol] = /^(.*?)[ \t]*(\r?\n?)$/s.exec(line.slice(prefix.length))
  const cells = row.replace(/^\||(?<!\\)\|$/g, '').replace(/(?<!\\)\|/g, '\0')
  const bare = cells.replace(/[ \t]*(^|\0|$)[ \t]*/g, '$1')
  return prefix.replace(/[ \t]/g, '') + (index === 1 ? bare.replace(/-+/g, '-') : bare) + eol
}

/** Both trees without the footer of the first, where the second still ends in it. */
export function withoutFooter(before, after) {
  const start = before.children.findLastIndex(
    ({type}) => type === 'thematicBreak' || type === 'heading'
  )
  const length =
    before.children[start]?.type === 'thematicBreak' ? before.children.length - start : 0
  const [a, b] = [before, after].map(({children}) =>
    JSON.stringify(children.slice(-length).map((node) => shape(node)))
  )
  return [before, after].map((tree) =>
    length > 0 && a === b ? {...tree, children: tree.children.slice(0, -length)} : tree
  )
}
