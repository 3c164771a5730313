// Units, conditions, own totals, groups and the keys for data that has structure.
import {describe, expect, test} from 'vitest'
import {parsePairs, readOptions} from '../../options/src/index.ts'
import {DataError} from '../../report/src/data-error.ts'
import {commandDeclarations} from '../src/api/command.ts'
import {markdownTable, OptionError, readTable, Table} from '../src/api/index.ts'

const read = (input, keys = '') =>
  readTable(
    input.replaceAll(' / ', '\n'),
    readOptions(commandDeclarations, parsePairs(keys), 'test')
  )
const all = ({header, rows}) => [header, ...rows].map((row) => row.join(';')).join(' / ')
const column = (values, keys) =>
  read(`k;v / x;${values.join(' / x;')}`, keys).rows.map((row) => row[1])

describe('units and types', () => {
  test.each([
    [['900 µs', '1.25 ms', '1.5 ms', '2 s', '1.5m', '1 hour', '2 days']],
    [['0', '512 B', '1000 B', '1 KiB', '85 kB', '1.2 MB', '512Mi', '1 GB']],
    [['900 kB/s', '1.2 MB/s']],
    [['-3.5 °C', '1.25 °C', '1.5 °C', 'unknown']],
    [['1,25 kg', '1,5 kg', '1.200 kg']],
    [['1st', '2nd', '3rd', '4th', '11th']],
    [['1', '2', '3', '2a']],
    [['3.8', '3.10', 'Python 3.11', '4'], 'types=v:version'],
    [['1.5', '1.25'], 'types=v:text'],
    [['2025', '20260102', 'due 2026-01-03'], 'types=v:date']
  ])('%j is in order', (values, keys = '') => {
    expect(column(values.toReversed(), `sort=v ${keys}`)).toEqual(values)
  })

  test.each([
    [['1.5 ms', '1.25 ms'], 'v', '2.75 ms'],
    [['1.2 MB', '85 kB'], 'v', '1.285 MB'],
    [['1 h', '20 min'], 'v', '80 min'],
    [['1 day', '2 days'], 'v', '3 days'],
    [['1 s', '100 ms'], 'v:avg', '550 ms'],
    [['2 s', '900 ms'], 'v:max', '2 s'],
    [['3.8', '3.10'], 'v:max types=v:version', '3.10']
  ])('%j with total=%s is %s', (values, keys, total) => {
    expect(column(values, `total=${keys}`).at(-1)).toBe(total)
  })

  test('units do not change the alignment, and a type does', () => {
    const align = (keys) => read('a;b / 1 ms;007', keys).toMdast().align
    expect([align(), align('types="a:number, b:text"')]).toEqual([
      [null, 'right'],
      ['right', null]
    ])
  })
})

describe('where', () => {
  const data = 'os;built in;t;w / linux;yes;900 ms;1 kg / mac;no;2 s;1.5 kg / win;in May;1.5 s;3 kg'
  const names = (where) =>
    read(data, `where="${where}"`)
      .rows.map(([os]) => os)
      .join()

  test.each([
    ['os in linux | WIN', 'linux,win'],
    ['os not in linux|win', 'mac'],
    ['built in in yes|no', 'linux,mac'],
    ['built in=in May', 'win'],
    ['t>1 s', 'mac,win'],
    ['t=2000ms', 'mac'],
    ['w<1.25', 'linux'],
    ['os!=Tom and Jerry', 'linux,mac,win']
  ])('%s', (where, expected) => expect(names(where)).toBe(expected))

  test.each([
    'os=linux or os=win',
    'os=linux AND t>1 s',
    'os!=linux and os!=win',
    'os=linux || os=win',
    'os=linux|win',
    'os=linux or win',
    'os<>linux',
    'w=>1',
    'os===mac',
    'os!==mac',
    'os=lin*',
    'os in (linux)',
    'os like lin%'
  ])('%s is another language', (where) => {
    expect(() => names(where)).toThrow('`os in linux|win`')
  })

  test('a value that no row has gets a note, and one without its unit an error', () => {
    expect(read(data, 'where="os=Rock and Roll"').notes.join()).toContain(
      'No row meets `os=Rock and Roll`'
    )
    expect(() => names('t>1')).toThrow('as in `1 ms`')
  })
})

