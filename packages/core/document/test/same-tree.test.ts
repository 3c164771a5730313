import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {sameTree} from '../src/index.ts'

const parse = (text) => remark().use(remarkGfm).parse(text)

test('spelling does not count', () => {
  expect(sameTree(parse('* _a_\r\n  b'), parse('-   *a*\n    b'), {spread: true})).toBe(true)
})

test.each([
  ['a', 'b'],
  ['# a', '## a'],
  ['- a\n* b', '- a\n- b'],
  ['- a\n- b', '- a\n\n- b'],
  ['|a|\n|-|', '|a|\n|-:|'],
  ['|a|\n|-|\n|1|2|', '|a|\n|-|\n|1|'],
  ['[a](b)', '[a](b "c")']
])('%j differs from %j', (left, right) => {
  expect(sameTree(parse(left), parse(right), {spread: true})).toBe(false)
  expect(sameTree(parse(right), parse(left), {spread: true})).toBe(false)
})
