// A table shows the values that its source shows.
import {describe, expect, test} from 'vitest'
import {workbook} from '../../../../test/support/workbook.js'
import {parsePairs, readOptions} from '../../options/src/index.ts'
import {commandDeclarations} from '../src/api/command.ts'
import {readTable, textTable} from '../src/api/index.ts'

const read = (input, keys = '') =>
  readTable(input, readOptions(commandDeclarations, parsePairs(keys), 'test'))
const all = ({header, rows}) => [header, ...rows].map((row) => row.join(';')).join(' / ')
const csv = (input, keys) => read(input.replaceAll(' / ', '\n'), keys)
const firstCell = (table) =>
  table
    .toMarkdown({style: 'compact'})
    .split('\n')[2]
    .replace(/^\| | \|$/g, '')

const cell = (value) =>
  value === ''
    ? '<c/>'
    : typeof value === 'number'
      ? `<c><v>${value}</v></c>`
      : value.startsWith('<c')
        ? value
        : `<c t="inlineStr"><is><t>${value}</t></is></c>`
const sheet = (rows, {merges = [], more = '', ...options} = {}) =>
  workbook(
    {
      a: `${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}${merges.map((area) => `<mergeCell ref="${area}"/>`).join('')}${more}`
    },
    options
  )
const styled = (value, formula = '') =>
  `<c s="1">${formula && `<f>${formula}</f>`}<v>${value}</v></c>`

describe('merged cells', () => {
  const prices = sheet(
    [
      ['Kind', 'Item', 'Price', '', 'Freight'],
      ['', '', 'Net', 'Gross'],
      ['Tools', 'Saw', 10, 12, 60],
      ['', 'Vice', 20, 24],
      ['Parts', 'Nut', 1, 2, 7]
    ],
    {merges: ['A1:A2', 'B1:B2', 'C1:D1', 'E1:E2', 'A3:A4', 'E3:E4']}
  )

  test('belong to each of their rows, and a header of two rows is one', () => {
    expect(all(read(prices, 'where=Kind=tools columns="Item, Price Net"'))).toBe(
      'Item;Price Net / Saw;10 / Vice;20'
    )
  })

  test('count once', () => {
    const table = read(prices, 'group=Kind total="Freight, Price Gross"')
    expect(all(table)).toBe('Kind;Price Gross;Freight / Tools;36;60 / Parts;2;7')
    expect(table.notes.join()).toContain('counts once')
  })

  const twoRows = [
    ['Item', 'Price', ''],
    ['', 'Net', 'Gross'],
    ['Saw', 10, 12]
  ]

  test('over columns alone make a header of two rows, also under the lines of `skip`', () => {
    const expected = 'Item;Price Net;Price Gross / Saw;10;12'
    expect(all(read(sheet(twoRows, {merges: ['B1:C1']})))).toBe(expected)
    const titled = sheet([['Made', 'by', 'Ada'], ...twoRows], {merges: ['B2:C2']})
    expect(all(read(titled, 'skip=1'))).toBe(expected)
  })

  test('in the header take no row of values into it', () => {
    const rows = [
      ['Name', '', 'Town'],
      ['Ada', 'Lovelace', 'London'],
      ['Alan', 'Turing', 'Wilmslow']
    ]
    expect(read(sheet(rows, {merges: ['A1:B1']})).rows).toEqual(rows.slice(1))
  })

  test('keep their columns beside a margin and a hidden column', () => {
    const rows = twoRows.map(([item, ...prices]) => ['', item, 'secret', ...prices])
    const more = '<cols><col min="3" max="3" hidden="1"/></cols>'
    expect(all(read(sheet(rows, {merges: ['D1:E1'], more})))).toBe(
      'Item;Price Net;Price Gross / Saw;10;12'
    )
  })

  test("make a header in a spreadsheet's HTML too, which has no `<th>`", () => {
    const page = `<table><tr><td rowspan=2>Item<td colspan=2>Price<tr><td>Net<td>Gross<tr><td>Saw<td>10<td>12</table>`
    expect(all(read(page, 'format=html'))).toBe('Item;Price Net;Price Gross / Saw;10;12')
  })
})

