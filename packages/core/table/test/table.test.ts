import fc from 'fast-check'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {cellsOf} from '../../../../test/support/render.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {markdownTable, readTable, Table} from '../src/api/index.ts'

const lines = (...parts) => `${parts.join('\n')}\n`
const parts = [
  {name: 'bolt', price: 2.5},
  {name: 'a|b', price: 10}
]
const tight = (rows, options?) =>
  markdownTable(rows, {style: 'tight', ...options})
    .trimEnd()
    .split('\n')
    .toSpliced(1, 1)
    .join(' ')

describe('markdownTable', () => {
  test('escapes and aligns', () => {
    expect(markdownTable(parts)).toBe(
      lines('| name | price |', '| ---- | ----: |', '| bolt |   2.5 |', '| a\\|b |    10 |')
    )
  })

  test.each([
    [
      'a generator',
      (function* () {
        yield* parts
      })(),
      {limit: 1},
      '|name|price| |bolt|2.5|'
    ],
    ['arrays', [['a', 'b'], [1n]], {}, '|a|b| |1||'],
    ['one object', {a: true, b: new Date(0)}, {}, '|key|value| |a|true| |b|1970-01-01|'],
    ['nested values', [{o: {n: null}, l: [1, 2]}], {}, '|o.n|l| ||1, 2|'],
    ['no rows', [], {columns: ['a', {key: 'b', name: 'B'}]}, '|a|B|'],
    ['added keys', [{a: 1}, {b: 2}], {}, '|a|b| |1|| ||2|'],
    ['ignored keys', [{a: 1}, {b: 2}], {unknownKeys: 'ignore'}, '|a| |1| ||'],
    [
      'shaping keys',
      parts,
      {sort: '-price', total: 'price', headerCase: 'constantCase'},
      '|NAME|PRICE| |a\\|b|10| |bolt|2.5| |Total|12.5|'
    ],
    [
      'a comparator',
      parts,
      {sort: (a, b) => b.price - a.price, columns: 'price'},
      '|price| |10| |2.5|'
    ],
    [
      'chosen columns',
      parts,
      {columns: [{key: 'price', name: 'Cost'}, 'name:Part'], limit: 1},
      '|Cost|Part| |2.5|bolt|'
    ],
    ['columns by place', parts, {columns: [{name: 'Part'}], limit: 1}, '|Part|price| |bolt|2.5|'],
    [
      'callbacks',
      parts,
      {
        sort: '-price',
        toHeaderTitle: ({title}) => `${title}!`,
        columns: {
          price: {
            toCellText: ({value, row}) => `${value * 2} ${row.name[0]}`,
            total: (values) => values[0] * values[1]
          }
        }
      },
      '|name!|price!| |a\\|b|20 a| |bolt|5 b| |Total|25|'
    ],
    [
      'looks',
      [
        {
          a: {text: '`x|', code: true, bold: true, link: 'a (b)'},
          b: {text: '*', link: 'javascript:x'}
        }
      ],
      {},
      '|a|b| |**[`` `x\\| ``](a%20(b))**|*|'
    ],
    ['wrapping', [{a: 'one two', b: 'x'}], {maxWidth: 3}, '|a|b| |one<br />two|x|'],
    [
      'wrapping into rows',
      [{a: 'one two', b: 'x'}],
      {maxWidth: 3, wrapRows: true},
      '|a|b| |one|x| |two||'
    ]
  ])('%s', (_, rows, options, expected) => expect(tight(rows, options)).toBe(expected))

  test('widths, line endings and the delimiter row', () => {
    expect(
      markdownTable([{a: 'x'}], {
        columns: {a: {minWidth: 5, align: 'center'}},
        lineEnding: '\r\n',
        padDelimiter: false
      })
    ).toBe('|   a   |\r\n|:-----:|\r\n|   x   |\r\n')
  })

  test.each([
    [{maxWith: 1}, 'Unknown option `maxWith` in `options`. Did you mean `maxWidth`?'],
    [{columns: [{key: 'prise'}]}, 'Unknown column `prise` in `columns`. Did you mean `price`?'],
    [{columns: {name: {align: 'middle'}}}, 'for `align` in `columns`'],
    [{unknownKeys: 'throw'}, 'Unexpected key `more` in row 3']
  ])('%j throws', (options, message) => {
    expect(() => markdownTable([...parts, {more: 1}], options)).toThrow(message)
  })

  test('an array that is longer than the header throws, with its row', () => {
    expect(() => markdownTable([['a'], [1], [2, 3]])).toThrow(
      'Unexpected 2 values in row 3, expected 1'
    )
  })

  test('any text comes back equal, whatever its look', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'\\|*_`~[]()<>&;!{: \na1山\u00A0', 'https://a.b/', '&amp;')
    })
    const look = fc.record({
      bold: fc.boolean(),
      italic: fc.boolean(),
      code: fc.boolean(),
      link: fc.constantFrom(undefined, 'a|b c')
    })
    const property = fc.property(text, look, (value, own) => {
      const output = markdownTable([[value], [{text: value, ...own}]])
      expect(cellsOf(output), JSON.stringify(output)).toEqual([[value], [value]])
    })
    fc.assert(property, runs(500))
  })
})

