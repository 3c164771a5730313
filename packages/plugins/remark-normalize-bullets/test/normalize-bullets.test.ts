import {remark} from 'remark'
import {expect, test} from 'vitest'
import remarkKeepSource from '../../remark-keep-source/src/index.ts'
import remarkNormalizeBullets from '../src/index.ts'

const run = (input, options) =>
  remark().use(remarkNormalizeBullets, options).use(remarkKeepSource).processSync(input)

test.each([
  ['one marker', {bullet: '+'}, '- a\n  * b\n', '+ a\n  + b\n'],
  [
    "the file's first",
    {bullet: 'consistent'},
    '1. a\n   + b\n\nx\n\n- c\n',
    '1. a\n   + b\n\nx\n\n+ c\n'
  ],
  ['by depth, in turn', {bullet: ['-', '*']}, '+ a\n  + b\n    + c\n', '- a\n  * b\n    - c\n'],
  ['tabs and lazy lines stay', {}, '>*\ta\nb\n>\n> *  c  \r\n', '>-\ta\nb\n>\n> -  c  \r\n'],
  ['joined lists keep their gaps', {}, '* a\n* b\n\n\n + c\n- d\n', '- a\n- b\n\n\n - c\n- d\n'],
  ['separate lists take turns', {adjacent: 'separate'}, '* a\n- b\n+ c\n', '- a\n* b\n- c\n'],
  ['no thematic break from text', {bullet: '*'}, '- **\n', '- **\n'],
  ['no thematic break from a rule', {}, '* ---\n', '* ---\n'],
  ['no thematic break from nested items', {}, '+ * *\n', '- - *\n'],
  ['a list that must keep its marker joins nothing', {}, '+ a\n* --\n+ b\n', '- a\n* --\n- b\n'],
  [
    'an ignored list stays, and stays apart',
    {},
    '<!-- tidymark-ignore -->\n- a\n+ b\n',
    '<!-- tidymark-ignore -->\n- a\n+ b\n'
  ],
  [
    'a range that starts in a list holds that list',
    {},
    '* a\n  <!-- tidymark-ignore-start -->\n* b\n',
    '* a\n  <!-- tidymark-ignore-start -->\n* b\n'
  ]
])('%s', (_, options, input, expected) => {
  expect(String(run(input, options))).toBe(expected)
  expect(String(run(expected, options))).toBe(expected)
})

test('joining is reported, and changed markers are counted', () => {
  const file = run('* a\n* b\n- c\n')
  expect(file.messages).toMatchObject([{ruleId: 'merged-lists', line: 3, fatal: undefined}])
  expect(file.data.tidymark).toEqual({normalizeBullets: 2})
})

test.each([
  [{}, '- a\n  - b\n- c\n'],
  [{bullet: ['+', '-'], adjacent: 'separate'}, '+ a\n  - b\n\n- c\n']
])('with remark-stringify and %j', (options, expected) => {
  expect(String(remark().use(remarkNormalizeBullets, options).processSync('* a\n  * b\n+ c'))).toBe(
    expected
  )
})

test('a wrong marker is refused', () => {
  expect(() => run('', {bullet: '•'})).toThrow('for `bullet` in `normalizeBullets`, expected `-`')
})
