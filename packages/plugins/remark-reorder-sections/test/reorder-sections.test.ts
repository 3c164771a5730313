import fc from 'fast-check'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {parse} from '../../../../test/support/render.ts'
import {filledLines, sectionShapes, withoutFooter} from '../../../../test/support/shape.ts'
import {runs} from '../../../../test/support/thorough.ts'
import tidymarkBuild from '../../../tools/remark/src/build.ts'
import remarkKeepSource from '../../remark-keep-source/src/index.ts'
import remarkReorderSections from '../src/index.ts'

const run = (input, options?) =>
  remark()
    .use([remarkGfm, [remarkReorderSections, options], remarkKeepSource])
    .processSync(input)
/** `|` stands for a blank line. */
const doc = (text) => `${text.replaceAll(' | ', '\n\n')}\n`
const alpha = {sort: 'alpha'}
const move = (options) => `<!-- move-section ${options} -->`

function expectResult(input, options, expected, ruleIds = []) {
  const file = run(input, options)
  expect(String(file)).toBe(expected)
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(ruleIds)
  expect(String(run(expected, options))).toBe(expected)
}

test.each([
  [{sort: 'alpha'}, ['a10', 'a2', 'Ä3', 'B']],
  [{sort: '-natural'}, ['b', 'a10', 'a2']],
  [{sort: 'natural'}, ['$950', '$1,200']],
  [{sort: 'alpha', locale: 'sv', skipEmoji: true}, ['🚀 Bil', 'Zon', '🍎 Äpple']],
  [{sort: 'semver'}, ['v0.9', '1.0.0-rc.1', 'Release 1.0.0 (2020-01-01)', 'Unreleased']],
  [{sort: '-date'}, ['[Unreleased]', '1.0 - March 3, 2026', '2.0 (2026-01-05)']],
  [
    {order: ['#the-end', 'b C', '*', 'A', 'Missing'], sort: 'alpha'},
    ['The *end*!', 'B `c`', 'x', 'y', 'a']
  ],
  [{compare: (a, b) => a.title.length - b.title.length}, ['c', 'bb', 'aaa']]
])('%j', (options, titles) => {
  const headings = (list) => doc(list.map((title) => `## ${title}`).join(' | '))
  expectResult(headings(titles.toReversed()), options, headings(titles))
})

test.each([
  [
    'the one top section is looked into',
    alpha,
    '# T | ## b | ### z | ### y | ## a',
    '# T | ## a | ## b | ### z | ### y'
  ],
  ['deep', {...alpha, deep: true}, '## b | ### z | ### y | ## a', '## a | ## b | ### y | ### z'],
  [
    'a directive wins over the options',
    alpha,
    '<!-- reorder-sections sort=-alpha --> | # a | # b',
    '<!-- reorder-sections sort=-alpha --> | # b | # a'
  ],
  ['headings in quotes start nothing', alpha, '# b | > # z | # a', '# a | # b | > # z'],
  ['rules stay between', alpha, '# c | --- | # b | *** | # a', '# a | --- | # b | *** | # c'],
  ['one rule travels', alpha, '# c | --- | # b | # a', '# a | # b | # c | ---'],
  [
    'definitions stay at the end',
    alpha,
    '# b | # a | <!-- links --> | [x]: y | [^n]: z',
    '# a | # b | <!-- links --> | [x]: y | [^n]: z'
  ],
  [
    'a touching comment travels',
    alpha,
    '# b | <!-- far --> | <!-- near -->\n# a',
    '<!-- near -->\n# a | # b | <!-- far -->'
  ],
  [
    'a closing comment stays',
    alpha,
    '# c | # b | <!-- /toc -->\n# a | x',
    '# a | x | # b | <!-- /toc -->\n# c'
  ],
  ['gaps stay in their places', alpha, 'x | # b | y\n\n\n# a | z', 'x | # a | z\n\n\n# b | y'],
  [
    'a blank line only where blocks would fuse',
    alpha,
    '# c\nx\n# b\n<p>\n\na\n=\ny',
    'a\n=\ny\n# b\n<p>\n\n# c\nx'
  ],
  [
    'before and after',
    {},
    `# a | ${move('after=c')} | # b | # c | # d | ${move('before=b')}`,
    `# d | ${move('before=b')} | # b | # c | # a | ${move('after=c')}`
  ],
  [
    'the same wish twice',
    {},
    `# b | ${move('after=a')} | # a | ${move('before=b')}`,
    `# a | ${move('before=b')} | # b | ${move('after=a')}`
  ],
  [
    'a move within a sort',
    alpha,
    `# a | ${move('to=bottom')} | # c | # b`,
    `# b | # c | # a | ${move('to=bottom')}`
  ],
  [
    'under shifts levels',
    {},
    `A\n= | ${move('under=b')} | ## _s_ | # b | ## c`,
    `# b | ## c | ## A | ${move('under=b')} | ### _s_`
  ],
  ['formatting omits nothing', {}, '# a | <!-- omit-section -->', '# a | <!-- omit-section -->']
])('%s', (_, options, input, expected) => expectResult(doc(input), options, doc(expected)))

