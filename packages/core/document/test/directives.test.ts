import {remark} from 'remark'
import remarkDirective from 'remark-directive'
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'
import {option} from '../../options/src/index.ts'
import {blocksOf, directiveOf, directiveOptions} from '../src/index.ts'

const declarations = {order: option.list(''), deep: option.boolean('', false)}
const first = (text, plugins = []) => remark().use(plugins).parse(text).children[0]

test.each([
  ['<!--reorder-sections\n  order="A, B" deep-->', []],
  ['{/* reorder-sections order="A, B" deep */}', [remarkMdx]],
  ['::reorder-sections{order="A, B" deep}', [remarkDirective]]
])('%j', (text, plugins) => {
  const options = directiveOptions(directiveOf(first(text, plugins)), declarations, [])
  expect(options).toEqual({order: ['A', 'B'], deep: true})
})

test.each(['<!-- format-tables -->', '<!-- see format-table -->', '    <!-- format-table -->'])(
  '%j is no directive',
  (text) => expect(directiveOf(first(text))).toBeUndefined()
)

test('text after a directive is an error, not a silent miss', () => {
  const notices = []
  expect(
    directiveOptions(directiveOf(first('<!-- format-table --> x')), {}, notices)
  ).toBeUndefined()
  expect(notices).toMatchObject([
    {ruleId: 'invalid-directive', severity: 'error', place: {start: {line: 1}}}
  ])
})

test.each([
  ['<!-- tidymark-ignore -->\n<!-- other -->\n> # a\n\n# b', ['a']],
  ['# a\n<!-- prettier-ignore-start -->\n# b\n> <!-- prettier-ignore-end -->\n# c', ['b']],
  ['> <!-- prettier-ignore -->\n\n# a', []],
  ['# a\n<!-- tidymark-ignore-start -->\n# b\n# c', ['b', 'c']]
])('%j ignores %j', (text, expected) => {
  const found = []
  for (const {node, protection} of blocksOf(remark().parse(text))) {
    if (protection === 'ignored' && node.type === 'heading') found.push(node.children[0].value)
  }
  expect(found).toEqual(expected)
})