describe('markup', () => {
  const html = (content, keys = '') =>
    read(`<table><tr><th>a<tr><td>${content}</table>`, `format=html ${keys}`)

  test.each([
    ['1.5×10<sup>−3</sup>', '1.5×10⁻³'],
    ['CO<sub>2</sub>', 'CO₂'],
    ['450<sup><a href="#n">2</a></sup>', '450[2]'],
    ['450<sup class="reference">[2]</sup>', '450[2]'],
    ['2<sup>nd</sup>', '2nd'],
    ['x<sup>a+b</sup>', 'x^(a+b)'],
    ['<s>40</s>35', '35'],
    ['<input type="checkbox" checked>', '☑'],
    ['<select><option>S<option selected>M<option>L</select>', 'M'],
    ['<select><optgroup label="Sizes"><option>S<option>M</select>', 'S'],
    ['<span style="display:none">007</span>7', '7'],
    ['<svg aria-label="Yes"></svg>', 'Yes'],
    ['<ul><li>1<li>2</ul>', '1\n2'],
    ['<ol><li>a<li>b</ol>', '1. a\n2. b'],
    ['12<span style="display: block">34</span>', '12\n34']
  ])('%s shows %j', (content, expected) => {
    expect(html(content).rows).toEqual([[expected]])
  })

  test.each([
    ['<code>a|b</code> or c|d', '`a\\|b` or c\\|d'],
    ['<b>bold</b> 2*3*4', '**bold** 2\\*3\\*4'],
    ['Go!<a href="a b.html">there</a>', 'Go\\![there](a%20b.html)'],
    ['<a href="javascript:go()">there</a>', 'there'],
    ['<del>40</del><ins>35</ins>', '~~40~~ 35']
  ])('with `markdown`, %s is %s', (content, expected) => {
    expect(firstCell(html(content, 'markdown'))).toBe(expected)
  })

  test.each([
    ['**a**', '**a**'],
    ['`a\\|b`', '`a\\|b`'],
    ['[a][r] and [b](b.md)', '[a](r.md) and [b](b.md)']
  ])('from a Markdown table, %s is %s', (content, expected) => {
    const text = `| h |\n| - |\n| ${content} |\n\n[r]: r.md\n`
    expect(firstCell(read(text, 'format=markdown'))).toBe(expected)
    expect(firstCell(read(text, 'format=markdown markdown'))).toBe(expected)
  })

  test('struck-out text beside the heading of a row is left out, with one note', () => {
    const page = '<table><tr><th>Item<th>Price<tr><th>Saw<td><s>40</s>35</table>'
    const table = read(page, 'format=html')
    expect(all(table)).toBe('Item;Price / Saw;35')
    expect(table.notes).toEqual([expect.stringMatching(/struck/i)])
  })

  test("a workbook's rich text and links", () => {
    const strings = ['<r><t>10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>6</t></r>']
    const bytes = sheet([['a'], ['<c t="s"><v>0</v></c>']], {
      strings,
      links: ['https://example.com/'],
      more: '<hyperlink ref="A2" r:id="r0"/>'
    })
    expect(read(bytes).rows).toEqual([['10⁶']])
    expect(read(bytes).notes.join()).toContain('links in this data were dropped')
    expect(firstCell(read(bytes, 'markdown'))).toBe('[10⁶](https://example.com/)')
  })
})

describe('what a workbook does not show', () => {
  test('stays hidden', () => {
    const secret = '<c s="1" t="inlineStr"><is><t>secret</t></is></c>'
    const table = read(
      sheet(
        [
          ['a', 'b'],
          ['x', secret]
        ],
        {formats: [';;;']}
      )
    )
    expect(all(table)).toBe('a;b / x;')
    expect(table.notes.join()).toContain('hidden by their number format')
  })

  test.each([
    ['', 1],
    ['<v></v>', 0]
  ])('a formula with the saved text %j gets %d notes', (value, count) => {
    const rows = [
      ['a', 'b'],
      [2, `<c t="str"><f>A2</f>${value}</c>`]
    ]
    expect(read(sheet(rows)).notes).toHaveLength(count)
  })

  test('a formula that was never calculated is not 0', () => {
    const rows = [
      ['a', 'b'],
      [2, '<c><f>A2*2</f><v>0</v></c>']
    ]
    const table = read(sheet(rows, {isCalculated: false}))
    expect(all(table)).toBe('a;b / 2;')
    expect(table.notes.join()).toContain('no saved result')
    expect(all(read(sheet(rows)))).toBe('a;b / 2;0')
  })
})

