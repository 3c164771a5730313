import Big from 'big.js'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {textsOf} from '../../../../test/support/page.ts'
import {render} from '../../../../test/support/render.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {markdownTable, readTable, Table} from '../src/api/index.ts'

describe('compute', () => {
  const table = (formula, rows, options = {}) =>
    new Table([['a', 'b'], ...rows], {compute: `c:${formula}`, ...options})
  const result = (formula, a, b, options = {}) => table(formula, [[a, b]], options).rows[0][2]

  test.each([
    ['a + b', '0.1', '0.2', '0.3'],
    ['a * b', '9007199254740993', '3', '27021597764222979'],
    ['a - b * 2', '1', '3', '-5'],
    ['-(a - b) / 4', '1', '3', '0.5'],
    ['a / b * b', '1', '3', '1'],
    ['a * b', '3', '$0.10', '$0.30'],
    ['a * b', '$1,250.00', '2', '$2,500.00'],
    ['a - b', '$1', '$2.50', '-$1.50'],
    ['a * b', '1.200,50 €', '2', '2.401,00 €'],
    ['a * b', '$200.00', '19%', '$38.00'],
    ['a * (1 + b)', '$200', '7.5%', '$215'],
    ['a * 19%', '100', '0', '19'],
    ['a - b', '12.5%', '10%', '2.5%'],
    ['a / b * 100%', '$1', '$4', '25%'],
    ['a / b', '$9', '$2', '4.5'],
    ['a * b', '2 kg', '3', '6 kg'],
    ['a + b', '1 h', '30 min', '90 min'],
    ['a * b', '3 h', '$50', '$150'],
    ['a * b', '90 min', '$50/h', '$75'],
    ['a / b', '$150', '3 h', '$50'],
    ['a * b', '1.2k', '$5', '$6000'],
    ['a + b', '(5)', '1e3', '995'],
    ['a + b', '', '1', ''],
    ['a / b', 'n/a', '0', '']
  ])('%s of %s and %s is %s', (formula, a, b, expected) => {
    expect(result(formula, a, b)).toBe(expected)
  })

  test('sums and products are those of big.js', () => {
    const number = fc
      .tuple(fc.integer(), fc.nat(6))
      .map(([digits, scale]) => new Big(digits).div(10 ** scale).toFixed(scale))
    fc.assert(
      fc.property(number, number, (a, b) => {
        const expected = new Big(a).times(b).minus(a).plus(new Big(b).times('0.5'))
        expect(new Big(result('a * b - a + b / 2', a, b)).toFixed()).toBe(expected.toFixed())
      }),
      runs(300)
    )
  })

  test('a result without an end is rounded with a note, or as `decimals` says', () => {
    const thirds = table('a / b', [
      ['2', '3'],
      ['1', '30000']
    ])
    expect(thirds.rows.map((row) => row[2])).toEqual(['0.667', '0.0000333'])
    expect(thirds.notes).toEqual([expect.stringContaining('decimals="c:2"')])
    const cents = table('a * b, d:c * 2', [['$0.10', '15%']], {decimals: 'c:2, d:2', total: 'c'})
    expect([cents.rows, cents.notes]).toEqual([
      [
        ['$0.10', '15%', '$0.02', '$0.04'],
        ['Total', '', '$0.02', '']
      ],
      []
    ])
  })

  test('`where`, `sort`, `group` and `total` see the column, in the decimal comma too', () => {
    const options = {compute: 'c:a * b', where: 'c>1', sort: '-c', total: 'c', columns: 'k, c:Sum'}
    expect(readTable('k;a;b\nx;0,125;1\ny;0,625;2\nz;0,5;9', options).rows).toEqual([
      ['z', '4,5'],
      ['y', '1,250'],
      ['Total', '5,750']
    ])
    expect(readTable('k,a\nx,1\nx,2', {compute: 'c:a * a', group: 'k', total: 'c'}).rows).toEqual([
      ['x', '5']
    ])
  })

  test.each([
    [{}, ['', '']],
    [{blank: 0}, ['', '5']]
  ])('with %j, an empty result and a later formula give %j', (options, expected) => {
    const {rows} = table('a * 2, d:c + b', [['', '5']], options)
    expect(rows[0].slice(2)).toEqual(expected)
  })

  test("the data's own total gets a difference, and no product", () => {
    const {rows} = readTable('k,a,b\nx,2,1\ny,3,1\nTotal,5,2', {compute: 'c:a - b, d:a * b'})
    expect(rows.at(-1)).toEqual(['Total', '5', '2', '3', ''])
  })

  test.each([
    [
      'a * b',
      [
        ['1', '2'],
        ['x', '2']
      ],
      'in row 2 ("x"): "x" in `a` is no number'
    ],
    ['a / b', [['1', '0']], 'in row 1 ("1"): it divides by zero'],
    ['a + b', [['$1', '€1']], 'it mixes $ and €'],
    ['a + b', [['$100', '19%']], 'Price * (1 + Rate)'],
    [
      'a * b',
      [
        ['2 h', '$5'],
        ['30 min', '$5']
      ],
      'Use one unit'
    ],
    ['a b', [], '`[Unit price]`'],
    ['round(a)', [], 'no functions'],
    ['process.exit', [], 'Unknown column `process.exit`'],
    ['a ** b', [], 'in place of `*`'],
    ['(a + b', [], 'expected `)` at the end'],
    ['a * 1,5', [], 'never a comma'],
    [`${'a*'.repeat(400)}a`, [['99', '1']], 'over 400 digits']
  ])('%s is refused', (formula, rows, reason) => expect(() => table(formula, rows)).toThrow(reason))
})

