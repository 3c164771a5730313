import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import remarkKeepSource from '../../remark-keep-source/src/index.ts'
import remarkAlignTables from '../src/index.ts'

const run = (input, options, more = []) =>
  remark()
    .use([[remarkAlignTables, options], remarkGfm, remarkKeepSource, ...more])
    .processSync(input)
const lines = (...parts) => `${parts.join('\n')}\n`

/** The result, which a second run must leave alone. */
function format(input, options) {
  const output = String(run(input, options))
  expect(String(run(output, options))).toBe(output)
  return output
}

const sample = lines('|a|bb|c|', '|:-|:-:|-:|', '|one||three|', '|a long cell|x|1|')

describe.each([
  [
    {style: 'compact'},
    ['| a | bb | c |', '| :--- | :---: | ---: |', '| one | | three |', '| a long cell | x | 1 |']
  ],
  [{style: 'tight'}, ['|a|bb|c|', '|:---|:---:|---:|', '|one||three|', '|a long cell|x|1|']],
  [
    {maxLineWidth: 28},
    ['| a | bb | c |', '| :--- | :---: | ---: |', '| one | | three |', '| a long cell | x | 1 |']
  ],
  [
    {maxLineWidth: 29},
    [
      '| a           | bb  |     c |',
      '| :---------- | :-: | ----: |',
      '| one         |     | three |',
      '| a long cell |  x  |     1 |'
    ]
  ],
  [
    {maxColumnWidth: 5},
    [
      '| a   | bb  |     c |',
      '| :-- | :-: | ----: |',
      '| one |     | three |',
      '| a long cell |  x  |     1 |'
    ]
  ],
  [
    {padLastColumn: false},
    [
      '| a           | bb  | c |',
      '| :---------- | :-: | --: |',
      '| one         |     | three |',
      '| a long cell |  x  | 1 |'
    ]
  ],
  [
    {padDelimiter: false},
    [
      '| a           | bb  |     c |',
      '|:------------|:---:|------:|',
      '| one         |     | three |',
      '| a long cell |  x  |     1 |'
    ]
  ]
])('%j', (options, expected) => {
  test('with keep-source', () => expect(format(sample, options)).toBe(lines(...expected)))
  test('with remark-stringify', () => {
    const processor = remark().use(remarkAlignTables, options).use(remarkGfm)
    expect(String(processor.processSync(sample))).toBe(lines(...expected))
  })
})

describe.each([
  ['an extra cell', '|1|2|a very long third|'],
  ['a cut code span', '|`a very long|command`|'],
  ['a cut wiki link', '|[[a very long|page_]]|'],
  ['a cut template tag', '|{{ a very long | upper }}|'],
  ['a template tag outside the pipes', '{% if a very long %}| b |'],
  ['no pipe', '  a very long line  '],
  ['an escaped backslash before a pipe', '|a very long \\\\|b|']
])('a row with %s stays as typed and sets no width', (_, row) => {
  const input = lines('|a|b|', '|-|-|', row, '|1|2|')
  const expected = lines('| a   | b   |', '| --- | --- |', row, '| 1   | 2   |')
  test('with keep-source', () => expect(format(input, {fillRows: true})).toBe(expected))
  test('with remark-stringify', () => {
    expect(String(remark().use([remarkGfm, remarkAlignTables]).processSync(input))).toBe(expected)
  })
})

test('one stray backtick, or brackets in code, cut nothing', () => {
  expect(format('|`a|`b`|\n|-|-|\n|`[[`|`]]`|\n')).toBe(
    lines('| `a   | `b`  |', '| ---- | ---- |', '| `[[` | `]]` |')
  )
})

test('a backslash at the end of a tight cell does not escape the pipe', () => {
  expect(format('| C:\\ | b |\n|-|-|\n', {style: 'tight'})).toBe('|C:\\ |b|\n|---|---|\n')
})

test('outerPipes: preserve leaves each row its own, and the inner pipes line up', () => {
  expect(format('a|b\n-:|-\nlong|x\n', {outerPipes: 'preserve'})).toBe(
    lines('a    | b', '---: | ---', 'long | x')
  )
  expect(format('|a|b|\n|-|-|\n|1|2\n3|4|\n', {outerPipes: 'preserve'})).toBe(
    lines('| a   | b   |', '| --- | --- |', '| 1   | 2', '3     | 4   |')
  )
})

test('fillRows adds the missing cells', () => {
  expect(format('|a|b|\n|-|-|\n|__1__|\n', {fillRows: true})).toBe(
    lines('| a     | b   |', '| ----- | --- |', '| __1__ |     |')
  )
})

test('alignNumbers takes columns of numbers that have no alignment', () => {
  expect(format('|a|b|c|d|\n|-|:-|-|-|\n|**$9**|1|1||\n||2|x||\n', {alignNumbers: true})).toContain(
    '| -----: | :-- | --- | --- |'
  )
})

test('ambiguousWide and stringLength change the measure', () => {
  expect(format('|±±|\n|-|\n', {ambiguousWide: true})).toBe('| ±± |\n| ---- |\n')
  expect(format('|山川河|\n|-|\n', {stringLength: (text) => text.length})).toBe(
    '| 山川河 |\n| --- |\n'
  )
})