describe('Table', () => {
  test('cells, rows and columns can be edited', () => {
    const table = new Table(parts)
      .addRow({price: 1, name: 'nut'})
      .insertRow(0, ['pin'])
      .deleteRow(2)
      .moveRow(0, 2)
    table.addColumn('ok', [true]).insertColumn(0, 'x').deleteColumn('X').moveColumn('ok', 0)
    table.setCell(2, 'price', {text: '7', bold: true}).setHeader(1, 'Part')
    expect(table.getCell(2, '#3')).toEqual({text: '7', bold: true})
    expect(table.toMarkdown()).toBe(
      lines(
        '| ok   | Part | price |',
        '| ---- | ---- | ----: |',
        '| true | bolt |   2.5 |',
        '|      | nut  |     1 |',
        '|      | pin  | **7** |'
      )
    )
    expect(() => table.getCell(3, 0)).toThrow('Unexpected row 3, expected 0 to 2.')
    expect(() => table.addRow({cost: 1})).toThrow('Unknown column `cost`')
  })

  test('it sorts, filters, totals and transposes, by keys or by functions', () => {
    const make = () => readTable('n,v\na,1\nb,3\nc,2')
    expect(make().filter('v>1').sort('v').total('v', 'All').rows).toEqual([
      ['c', '2'],
      ['b', '3'],
      ['All', '5']
    ])
    const table = make()
      .filter(({n}) => n !== 'c')
      .sort((a, b) => b.v - a.v)
      .total({v: (texts) => texts.join('+')})
    expect(table.transpose().setRowHeader().toMarkdown({style: 'tight'})).toBe(
      lines('|n|b|a|Total|', '|---|---:|---:|---|', '|**v**|3|1|3+1|')
    )
  })

  test('HTML is escaped, with headings, a caption, alignment and spans', () => {
    const rows = [
      ['a', 'b', 'n'],
      ['<x>', {text: '"&\n', color: 'red', link: 'u', rowSpan: 2}, 1],
      ['y', '', 2]
    ]
    expect(new Table(rows, {caption: '<T>', rowHeader: true}).toHtml()).toBe(
      lines(
        '<table>',
        '  <caption>&lt;T&gt;</caption>',
        '  <thead>',
        '    <tr><th scope="col">a</th><th scope="col">b</th><th scope="col" align="right">n</th></tr>',
        '  </thead>',
        '  <tbody>',
        '    <tr><th scope="row">&lt;x&gt;</th><td rowspan="2"><span style="color: red"><a href="u">&quot;&amp;<br /></a></span></td><td align="right">1</td></tr>',
        '    <tr><th scope="row">y</th><td align="right">2</td></tr>',
        '  </tbody>',
        '</table>'
      )
    )
  })

  test('CSV is quoted, and guarded against formulas', () => {
    const table = new Table(
      [
        ['a', 'b'],
        ['=1+1', -5],
        ['x;"y"\n', '-2+3']
      ],
      {maxWidth: 1}
    )
    expect(table.toCsv()).toBe(lines('a,b', "'=1+1,-5", '"x;""y""\n",\'-2+3'))
    expect(table.toCsv({delimiter: ';', formulaGuard: false})).toBe(
      lines('a;b', '=1+1;-5', '"x;""y""\n";-2+3')
    )
  })

  test('JSON keeps types and numbers as typed, and values from CSV stay strings', () => {
    expect(readTable('[{"2": 2.50, "1": null, "s": "7"}]').toJson()).toBe(
      lines('[', '  {"2": 2.50, "1": null, "s": "7"}', ']')
    )
    expect(JSON.parse(readTable('a,a\n007,1').toJson())).toEqual([{a: '007', a_2: '1'}])
    expect(JSON.parse(new Table(parts).sort('-price').toJson())).toEqual(parts.toReversed())
  })

  test('JSON escapes each control character, and loses none', () => {
    const rows = [{a: '\u001B \u007F \u009B'}]
    const json = new Table(rows).toJson()
    expect(json).toBe(lines('[', '  {"a": "\\u001b \\u007f \\u009b"}', ']'))
    expect(JSON.parse(json)).toEqual(rows)
  })

  test('toMdast gives a table node', () => {
    const node = new Table([{a: '*x*', b: '*y*'}], {markdown: 'b'}).toMdast()
    expect(remark().use(remarkGfm).stringify(node)).toBe(
      lines('| a     | b   |', '| ----- | --- |', '| \\*x\\* | *y* |')
    )
  })

  test('`renderers` adds outputs', () => {
    const table = new Table(parts, {
      renderers: {latex: ({rows}) => rows.map((row) => row.join(' & ')).join('\\\\')}
    })
    expect(table.render('latex')).toBe('bolt & 2.5\\\\a|b & 10')
    expect(() => table.render('latx')).toThrow('Did you mean `latex`?')
  })
})