describe('template', () => {
  const html = (template, row) =>
    /<td>(.*)<\/td>/s.exec(
      render(markdownTable([row], {template: `T:${template}`, columns: 'T'}))
    )[1]

  test.each([
    [
      '[{a}](https://e.com/?q={a})',
      {a: 'b] c&d'},
      '<a href="https://e.com/?q=b%5D%20c%26d">b] c&#x26;d</a>'
    ],
    ['[x]({a})', {a: 'https://e.com/a b?c=1'}, '<a href="https://e.com/a%20b?c=1">x</a>'],
    ['[x]({a}/issues)', {a: 'https://e.com/r'}, '<a href="https://e.com/r/issues">x</a>'],
    ['[x](docs/{+a})', {a: 'b/c d.md'}, '<a href="docs/b/c%20d.md">x</a>'],
    ['[x]({a})', {a: 'javascript:alert(1)'}, 'x'],
    ['[{b}]({a})', {a: '', b: 'x'}, 'x'],
    ['[![{a}](b/{a}.svg)](p/{a})', {a: 'c'}, '<a href="p/c"><img src="b/c.svg" alt="c"></a>'],
    ['`npm i {a}`', {a: '`b` | c'}, '<code>npm i `b` | c</code>'],
    ['**{a}**, {b}', {a: '*', b: '<i>'}, '<strong>*</strong>, &#x3C;i>'],
    ['{a} *{b}*', {a: 'x', b: ''}, 'x'],
    ['{a}[x](y)', {a: 'Hi!'}, 'Hi!<a href="y">x</a>'],
    [
      '<img src="{a}" alt="{b}">',
      {a: 'c.png', b: '" onload="x'},
      '<img src="c.png" alt="&#34; onload=&#34;x">'
    ],
    [
      'See https://e.com/{a}.',
      {a: 'b c'},
      'See <a href="https://e.com/b%20c">https://e.com/b%20c</a>.'
    ],
    ['{{ site }} \\{a} {a}', {a: 'x'}, '{{ site }} {a} x'],
    ['[Get](x/{a})', {a: ''}, '']
  ])('%s with %j', (template, row, expected) => expect(html(template, row)).toBe(expected))

  test('any value stays text', () => {
    const value = fc
      .string({unit: fc.constantFrom(...'ab *_`[]()<>!&#;|\\~{}"'), minLength: 1})
      .map((text) => `x${text}x`)
    fc.assert(
      fc.property(value, (a) => {
        const made = html('{a} **{a}** [{a}](u/{a})', {a})
        expect(made.match(/<\w+/g)).toEqual(['<strong', '<a'])
        expect(textsOf(`<td>${made}</td>`, 'td')).toEqual([`${a} ${a} ${a}`])
      }),
      runs(200)
    )
  })

  test('several templates, a comma in one, the text for other outputs, and the warning', () => {
    const table = new Table([{a: 'x', u: 'data:y'}], {
      template: 'B:**{a}**, then {a}, C:[{B}]({u})'
    })
    expect(table.records()).toEqual([{a: 'x', u: 'data:y', B: 'x, then x', C: 'x, then x'}])
    expect(table.notes).toEqual([expect.stringContaining('link target "data:y"')])
    expect(() => html('<a onclick="{a}">', {a: 1})).toThrow('in the quotes of href')
    expect(() => html('{b}', {a: 1})).toThrow('Unknown column `b` in `template`')
  })
})

