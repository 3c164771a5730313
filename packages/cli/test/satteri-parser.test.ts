import fc from 'fast-check'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {documents, runs} from '../../../test/support/documents.ts'
import tidymark from '../../presets/src/format.ts'
import {sameTree} from '../../source/src/index.ts'
import {loadSatteri} from '../src/satteri-parser.ts'

const satteri = await loadSatteri(false)

test.each([
  '> |a|b|\n> |-|-|\n> |😀 https://a.com/x|https://b.com|\n> |c|`d`|\n\n# e',
  '|https://a.com|b|\n|-|-|'
])('a bare URL ends at the pipe, with the positions of remark-parse: %j', (text) => {
  const plain = (tree) => JSON.parse(JSON.stringify(tree))
  expect(plain(remark().use([remarkGfm, satteri]).parse(text))).toEqual(
    plain(remark().use(remarkGfm).parse(text))
  )
})

test('where the parsers agree on the tree, their positions lead to the same output', () => {
  const [fast, slow] = [[satteri], []].map((parser) => remark().use(parser).use(tidymark).freeze())
  const property = fc.property(documents, (document) => {
    fc.pre(sameTree(slow.parse(document), fast.parse(document), {spread: true}))
    expect(String(fast.processSync(document))).toBe(String(slow.processSync(document)))
  })
  fc.assert(property, runs(200))
})