describe('readTable', () => {
  test.each([
    'a;b\n1;x: y',
    Buffer.from('\uFEFFa\tb\r\n1\tx: y', 'utf16le'),
    '[\n{"a": 1, "b": "x: y"}\n]',
    '{"a": 1, "b": "x: y"}\n{"a": 0}',
    '# parts\n- a: 1\n  b: "x: y"',
    '```csv\na,b\n1,x: y\n```',
    '[Home](/)\n\n- text\n\na | b\n-|-\n1 | x: y'
  ])('detects the format of %j', (input) => {
    const {header, rows} = readTable(input)
    expect([header, rows[0]]).toEqual([
      ['a', 'b'],
      ['1', 'x: y']
    ])
  })

  test('a merge conflict in Markdown is refused, unless it is an example in a fence', () => {
    const conflict = lines('<<<<<<< ours', 'a', '=======', 'b', '>>>>>>> theirs')
    const page = (example) => `\`\`\`text\n${example}\`\`\`\n\n|a|\n|-|\n|1|\n\n`
    expect(readTable(page(conflict), {format: 'markdown'}).rows).toEqual([['1']])
    expect(() => readTable(page('') + conflict, {format: 'markdown'})).toThrow('merge conflict')
  })

  test('a Markdown table keeps its alignment and markup, and gives its text to other outputs', () => {
    const table = readTable('|x|\n|-|\n\n|a|b|\n|:-:|-|\n|_x_ `y\\|`|z<br>w|', {index: 2})
    expect(table.toMarkdown({style: 'tight'})).toBe(
      lines('|a|b|', '|:---:|---|', '|_x_ `y\\|`|z<br>w|')
    )
    expect(table.toCsv()).toBe(lines('a,b', 'x y|,"z\nw"'))
    expect(() => readTable('|a|\n|-|\n|1|2|')).toThrow('Unexpected 2 cells')
  })
})

test('a cell of Markdown brings no script as an image, and keeps a backslash before a pipe', () => {
  const rows = [{a: '![x](javascript:y)'}, {a: '`a\\|b`'}]
  const cells = new Table(rows, {markdown: true})
    .toMdast()
    .children.map(({children}) => children[0].children)
  expect(cells.slice(1)).toEqual([[{type: 'text', value: 'x'}], [{type: 'text', value: 'a\\|b'}]])
})

test('a style that covers a whole Markdown cell reaches other outputs', () => {
  expect(readTable('|a|b|\n|-|-|\n|**[x](y.md)**|*`z`*|\n').toHtml()).toContain(
    '<td><strong><a href="y.md">x</a></strong></td><td><em><code>z</code></em></td>'
  )
})