describe('totals', () => {
  const budget = 'item;cost / Rent;12 / Power;3 / Subtotal;15 / Food;4 / Subtotal;4 / Total;19'

  test('subtotals stay in their place, and are not counted', () => {
    expect(all(csv(budget, 'total=cost'))).toBe(budget)
  })

  test('subtotals go where their rows move', () => {
    const table = csv(budget, 'sort=cost')
    expect(all(table)).toBe('item;cost / Power;3 / Food;4 / Rent;12 / Total;19')
    expect(table.notes.join()).toContain('"Subtotal" and 1 more are totals')
  })

  test.each([
    ['B2+B3', 3],
    ['MAX(B2:B3)', 2]
  ])('the formula %s makes a total without a label', (formula, value) => {
    const rows = [
      ['k', 'v'],
      ['a', 1],
      ['b', 2],
      ['Result', styled(value, formula)],
      ['c', 4]
    ]
    expect(read(sheet(rows), 'total=v').rows.at(-1)).toEqual(['Total', '7'])
  })

  test.each([
    ['h:mm', [30 / 24, 12 / 24], '42:00'],
    ['mm:ss', [90 / 86400, 3700 / 86400], '63:10']
  ])('%s hides a part of a time that still counts', (format, values, expected) => {
    const rows = [['k', 'v'], ...values.map((value) => ['a', styled(value)])]
    expect(read(sheet(rows, {formats: [format]}), 'total=v').rows.at(-1)[1]).toBe(expected)
  })

  test("a text does not change what a workbook's number is", () => {
    const rows = [
      ['k', 'v'],
      ['a', 1.125],
      ['b', '2,5']
    ]
    expect(() => read(sheet(rows), 'total=v')).toThrow('expected a number to total')
  })

  test('a last row that is worked out, but is no sum, keeps its value', () => {
    const rows = [
      ['k', 'v'],
      ['a', 5],
      ['b', 2],
      ['Gap', styled(3, 'B2-B3')]
    ]
    expect(all(read(sheet(rows), 'total=v'))).toBe('k;v / a;5 / b;2 / Gap;3 / Total;7')
  })

  test('a remark stays under the total', () => {
    expect(
      all(csv('item;cost / b;2 / a;1 / Total;3 / Prices of May;', 'sort=item total=cost'))
    ).toBe('item;cost / a;1 / b;2 / Total;3 / Prices of May;')
  })

  test('a workbook is totalled by the numbers that it holds', () => {
    const third = styled(1 / 3)
    const rows = [
      ['k', 'v'],
      ['a', third],
      ['b', third],
      ['c', third]
    ]
    const expected = 'k;v / a;33% / b;33% / c;33% / Total;100%'
    expect(all(read(sheet(rows, {formats: ['0%']}), 'total=v'))).toBe(expected)
    const own = [...rows, ['Total', styled(1, 'SUM(B2:B4)')]]
    expect(all(read(sheet(own, {formats: ['0%']}), 'total=v'))).toBe(expected)
  })

  test.each([
    ['$1.50 / b;$- / c;$(0.25)', '$1.25'],
    ['8:30 / b;19:45', '28:15'],
    ['-1:12 / b;0:15', '-0:57'],
    ['450[2] / b;50', '500']
  ])('%s', (values, expected) => {
    expect(csv(`k;v / a;${values}`, 'total=v').rows.at(-1)).toEqual(['Total', expected])
  })
})