test('maxLineWidth counts the indentation', () => {
  expect(format('> |a|\n> |-|\n', {maxLineWidth: 8})).toBe('> | a |\n> | --- |\n')
})

test('rows line up under the leftmost one, and keep their own prefixes and line endings', () => {
  expect(format('  a|b\n-|-\n |1|2|\n')).toBe(
    lines('| a   | b   |', '| --- | --- |', '| 1   | 2   |')
  )
  expect(format('- x\n\n\t|a|\r\n\t|-|\n\t|1|\r\n')).toBe(
    '- x\n\n\t| a   |\r\n\t| --- |\n\t| 1   |\r\n'
  )
})

describe('format-table', () => {
  const directive = '<!-- format-table style=compact align="right, , none" -->\n'

  test('sets options for the next table only', () => {
    expect(format(`${directive}|a|b|c|\n|-|:-|:-|\n\n|d|\n|-|\n`)).toBe(
      `${directive}| a | b | c |\n| ---: | :--- | --- |\n\n| d   |\n| --- |\n`
    )
  })

  test.each(['stile=tight', 'align="left, left"', 'align=rigth'])('%s leaves the table', (text) => {
    const input = `<!-- format-table ${text} -->\n|a|\n|-|\n`
    const file = run(input)
    expect(String(file)).toBe(input)
    expect(file.messages).toMatchObject([
      {ruleId: 'invalid-directive', source: 'tidymark', fatal: true, line: 1}
    ])
  })

  test('warns when no table follows', () => {
    expect(run(directive).messages).toMatchObject([{ruleId: 'invalid-directive', fatal: false}])
  })
})

test('an ignored table also stays as typed with remark-stringify', () => {
  const input = '<!-- tidymark-ignore -->\n\n|__a__|\n|-|\n'
  expect(String(remark().use([remarkGfm, remarkAlignTables]).processSync(input))).toBe(input)
})

test('what a later plugin changes or adds is aligned too', () => {
  const later = () => (tree) => {
    visit(tree, {value: '1'}, (node) => void Object.assign(node, {value: 'one|two'}))
    const cell = {type: 'tableCell', children: [{type: 'text', value: '山'}]}
    tree.children.push({type: 'table', children: [{type: 'tableRow', children: [cell]}]})
  }
  expect(String(run('|__a__|\n|-|\n|1|\n', {}, [later]))).toBe(
    lines('| __a__    |', '| -------- |', '| one\\|two |', '', '| 山  |', '| --- |')
  )
})

test('a table that padding would blow up is printed compact, with a message', () => {
  const file = run(`|${'x'.repeat(20_000)}|\n|-|\n${'|a|\n'.repeat(100)}`)
  expect(String(file)).toContain('\n| --- |\n| a |\n')
  expect(file.messages).toMatchObject([{ruleId: 'table-too-large'}])
})

test('the changed tables are counted', () => {
  expect(run('|a|\n|-|\n\n| b   |\n| --- |\n').data.tidymark).toEqual({alignTables: 1})
})

describe('format-table sort', () => {
  const sorted = (sort, ...rows) =>
    lines(
      `<!-- format-table style=tight sort=${sort} -->`,
      '|**Name**|Stars|',
      '|---|---|',
      ...rows
    )

  test('goes by the text that a reader sees, and keeps the cells as typed', () => {
    const [a, b, c] = ['|__a__|9|', '|[b](a)|<b>1,200</b>|', '|c||']
    expect(format(sorted('name', c, b, a, 'text'))).toBe(sorted('name', a, b, c, 'text'))
    expect(format(sorted('-stars', c, a, b))).toBe(sorted('-stars', b, a, c))
  })

  test('moves no row past one that may be a subtotal, and warns of it', () => {
    const [a, b, c, sum] = ['|a|5|', '|b|20|', '|c|10|', '|**Both**|30|']
    const file = run(sorted('stars', b, c, sum, a))
    expect(String(file)).toBe(sorted('stars', c, b, sum, a))
    expect(file.messages).toMatchObject([{ruleId: 'unclear-total', line: 6}])
  })

  test.each([
    [sorted('nam', '|b|1|', '|a|2|'), 'Did you mean `Name`?'],
    [sorted('name', '|b|1|', '{% if x %}', '|a|2|', '{% endif %}'), 'not sorted']
  ])('%j stays', (input, message) => {
    const file = run(input)
    expect([String(file), file.messages.join()]).toEqual([input, expect.stringContaining(message)])
  })
})

test('`total` fills an empty cell of the total, and leaves one of a subtotal empty', () => {
  const totalled = (total) =>
    lines(
      '<!-- format-table style=tight total="N, M" -->',
      '|K|N|M|',
      '|---|---|---|',
      ...['|a|1|10|', '|b|2|20|', '|Subtotal|3||', '|c|4|40|'],
      total
    )
  expect(format(totalled('|Total|7||'))).toBe(totalled('|Total|7|70|'))
})