describe("a file's own total", () => {
  const data = 'item;qty;cost / nut;9;0.33 / bolt;10;0.33 / Summe:;19;0.67'

  test.each([
    ['sort=-qty', 'bolt;10;0.33 / nut;9;0.33 / Summe:;19;0.67'],
    ['total=qty:avg totalLabel=All', 'nut;9;0.33 / bolt;10;0.33 / All;9.5;0.67'],
    ['total=qty where=qty>9', 'bolt;10;0.33 / Summe:;10;'],
    ['sort=-qty limit=1', 'bolt;10;0.33'],
    ['group=cost total=qty', '0.33;19']
  ])('with %s', (keys, rows) => {
    const table = read(data, keys)
    expect(all(table).replace(/^.*? \/ /, '')).toBe(rows)
    expect(table.notes.join()).toContain('own total')
  })

  test('`where` can name it', () => {
    expect(read(data, 'where=item!=Summe:').rowCount).toBe(2)
    expect(read(data, 'where=item=Summe:').rows).toEqual([['Summe:', '19', '0.67']])
  })

  test('a row that does not add up is data', () => {
    expect(read('app;n / a;1 / b;2 / Total Commander;9', 'sort=-n').rows[0][1]).toBe('9')
  })
})

describe('group and pivot', () => {
  const data = 'tool;os;ms / saw;mac;1.200 / drill;linux;9,5 / saw;linux;5 / saw;mac;7'

  test.each([
    ['group=tool total=ms', 'tool;ms / saw;1.212 / drill;9,5'],
    ['group=tool', 'tool / saw / drill'],
    [
      'group=os total=ms:count columns="os, tool, ms:Runs" where=ms>6 sort=Runs',
      'os;tool;Runs / linux;drill;1 / mac;saw;2'
    ],
    ['pivot=os:ms total=ms:min sort=-linux', 'tool;mac;linux / drill;;9,5 / saw;7;5'],
    [
      'pivot=os:ms total="ms:min, linux" decimals=ms:1 empty=-',
      'tool;mac;linux / saw;7,0;5,0 / drill;-;9,5 / Total;;14,5'
    ]
  ])('%s', (keys, expected) => expect(all(read(data, keys))).toBe(expected))

  test('two values for one cell are never dropped', () => {
    expect(() => read(data, 'pivot=os:ms')).toThrow('2 rows for the one cell "saw, mac"')
  })
})

describe('data with keys', () => {
  test.each([
    [
      '[{"d": {"a": 1}, "n": 1}, {"d": ""}, {"d": null}, {"d": {}}, {}]',
      'json=D',
      'd;n / {"a":1};1 / ""; / null; / {}; / ;'
    ],
    [
      '[{"d": {"a": [1.0]}}]',
      'columns="d:Default, d.a" json=Default',
      'Default;d.a / {"a":[1.0]};1.0'
    ],
    [
      'a: {b: 5, c: "5"} / d: [] / e: true',
      'json=value',
      'key;value / a.b;5 / a.c;"5" / d;[] / e;true'
    ],
    ['{"a": {"x": 1}}', 'shape=pairs', 'key;value / a.x;1'],
    ['[["k", "d"], ["a", ""], ["b", {"x": [1]}]]', 'json=d', 'k;d / a;"" / b;{"x":[1]}'],
    ['[{"t": "a"}]', 'where=draft!=true optional=draft', 't / a']
  ])('%s with %s', (input, keys, expected) => expect(all(read(input, keys))).toBe(expected))

  test('a missing key names `optional`', () => {
    expect(() => read('[{"t": "a"}]', 'where=draft!=true')).toThrow(
      'There are: t. If it is a key that no row has now, add `optional="draft"`.'
    )
  })

  test.each([
    ['https://example.com/{v}?q={k}', 'https://example.com/%2F%2Fa%20b%2F%26?q=x'],
    ['{+v}', 'a%20b/%26'],
    ['javascript:{v}', undefined],
    ['https://example.com/{none}', undefined]
  ])('the link template %s', (template, link) => {
    expect(read('k;v;none / x;//a b/&;', `link=k:${template}`).getCell(0, 'k').link).toBe(link)
  })
})

describe('reading', () => {
  test.each([
    ['# c\n[[bin]]\nname = "a"', 'path=bin', 'name / a'],
    ['a = 1.0\n', '', 'key;value / a;1.0'],
    ['a=b\n1=2', 'delimiter==', 'a;b / 1;2'],
    ['<table><tr><th>a</table><table><tr><th>b</table>', 'index=2', 'b']
  ])('the format of %j is detected', (input, keys, expected) =>
    expect(all(read(input, keys))).toBe(expected)
  )

  test('a format that cannot be read is an error, and a key that cannot apply a note', () => {
    expect(() => read('<?xml version="1.0"?><a></a>')).toThrow(DataError)
    expect(() => read('[db]\nhost = localhost\n')).toThrow(DataError)
    expect(read('a,b', 'path=x sheet=y json=a').notes.join()).toMatch(
      /`path` has no.*`sheet` has no.*`json` has no/
    )
  })

  test('a reader may return any value', () => {
    const readers = {own: (text) => ({data: {rows: [{text}]}})}
    expect(all(readTable('x', {format: 'own', readers, path: 'data.rows'}))).toBe('text / x')
  })
})