describe('order', () => {
  const sort = (values) => csv(`k;v / x;${values.toReversed().join(' / x;')}`, 'sort=v')

  test.each([
    [['950', '1.2k', '15K', '3M', '2B']],
    [['512B', '1.5K', '20M', '3G']],
    [['12:05 AM', '9 am', '12:30 PM', '1:30 PM']],
    [['59:59', '1:05:00', '10:00:00']],
    [['0.9 ± 0.2', '0.95 ± 0.01', '10.1 ± 3']],
    [['45m', '3h12m', '2d3h', '1y']],
    [['80 (4%)', '900 (41%)', '1,200 (55%)']],
    [['$500–$900', '$90,000–$120,000', '$1,000,000–$2,000,000']],
    [['$9.50/yr', '$1,000/mo']],
    [['May 4, 2015 (est.)', 'January 2, 2020']],
    [['1/4', '¾', '1½', '2']],
    [['▼ 10%', '▼ 2%', '▲ 1%']],
    [['Oct 12 09:00', 'Nov  1 09:00', 'Dec  3 10:00']],
    [['About an hour ago', '3 days ago']],
    [['05:10', '01:00:00', '2-00:00:00', '10-02:03:04']],
    [['9', '10³', '2000', '10⁶']]
  ])('%j', (values) => {
    expect(sort(values).rows.map((row) => row[1])).toEqual(values)
  })

  test('a value that can be read in two ways gets a note', () => {
    expect(sort(['900k', '5m']).notes.join()).toContain('"5m" was read as millions')
    expect(sort(['5m', '2d']).notes.join()).toContain('"5m" was read as minutes')
    expect(sort(['30s', '5m']).notes).toEqual([])
  })

  test("a workbook's dates count by their value", () => {
    const bytes = sheet([['on'], [styled(46054)], [styled(46023)], [styled(45992)]], {
      formats: ['mmm-yy']
    })
    expect(all(read(bytes, 'sort=on where=on>2025-12-31'))).toBe('on / Jan-26 / Feb-26')
  })

  test('`group` takes texts as equal when `where` does', () => {
    expect(all(csv('k;v / Web;1 / web;2 / App;4', 'group=k total=v'))).toBe('k;v / Web;3 / App;4')
  })
})

describe('columns lined up with spaces', () => {
  test.each([
    [
      'Filesystem  Size  Used Avail Use% Mounted on\ntmpfs        12G     0   12G   0% /dev\n/dev/vda    252G   26G   77G  25% /',
      'Filesystem;Size;Used;Avail;Use%;Mounted on / tmpfs;12G;0;12G;0%;/dev / /dev/vda;252G;26G;77G;25%;/'
    ],
    [
      '$ kubectl get pods\nNAME   RESTARTS     AGE\nweb    2 (5m ago)   3d\ndb                  4h',
      'NAME;RESTARTS;AGE / web;2 (5m ago);3d / db;;4h'
    ],
    [' id | name\n----+------\n  1 | a\n(1 row)', 'id;name / 1;a'],
    ['Package Version\n------- -------\nbig     1.0', 'Package;Version / big;1.0'],
    [
      'NAME  STATE  AGE\nweb   not ready  3d\nlong-database-name  up  4h',
      'NAME;STATE;AGE / web;not ready;3d / long-database-name;up;4h'
    ],
    ['NAME  AGE\nweb   3d\nlong-database-name 4h', 'NAME;AGE / web;3d / long-database-name;4h'],
    [
      '+------+------+\n| part | note |\n+------+------+\n| nut  | zinc |\n|      | only |\n+------+------+\n| bolt | new  |\n+------+------+',
      'part;note / nut;zinc only / bolt;new'
    ],
    ['名前    数\n東京都  12\nab      3', '名前;数 / 東京都;12 / ab;3']
  ])('%j', (text, expected) => {
    expect(all(read(text, 'format=text'))).toBe(expected)
  })

  test.each(['none', 'rule', 'ascii', 'single', 'rounded'])('our own with border=%s', (border) => {
    const text = textTable(
      [
        ['part', 'qty'],
        ['wing nut', '9'],
        ['bolt', '10']
      ],
      {border}
    )
    expect(all(read(text, 'format=text'))).toBe('part;qty / wing nut;9 / bolt;10')
  })

  test('a row that fits under no titles is refused, with its line', () => {
    const text = 'NAME  AGE\nweb   3d\nand two more that are not shown'
    expect(() => read(text, 'format=text')).toThrow(
      expect.objectContaining({line: 3, message: expect.stringContaining('`skipEnd`')})
    )
    expect(all(read(text, 'format=text skipEnd=1'))).toBe('NAME;AGE / web;3d')
  })

  test('a file that only looks like them gets a note that names the key', () => {
    expect(read('NAME   AGE\nweb    3d\n').notes.join()).toContain('`format=text`')
  })
})
