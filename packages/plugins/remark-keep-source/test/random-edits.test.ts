import {isDeepStrictEqual} from 'node:util'
import fc from 'fast-check'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {documents} from '../../../../test/support/documents.ts'
import {shape} from '../../../../test/support/shape.ts'
import {runs} from '../../../../test/support/thorough.ts'
import remarkKeepSource from '../src/index.ts'

const plain = remark().use(remarkGfm).freeze()
const keeping = remark().use(remarkGfm).use(remarkKeepSource).freeze()
const text = (value) => ({type: 'text', value})
const paragraph = (value) => ({type: 'paragraph', children: [text(value)]})
const item = (children) => ({type: 'listItem', children})
const parents = {
  block: ['root', 'blockquote', 'listItem', 'footnoteDefinition'],
  item: ['list'],
  row: ['table'],
  inline: ['paragraph', 'heading', 'emphasis', 'strong', 'tableCell']
}
const fresh = {
  block: () => [
    paragraph('new *\nline'),
    {type: 'code', value: 'a\n\n b'},
    {type: 'list', ordered: false, children: [item([paragraph('new')])]},
    {type: 'heading', depth: 3, children: [text('new')]}
  ],
  item: () => [item([paragraph('new'), paragraph('two')]), item([paragraph('new')])],
  row: () => [{type: 'tableRow', children: [{type: 'tableCell', children: [text('a|b')]}]}],
  inline: () => [text('x'), text('* [a'), {type: 'strong', children: [text('new')]}]
}
const wrappers = {
  block: (children) => [
    {type: 'blockquote', children},
    {type: 'list', ordered: true, start: 10, children: [item(children)]}
  ],
  inline: (children) => [{type: 'delete', children}]
}
const pick = (list, number) => list[number % list.length]

function places(tree, kind) {
  const found = []
  visit(tree, (node, index, parent) => {
    // The first three blocks hold the definitions that references need.
    if (parent === tree && index < 3) return 'skip'
    if (parent && parents[kind].includes(parent.type)) found.push({node, index, parent})
  })
  return found
}

function edit(tree, [action, kind, a, b]) {
  const place = pick(places(tree, kind), a)
  if (!place) return
  const {node, index, parent} = place
  if (action === 'insert') parent.children.splice(index + (b % 2), 0, pick(fresh[kind](), b >> 1))
  if (action === 'wrap' && wrappers[kind]) parent.children[index] = pick(wrappers[kind]([node]), b)
  if (action === 'delete' || action === 'move') parent.children.splice(index, 1)
  const target = action === 'move' && pick(places(tree, kind), b)
  if (target) target.parent.children.splice(target.index + (a % 2), 0, node)
  if (action !== 'change') return
  if (node.type === 'heading') node.depth = 1 + (b % 6)
  if (node.type === 'link') node.url = 'new (url'
  if (node.type === 'list') Object.assign(node, {ordered: b % 2 === 0, start: b % 2 ? null : b})
  if (node.type === 'listItem') node.checked = b % 2 === 0
  if (node.type === 'code') node.lang = 'ts'
  if (node.type === 'text')
    node.value = node.value.replace(/[a-z]/, pick(['*', 'Z', '[', '1. '], b))
}

/** Against CommonMark, micromark ends indented code after one line if a container came before. */
function hasCodeQuirk(tree, document) {
  let found = false
  visit(tree, 'code', (node, index, parent) => {
    const isIndented = /\s/.test(document[node.position.start.offset])
    found ||= isIndented && 'children' in (parent.children[index - 1]?.children?.[0] ?? {})
  })
  return found
}

/** The exception in the manual: a fence without a closer may gain or lose a blank last line. */
const settled = (tree) =>
  JSON.parse(JSON.stringify(shape(tree)).replace(/"open(\\r|\\n)+"/g, '"open"'))

const edits = fc.array(
  fc.tuple(
    fc.constantFrom('insert', 'delete', 'move', 'move', 'wrap', 'change'),
    fc.constantFrom('block', 'block', 'item', 'row', 'inline'),
    fc.nat(99),
    fc.nat(99)
  ),
  {minLength: 1, maxLength: 3}
)

test('after random edits, the output parses to the changed tree', () => {
  const property = fc.property(documents, edits, (document, steps) => {
    const tree = keeping.parse(document)
    expect(keeping.stringify(tree)).toBe(document)
    fc.pre(!hasCodeQuirk(tree, document))
    // A protected range is read differently on purpose, so there remark is no judge.
    fc.pre(isDeepStrictEqual(shape(plain.parse(document)), shape(tree)))
    for (const step of steps) edit(tree, step)
    // Some trees, such as an empty paragraph, cannot be written in Markdown at all.
    fc.pre(isDeepStrictEqual(shape(plain.parse(plain.stringify(tree))), shape(tree)))
    const output = keeping.stringify(tree)
    expect(settled(plain.parse(output)), JSON.stringify(output)).toEqual(settled(tree))
    if (document.includes('\r')) expect(output).not.toMatch(/(?<!\r)\n/)
  })
  fc.assert(property, runs(400))
})