describe('a path with *', () => {
  const yaml = `groups:
  cut: {owner: Ann, tools: [{name: saw, parent: x}, {name: file}]}
  none: {owner: Bo}
  hold: {owner: Cy, tools: [{name: vice}]}`
  const read = (path, columns, text = yaml) =>
    readTable(text, {format: 'yaml', path, columns}).toCsv().trim().split(/\r?\n/)

  test('takes the rows of every match, and shows the parent only when asked', () => {
    expect(read('groups.*.tools')).toEqual(['name,parent (data)', 'saw,x', 'file,', 'vice,'])
    expect(read('groups.*.tools', 'parent, parent.owner, name').slice(1)).toEqual([
      'cut,Ann,saw',
      'cut,Ann,file',
      'hold,Cy,vice'
    ])
    expect(read('groups.*', 'parent, owner').slice(1)).toEqual(['cut,Ann', 'none,Bo', 'hold,Cy'])
  })

  test('works on lists, on objects, and twice', () => {
    expect(
      read('[*].v', 'parent.n, value', '- {n: a, v: [1, 2]}\n- {n: b, v: 3}').slice(1)
    ).toEqual(['a,1', 'a,2', 'b,3'])
    expect(read('*.has', 'parent, key, value', 'a: {has: {x: yes}}').slice(1)).toEqual(['a,x,yes'])
    expect(read('*.*.t', 'parent.parent, parent, value', 'a: {b: {t: [1]}}').slice(1)).toEqual([
      'a,b,1'
    ])
  })

  test('says when nothing matches', () => {
    expect(() => read('groups.*.tool')).toThrow('no `tool` there. Did you mean `tools`?')
  })
})

test('`expect` makes the library throw, with the rows that fail', () => {
  const check =
    (expectation, ...values) =>
    () =>
      markdownTable(
        values.map((a) => ({a})),
        {expect: `a:${expectation}`}
      )
  expect(check('unique', 'x', '', '', 'X')).toThrow(
    /^Row 4: Unexpected "X" in `a`, expected each value once, but row 1 has it too\.$/
  )
  expect(check('date', '2024-02-29', '2026-02-29', 'due 2026-01-01')).toThrow(
    /^Row 2: [^:]*Row 3: /
  )
  expect(check('version', 'v1.2', '3', 'abc1')).toThrow(/^Row 3: /)
  expect(check('number', '5 kg', '1.5 kg', '')).not.toThrow()
  expect(check('not in x|y', 'z', 'Y')).toThrow('none of x, y')
  expect(check('text', 'a', 1, '')).not.toThrow()
  expect(check('uniqe', 1)).toThrow('Did you mean `unique`?')
})

test('`expect` judges a column of Markdown by the text that a reader sees', () => {
  const rows = ['**open**', '[Done](done.md)', '`done`', '*shut*'].map((a) => ({a}))
  expect(() => markdownTable(rows, {markdown: 'a', expect: 'a:in open|done'})).toThrow(
    /^Row 4: Unexpected "shut" in `a`, expected one of open, done\.$/
  )
})

test('a group keeps the links of a template, and a sum of ratios gets a note', () => {
  const csv = 'k,n,a,b\nx,Ann,1,2\nx,Bo,1,4'
  const table = readTable(csv, {
    template: 'W:[{n}](u/{n})',
    compute: 'r:a / b',
    group: 'k',
    total: 'r',
    columns: 'W, r'
  })
  expect(table.toMarkdown()).toContain('| [Ann](u/Ann), [Bo](u/Bo) | 0.75 |')
  expect(table.notes).toEqual([expect.stringContaining('not the ratio of the totals')])
})

test.each([
  ['<{a}>', 'ann@example.com', '[ann@example.com](mailto:ann@example.com)'],
  ['[x](https://{a})', 'example.org:80/x y', '[x](https://example.org:80/x%20y)'],
  ['[x]({a})', 'https://example.com/a, https://example.com/b', 'x']
])('%s with %s is %s', (template, a, expected) => {
  expect(
    markdownTable([{a}], {template: `T:${template}`, columns: 'T', style: 'compact'})
  ).toContain(`| ${expected} |`)
})

test('a lone object among lists is one row, and days at an hourly rate are refused', () => {
  const json = '{"g": [{"t": [{"n": "saw"}]}, {"t": {"n": "vice"}}]}'
  expect(readTable(json, {path: 'g.*.t'}).records()).toEqual([{n: 'saw'}, {n: 'vice'}])
  expect(() => readTable('a,b\n2 days,$80/h', {compute: 'c:a * b'})).toThrow('unit of the rate')
})