test('line endings and a missing final newline stay', () => {
  expectResult('# b\r\n\r\nx\r\n\r\n# a\r\n\r\ny', alpha, '# a\r\n\r\ny\r\n\r\n# b\r\n\r\nx')
})

describe('a move that would change what contains what', () => {
  test.each([
    ['# b | # a | ```\nopen', 'a fence is never closed'],
    ['# b | # a | <!-- open', 'a comment or HTML block is never closed'],
    ['# b | <details> | # a | </details>', 'a `<details>` spans sections'],
    ['# b | ::: tip | # a | :::', 'a `:::` container spans sections'],
    [
      '# b | <!-- tidymark-ignore-start --> | # a | <!-- tidymark-ignore-end -->',
      'an ignore range spans sections'
    ],
    ['## b | # a', 'different levels'],
    ['# b | [x]: 1 | # a | [x]: 2 | text', '`[x]` is defined twice'],
    [`# a | ${move('under=b')} | ###### deep | # b`, 'would pass level 6']
  ])('%j is refused', (input, reason) => {
    expectResult(doc(input), alpha, doc(input), ['unmoved-section'])
    expect(run(doc(input), alpha).messages[0]).toMatchObject({
      fatal: false,
      reason: expect.stringContaining(reason)
    })
  })

  test('the rest still moves', () => {
    expectResult(
      doc('# d | # c | # b | <div> | # a | </div>'),
      alpha,
      doc('# c | # d | # b | <div> | # a | </div>'),
      ['unmoved-section']
    )
  })
})

test.each([
  `# b | ${move('before=a')} | # a | ${move('before=b')}`,
  `# a | ${move('after=b')} | # b | ${move('after=c')} | # c | ${move('after=a')}`,
  `# a | ${move('under=b')} | # b | ${move('under=a')}`,
  `# c | # a | ${move('to=top')} | # b | ${move('to=top')}`,
  `# a | ${move('to=top')} | ${move('to=bottom')} | # b`,
  `<!-- reorder-sections order="a, b" --> | # c | # a | # b | ${move('to=top')}`,
  '<!-- reorder-sections sort=alpha --> | <!-- reorder-sections sort=-alpha --> | # b | # c | # a',
  '<!-- reorder-sections sort=abc --> | # b | # a',
  `${move('to=top')} | # b`
])('%j is an error, and nothing moves', (input) => {
  expectResult(doc(input), {}, doc(input), ['invalid-directive'])
})

test.each([
  [
    '<!-- reorder-sections order=Instal --> | # Usage | # Install',
    'unknown-section',
    'Did you mean `Install`?'
  ],
  [
    '<!-- tidymark-ignore --> | [x](#notes) | # b | ## Notes | # a | ## Notes',
    'broken-link',
    'Change it to #notes-1.'
  ],
  ['- [b](#b)\n  - [a](#a) | # b | # a', 'stale-contents', 'table of contents'],
  ['# b | See below. | # a | See below.', 'moved-reference', '"See below"']
])('%j gets one message', (input, ruleId, reason) => {
  expect(run(doc(input), alpha).messages).toMatchObject([
    {ruleId, reason: expect.stringContaining(reason)}
  ])
})