test.each([
  ['lf', 'a,b\n1,2\n'],
  ['crlf', 'a,b\r\n1,2\r\n']
])('as a key, `lineEnding` is spelled %s', (name, expected) => {
  expect(read('a,b / 1,2', `lineEnding=${name}`).toCsv()).toBe(expected)
})

test('one alignment is for all columns that are not named', () => {
  expect(read('a,b,c', 'align="center, a:left"').toMdast().align).toEqual([
    'left',
    'center',
    'center'
  ])
})

test('with `markdown`, a placeholder is text and markup is markup', () => {
  const cell = '<name> <a> <kbd>K</kbd><br> `<b>` <https://a.b> <x>1</x>'
  expect(markdownTable([{cell}], {markdown: true, style: 'tight'}).split('\n')[2]).toBe(
    '|\\<name> \\<a> <kbd>K</kbd><br> `<b>` <https://a.b> \\<x>1\\</x>|'
  )
})

test.each([
  ['pivo=a', 'Did you mean `pivot`?'],
  ['sort=zzz', 'There are: a, b.'],
  ['columns=a:A, b:B', 'needs quotes: `columns="a:A, b:B"`']
])('the message for %s', (keys, message) => {
  expect(() => read('a,b', keys)).toThrow(message)
  expect(() => read('a,b', keys)).toThrow(OptionError)
})

describe('the API', () => {
  const parts = [
    {name: 'nut', price: 0.1 + 0.2, qty: 3},
    {name: 'bolt', price: 2, qty: 1}
  ]
  const last = (options) => new Table(parts, options).rows.at(-1)

  test.each([
    ['sum', ({value}) => `$${value.toFixed(2)}`, '$2.30'],
    ['max', ({row}) => row.price.toFixed(1), '2.0'],
    [(values) => values[0] * 2, ({value}) => value.toFixed(1), '0.6'],
    ['count', ({value}) => `$${value}`, '2'],
    ['max', ({value, row}) => `${value} for a ${row.name.toUpperCase()}`, '2']
  ])(
    'a total goes through toCellText, unless it needs a row (%#)',
    (total, toCellText, expected) => {
      expect(last({columns: {price: {total, toCellText}}})[1]).toBe(expected)
    }
  )

  test('so do the totals of groups', () => {
    const options = {
      group: 'name',
      total: 'qty',
      columns: {qty: {toCellText: ({value}) => value.toFixed(1)}}
    }
    expect(all(new Table([...parts, ...parts], options))).toBe('name;qty / nut;6.0 / bolt;2.0')
  })

  test("a function totals each group, from that group's values", () => {
    const rows = [...parts, {name: 'nut', price: 1, qty: 5}]
    const columns = {qty: {total: (values) => values[0] * (values[1] ?? 10)}}
    expect(all(new Table(rows, {group: 'name', columns}))).toBe('name;qty / nut;15 / bolt;10')
  })

  test('rows of totals stay last, and are not counted', () => {
    const table = new Table(parts, {columns: 'name, qty'})
      .total('qty:avg', 'Mean')
      .setRowHeader()
      .total('qty')
      .sort('qty')
    expect(all(table)).toBe('name;qty / bolt;1 / nut;3 / Mean;2 / Total;4')
  })

  test('a computed column sorts and totals', () => {
    const columns = ['name', {key: 'twice', name: 'Both', toCellText: ({row}) => row.qty * 2}]
    expect(all(new Table(parts, {columns, sort: 'Both', total: 'twice'}))).toBe(
      'name;Both / bolt;2 / nut;6 / Total;8'
    )
  })

  test('beside a computed column, callbacks get the values and rows that were given', () => {
    const total = (values) => values[0] + values[1]
    const columns = [
      {key: 'name', toCellText: ({value, row}) => `${value} at ${row.price.toFixed(1)}`},
      {key: 'qty', total},
      {key: 'twice', toCellText: ({row}) => row.qty * 2, total}
    ]
    expect(all(new Table(parts, {columns}))).toBe(
      'name;qty;twice / nut at 0.3;3;6 / bolt at 2.0;1;2 / Total;4;8'
    )
  })

  test('values of `json` stay with their rows when a comparator sorts what was read', () => {
    const input = '[{"n": 2, "d": []}, {"n": 1, "d": ""}]'
    expect(all(readTable(input, {json: 'd', sort: (a, b) => a.n - b.n}))).toBe('n;d / 1;"" / 2;[]')
  })

  test('`json` and `types` work on rows, and a type outlasts the constructor', () => {
    const table = new Table(
      [
        {v: '3.10', d: {}},
        {v: '3.8', d: {a: 1}}
      ],
      {json: 'd', types: 'v:version'}
    )
    expect(all(table.sort('v'))).toBe('v;d / 3.8;{"a":1} / 3.10;{}')
  })
})
