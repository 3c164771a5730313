import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {markdownToMdast} from 'satteri'
import {expect, test} from 'vitest'
import {unfolded} from '../../../../test/support/shape.ts'
import keepSource from '../../../plugins/remark-keep-source/src/index.ts'
import {asFolded, sameTree} from '../../document/src/index.ts'
import {loadSatteri} from '../src/index.ts'

const satteri = loadSatteri(false)

test.each([
  '> |a|b|\n> |-|-|\n> |😀 https://a.com/x|https://b.com|\n> |c|`d`|\n\n# e',
  '|https://a.com|b|\n|-|-|',
  '```\n|https://a.com|b|\n|-|-|\n```\n\n|www.c.com|www.d.com|\n|-|-|\n|www.e.com|f|'
])('a bare URL ends at the pipe, with the positions of remark-parse: %j', (text) => {
  const plain = (tree) => JSON.parse(JSON.stringify(tree))
  expect(plain(remark().use([remarkGfm, satteri]).parse(text))).toEqual(
    plain(remark().use(remarkGfm).parse(text))
  )
})

test('the native part, with our bits for its features, gives what satteri documents', async () => {
  const features = {gfm: true, frontmatter: true, math: {singleDollarTextMath: false}}
  const text =
    '+++\na\n+++\n\n- [x] ~~山~~ $a$ $$b$$ "c" www.d.com [^e] ^f^ &amp; \0\n\n[^e]: [[g]]\n\n# h {#i}\n\n:::j\n\n|k|\n|-|'
  for (const own of [text, `\uFEFF${text}`, '---\na: 山\n---\n```a\tb\n\uD800\n```\n> &lt;\n> b']) {
    for (const parser of [satteri, loadSatteri(false, true)]) {
      expect(unfolded(remark().use(parser).parse(own))).toEqual(markdownToMdast(own, {features}))
    }
  }
})

test('a copy of a folded node has its children', async () => {
  const [node] = remark().use(loadSatteri(false, true)).parse('a *b*').children
  const children = [{type: 'text', value: 'a '}, {type: 'emphasis'}]
  expect([{...node}, structuredClone(node)]).toMatchObject([{children}, {children}])
})

test('a comparison leaves nodes folded', async () => {
  const processor = remark().use(loadSatteri(false, true))
  const [left, right] = [processor.parse('a *b*'), processor.parse('a _b_')]
  expect(sameTree(left, right)).toBe(true)
  for (const {children} of [left, right]) expect(asFolded(children[0])).toBeDefined()
})

test('new children of a folded node are an edit', async () => {
  const processor = remark().use([loadSatteri(false, true), keepSource])
  const tree = processor.parse('a *b*\n\n__c__\n')
  tree.children[0].children = [{type: 'text', value: 'd'}]
  expect(processor.stringify(tree)).toBe('d\n\n__c__\n')
})

test('folded nodes compare as their children do', async () => {
  const texts = [
    'a',
    'b',
    '*a*',
    '_a_',
    '**a**',
    '~~a~~',
    '`a`',
    '`b`',
    '<a>',
    '<b>',
    'a  \nb',
    'a\\\nb',
    '&#97;',
    '&#98;',
    '[a](b)',
    '[a](c)',
    '[b](b)',
    '[a](b "c")',
    '![a](b)',
    '![c](b)',
    '![a](b "c")',
    '[r]',
    '[s][r]',
    '$$a$$',
    '$$b$$'
  ]
  const folded = remark().use(loadSatteri(false, true))
  const whole = remark().use(satteri)
  const same = (processor, ...pair) =>
    sameTree(...pair.map((text) => processor.parse(`x ${text}\n\n[r]: u`)))
  for (const left of texts)
    for (const right of texts)
      expect(same(folded, left, right), left + right).toBe(same(whole, left, right))
})

test('a folded row compares with made cells as its children do', async () => {
  const text = (value) => ({type: 'text', value})
  const contents = [
    [],
    [text('a')],
    [text('b')],
    [text('*a*')],
    [text('a'), text('b')],
    [{type: 'inlineCode', value: 'a'}]
  ]
  const typed = ['', 'a', 'b', 'ab', '*a*', '\\*a\\*', '`a`', 'a`a`', '&#97;', 'a|a']
  const folded = remark().use(loadSatteri(false, true))
  const whole = remark().use(satteri)
  let matches = 0
  for (const children of contents)
    for (const cell of typed) {
      const cells = [[text('x')], children].map((own) => ({type: 'tableCell', children: own}))
      const same = (processor) =>
        sameTree(
          {type: 'tableRow', children: cells},
          processor.parse(`|h|h|\n|-|-|\n|x|${cell}|`).children[0].children[1]
        )
      expect(same(folded), JSON.stringify([children, cell])).toBe(same(whole))
      if (same(folded)) matches++
    }
  expect(matches).toBe(7)
})