describe('a build', () => {
  const build = (input) =>
    remark().use(tidymarkBuild, {reorderSections: false}).processSync(doc(input))

  test('keeps the definitions in use, and warns of links into what it omits', () => {
    const file = build(
      '# a | [^n] [s](#sub) | # b <!-- omit-section --> | ## Sub | [^n]: [x] | [x]: y | [z]: w | # c'
    )
    expect(String(file)).toBe(doc('# a | [^n] [s](#sub) | # c | [^n]: [x] | [x]: y'))
    expect(file.messages).toMatchObject([{ruleId: 'broken-link', line: 3}])
  })

  test('fails where it cannot omit a section', () => {
    expect(() => build('# a | <div> | # b | <!-- omit-section --> | </div>')).toThrow(
      'Cannot leave out'
    )
  })
})

test('in random documents no line is lost, no block changes, and the order is stable', () => {
  const block = fc.constantFrom(
    'text',
    '- a\n\n  b',
    '1. x',
    '> q\nlazy',
    '|a|\n|-|',
    '```\n# no\n```',
    '    code',
    '---',
    '<div>\nx\n</div>',
    '<a id="x"></a>',
    '<!-- c -->',
    '[r]: u',
    '[^n]: f',
    '<details>',
    '</details>'
  )
  const heading = fc
    .tuple(
      fc.constantFrom('a', 'b', 'c', 'v2', '1.10'),
      fc.constantFrom('# @', '## @', '## @', '### @', '@\n===', '@\n---')
    )
    .map(([title, form]) => form.replace('@', title))
  const parts = fc.array(
    fc.tuple(fc.oneof(block, heading), fc.constantFrom('\n\n', '\n\n', '\n', '\n\n\n')),
    {minLength: 4, maxLength: 16}
  )
  const orders = fc.record({
    sort: fc.constantFrom('alpha', '-natural', 'semver'),
    deep: fc.boolean(),
    order: fc.shuffledSubarray(['a', 'c', '*'])
  })
  const property = fc.property(parts, orders, (pairs, options) => {
    const input = `Intro\n\n${pairs.flat().join('')}`
    const output = String(run(input, options))
    expect(filledLines(output), JSON.stringify(output)).toEqual(filledLines(input))
    const [before, after] = withoutFooter(parse(input), parse(output)).map(sectionShapes)
    expect(after, JSON.stringify(output)).toEqual(before)
    expect(String(run(output, options)), JSON.stringify(output)).toBe(output)
  })
  fc.assert(property, runs(300))
})

describe('a link in data cannot follow its heading', () => {
  const fence = (keys, value) => `\`\`\`csv ${keys}\nT\n${value}\n\`\`\``
  const region = (keys) =>
    `<!-- data-table${keys} -->\n\n| T |\n| - |\n| [a](#example) |\n\n<!-- /data-table -->`
  const linked = fence('table markdown', '[a](#example)')
  const page = (body) => `## Zip\n\n### Example\n\n${body}\n\n## Apt\n\n### Example\n`

  test.each([
    ['a fence', linked, 1],
    ['a column of addresses', fence('table link=T', '#example'), 1],
    ['a fence with its table', `${linked}\n\n${region('')}`, 1],
    ['a region', region(' src=d.csv'), 1],
    ['an id that stays', fence('table markdown', '[a](#zip)'), 0],
    ['an id of another page', fence('table markdown', '[a](b.md#example)'), 0],
    ['a fence that is no table', fence('', '[a](#example)'), 0]
  ])('%s', (_, body, count) => {
    const warning = {ruleId: 'broken-link', reason: expect.stringContaining('to #example-1.')}
    expect(run(page(body), alpha).messages).toMatchObject(Array(count).fill(warning))
  })

  test('into a section that a build leaves out', () => {
    const {messages} = remark()
      .use(tidymarkBuild)
      .processSync(`${linked}\n\n## Example\n\n<!-- omit-section -->\n`)
    expect(messages).toMatchObject([{line: 1, reason: expect.stringContaining('left out')}])
  })
})
