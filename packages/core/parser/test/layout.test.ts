// We read satteri's buffer by its layout. If an update fails here, read its new source, and mend
// records.ts and wire-reader.ts before you change these numbers.
import {markdownToMdast} from 'satteri'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {loadBinding} from '../src/index.ts'
import {Records} from '../src/records.ts'
import {WireReader} from '../src/wire-reader.ts'

const text = `---
a: b
---

## 山 *a* **b** \`c\` [d](e "f") ![g](h) <i> ~~j~~ &amp;

***

> 1. [x] k

<div>

\`\`\`l
\`\`\`

[m]: n

[^o]: p

$$
q
$$

| r | &lt; |
| - | - |
`
const binding = loadBinding()
const read = (source) =>
  new WireReader(binding.parseMdastWire(source, 0b100000000000100110011110, false, true), source)

test('a record has 13 words', () => {
  expect(read(text).getWire()).toMatchObject({strideB: 52, strideW: 13})
})

test("each record has the type, the place and the children that satteri's own builder gives", () => {
  const records = new Records(read(text))
  const ids = (id) => [
    id,
    ...Array.from({length: records.count(id)}, (_, nth) =>
      records.idAt(records.firstSlot(id) + nth)
    ).flatMap(ids)
  ]
  const nodes = []
  const features = {gfm: true, frontmatter: true, math: {singleDollarTextMath: false}}
  visit(markdownToMdast(text, {features}), (node) => void nodes.push(node))
  const notBlocks = /^(root|text|emphasis|strong|inlineCode|link|image|delete|tableCell)$/
  expect(
    ids(0).map((id) => [
      records.blockType(id),
      records.start(id),
      records.end(id),
      records.count(id),
      records.blockType(id) === 'heading' ? records.depth(id) : undefined
    ])
  ).toEqual(
    nodes.map(({type, position, children = [], depth}) => [
      notBlocks.test(type) ? undefined : type,
      position.start.offset,
      position.end.offset,
      children.length,
      depth
    ])
  )
  expect(new Set(nodes.map(({type}) => type)).size).toBe(23)
  const cells = ids(0).filter((_, index) => nodes[index].type === 'tableCell')
  expect(cells.map((id) => records.soleText(id))).toEqual(['r', '<'])
})
