import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {isThorough} from '../../../../test/support/thorough.ts'
import {textOfCell} from '../src/model/index.ts'
import {readData} from '../src/read/index.ts'

/** Header and rows, as `a|b / 1|2`. */
function grid(input, format = 'csv', options = {}) {
  const {header, rows} = readData(input, format, options)
  return [header, ...rows].map((row) => row.map(textOfCell).join('|')).join(' / ')
}

function failure(input, format, options) {
  try {
    return readData(input, format, options)
  } catch ({line, message}) {
    return `${line}: ${message}`
  }
}

describe('a file as it is really saved', () => {
  const clean = 'name,price\nTür,9 €\n"a, b",007\n'
  const utf16 = (text) => Buffer.from(text, 'utf16le')

  test.each([
    ['a BOM', Buffer.from(`\uFEFF${clean}`)],
    ['UTF-16LE', utf16(`\uFEFF${clean}`)],
    ['UTF-16BE without a BOM', utf16(clean).swap16()],
    ['Windows-1252', Buffer.from(clean.replace('€', '\x80'), 'latin1')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['semicolons', 'name;price\nTür;9 €\na, b;007'],
    ['tabs', 'name\tprice\nTür\t9 €\n"a, b"\t007'],
    ['pipes', 'name|price\nTür|9 €\na, b|007'],
    ['a sep= line', 'sep=:\nname:price\nTür:9 €\na, b:007'],
    ['a title', `Prices\n${clean}`],
    ['a padded title and an empty row', `Prices,\n,\n${clean}`],
    ['comments', `# made by x, y, z\n# on Monday\n${clean}`],
    ['empty rows', `\n${clean.replace('€\n', '€\n,\n\n')},\n`],
    ['trailing separators', clean.replaceAll('\n', ',,\n')],
    ['spaces', ' name , price\nTür , 9 € \n "a, b" , 007'],
    ['everything quoted', '"name";"price"\n"Tür";"9 €"\n"a, b";"007"'],
    ['a fence', `\`\`\`csv\n${clean}\`\`\`\n`]
  ])('%s', (_, input) => expect(grid(input)).toBe('name|price / Tür|9 € / a, b|007'))

  test.each([
    [Buffer.from('a\n\xE9', 'latin1'), '`encoding`'],
    ['Title\na,b\n1,2', '`skip`'],
    ['a,b;c\n1,2;3', '`delimiter=semicolon`']
  ])('a guess names the option that decides: %j', (input, option) => {
    expect(readData(input, 'csv').notes.join()).toContain(option)
  })
})

test.each([
  ['a,a,,b\n1,2,3', {}, 'a|a||b / 1|2|3|'],
  ['#,name\n1,a\n2,b', {}, '#|name / 1|a / 2|b'],
  [',x\na,1\nb,2', {}, '|x / a|1 / b|2'],
  ['name,,\n1,2,3\n4,5,6', {}, 'name|| / 1|2|3 / 4|5|6'],
  ['a;b\nx;1,5\ny;2,5', {}, 'a|b / x|1,5 / y|2,5'],
  ['tag\na;b\nc\nd', {}, 'tag / a;b / c / d'],
  ['size,n\n5" nail,1', {}, 'size|n / 5" nail|1'],
  ['a\tb\tc\n"x"\t\tz', {}, 'a|b|c / x||z'],
  ['a\tb\n"Hi" she said\t1', {}, 'a|b / "Hi" she said|1'],
  ['1,2\n3,4', {header: false}, '| / 1|2 / 3|4'],
  ['x,"y\na,b\n1,2', {skip: 1}, 'a|b / 1|2'],
  ['a,b;c\n1,2;3', {delimiter: 'semicolon'}, 'a,b|c / 1,2|3'],
  [Buffer.from([0x61, 0x0a, 0x8e, 0x52]), {encoding: 'shift_jis'}, 'a / 山']
])('CSV %j with %j', (input, options, expected) =>
  expect(grid(input, 'csv', options)).toBe(expected)
)

test.each([
  [
    'json',
    '[{"b": 2.50, "1": 1e3}, {"__proto__": null, "b": 9007199254740993},] // c',
    'b|1|__proto__ / 2.50|1e3| / 9007199254740993||'
  ],
  ['json', '[["a", "b"], [1]]', 'a|b / 1|'],
  ['json', '[1, "x"]', 'value / 1 / x'],
  ['json', '{"a": 1, "b": {"c": [1, 2]}}', 'key|value / a|1 / b.c|1, 2'],
  ['json', '{"x": {"n": 1}, "y": {"n": 2}}', 'key|n / x|1 / y|2'],
  ['json', '[{"o": null}, {"o": {"n": 1}, "l": [{"a": 1.0}]}]', 'o.n|l / | / 1|[{"a": 1.0}]'],
  ['json', '[{"a": 1, "a": 2}]', 'a|a / 1|2'],
  ['ndjson', '{"a": 1}\n\n{"b": 2}\n', 'a|b / 1| / |2'],
  [
    'yaml',
    '- {c: NO, d: 2026-01-05, 2: 007, 1: 0x1F, e: ~, f: "null"}',
    'c|d|2|1|e|f / NO|2026-01-05|007|0x1F||null'
  ],
  ['yml', '- &base {a: 1, b: 2}\n- <<: *base\n  b: |\n    x\n', 'a|b / 1|2 / 1|x'],
  ['yaml', 'a: 1\n---\na: 2\n', 'a / 1 / 2']
])('%s %j', (format, input, expected) => expect(grid(input, format)).toBe(expected))

test('path selects inside, and is suggested where it is missing', () => {
  const reply = '{"ok": true, "data": {"a.b": [[{"n": 1}]], "items": [{"n": 2}]}}'
  expect(grid(reply, 'json', {path: 'data.a.b[0]'})).toBe('n / 1')
  expect(readData(reply, 'json').notes.join()).toContain('`path=data.items`')
  expect(failure(reply, 'json', {path: 'data.item'})).toContain('Did you mean `items`?')
})

const bomb = Array.from({length: 9}, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`)

test.each([
  ['csv', 'a,b\n"x\ny",1\n1,2,3', '4: Unexpected 3 values in this row, expected 2'],
  ['csv', 'a,b\n1,2,3\n4,5,6', '2: Unexpected 3 values'],
  ['csv', 'a\n1,2', '2: Unexpected 2 values'],
  ['csv', 'a,b\n1,2\n"x,3\n4,5', '3: Unexpected quote that never closes'],
  ['csv', Buffer.from('PK\x03\x04\0\0\0\0\xFF', 'latin1'), 'binary data'],
  ['csv', Buffer.concat([Buffer.from('é\nöü\n'), Buffer.from([0xe9])]), '3: Unexpected byte'],
  ['yaml', 'a:\n\tb: 1', 'not tabs'],
  ['json', '[["a"], [1, 2]]', 'Unexpected 2 values in row 2'],
  ['json', '['.repeat(100_000), 'more than 200 levels'],
  ['json', `[${Array.from({length: 3000}, (_, i) => `{"k${i}": 1}`)}]`, 'at most 5,000,000 cells'],
  ['jsonl', '{}\n{a}', '2: Unexpected `a` in JSON'],
  ['yaml', 'a: 1\n b: [', '1: Unexpected YAML'],
  ['yaml', '['.repeat(300) + ']'.repeat(300), 'more than 200 levels'],
  ['yaml', ['a0: &a0 x', ...bomb].join('\n'), 'more than 100 are expanded']
])('bad %s is refused (%#)', (format, input, message) => {
  expect(failure(input, format)).toContain(message)
})

describe('csv-spectrum', () => {
  const suite = dirname(createRequire(import.meta.url).resolve('csv-spectrum'))
  const names = readdirSync(join(suite, 'csvs')).map((name) => name.slice(0, -4))

  test.each(names)('%s', (name) => {
    const {header, rows} = readData(readFileSync(join(suite, 'csvs', `${name}.csv`)), 'csv')
    // A line break in a cell is one break, however the file spelled it.
    const answer = readFileSync(join(suite, 'json', `${name}.json`), 'utf8').replaceAll(
      '\\r\\n',
      '\\n'
    )
    // The suite's answer for this file has another phone number than the file.
    const fixed =
      name === 'location_coordinates' ? answer.replace('1234567890', '2095257564') : answer
    const records = rows.map((row) => Object.fromEntries(header.map((key, i) => [key, row[i]])))
    expect(records).toEqual([JSON.parse(fixed)].flat())
  })
})

test('an unknown format is named', () => {
  expect(() => readData('a', 'jsno')).toThrow('Did you mean `json`?')
})

test.each([
  ['- a: 1\n---\n[]\n---\n- a: 2\n  b: 3\n---\n', {}, 'a|b / 1| / 2|3'],
  ['- a: 1\n---\na: 2', {}, 'a / 1 / 2'],
  ['- nut\n- pin\n---\n- saw', {}, 'value / nut / pin / saw'],
  ['- [a, b]\n- [1, 2]\n---\n- [3, 4]', {}, 'a|b / 1|2 / 3|4'],
  ['[a, b]\n---\n[1, 2]', {}, 'a|b / 1|2'],
  ['- a: 1\n---\n- a: 2\n- a: 3', {path: '1'}, 'a / 2 / 3']
])('the YAML documents %j with %j', (input, options, expected) => {
  expect(grid(input, 'yaml', options)).toBe(expected)
})

describe('titles and footers', () => {
  const table = 'date;text;amount\n2026-05-01;Tea;-3,50\n2026-05-02;Pay;9,00\n'
  const expected = 'date|text|amount / 2026-05-01|Tea|-3,50 / 2026-05-02|Pay|9,00'

  test.each([
    'Account;123\nPeriod;May\n\n',
    'Account;123\nPeriod;May\n',
    'Account;123;\nPeriod;May;\n;;\n',
    'Account;123;\nPeriod;May;\n',
    'Statement\n\n"Owner:";"Ada"\nBank;Giro\n\nFrom;01.05.2026\nTo;31.05.2026\nBalance;1.200,50\n\n',
    'Owner;Ada\nBank;Giro\nKind;Current\nPeriod;May\nCurrency;EUR\n',
    'Period;01.05.2026\nAccount;123\n\n'
  ])('%j is above the header', (top) => {
    expect(grid(top + table)).toBe(expected)
    expect(readData(top + table, 'csv').notes.join()).toContain('`skip`')
  })

  test.each([
    [
      'Account,123\nPeriod,May\n\n',
      'item,price\nTea,3\n',
      'Account|123 / Period|May / item|price / Tea|3'
    ],
    [
      'From;01.05.2026;31.05.2026\nAccount;123\n\n',
      table,
      `From|01.05.2026|31.05.2026 / Account|123| / ${expected}`
    ],
    ['# Made by x, y\n\n\n', 'item,price\nTea,3\n', '# Made by x|y / item|price / Tea|3'],
    ['# Tags\n\n\n', 'tag\nnew\n', '# Tags / tag / new']
  ])('%j fills every column, so only `skip` drops it', (top, rest, all) => {
    expect(grid(top + rest)).toBe(all)
    expect(readData(top + rest, 'csv').notes.join()).toContain('`skip`')
    expect(grid(top + rest, 'csv', {skip: 3})).toBe(grid(rest))
  })

  test.each([
    ['#,Task,Note\n1,Buy\n2,Cut', '#|Task|Note / 1|Buy| / 2|Cut|'],
    ['# of items,name,note\n3,a,\n4,b,', '# of items|name|note / 3|a| / 4|b|'],
    ['#id;name\n#1\n#2;"a, b"\n#3', '#id|name / #1| / #2|a, b / #3|']
  ])('%j keeps its header, with no note', (input, all) => {
    expect([grid(input), readData(input, 'csv').notes]).toEqual([all, []])
  })

  test("a spreadsheet's title goes also where most last cells are empty", () => {
    expect(grid('Stock,,\nname,qty,note\nnut,,\nbolt,,\npin,3,new')).toBe(
      'name|qty|note / nut|| / bolt|| / pin|3|new'
    )
  })

  test.each([
    ['name,qty\nnut,9\n\nbolt,none\npin,3', 'name|qty / nut|9 / bolt|none / pin|3'],
    ['name,2025\nnut,9\n\nbolt,x\npin,3', 'name|2025 / nut|9 / bolt|x / pin|3'],
    ['a,b,c\nx,y\n\np,q,r\n1,2,3', 'a|b|c / x|y| / p|q|r / 1|2|3']
  ])('an empty row inside %j starts no table', (input, all) => expect(grid(input)).toBe(all))

  test('where the header is unclear, the message names `skip`', () => {
    expect(failure('Owner;Ada\nname;town;land\na;b;c\nd;e;f', 'csv')).toContain('`skip`')
    expect(readData('Owner;Ada;\nname;town;land\na;b;c\nd;e;f', 'csv').notes.join()).toContain(
      '`skip`'
    )
  })

  test('a footer stays with a note, until `skipEnd` cuts it', () => {
    const input = `${table}\nBalance;5,50\nPrinted "today\n;;\n\n`
    expect(grid(input, 'csv', {skipEnd: 2})).toBe(expected)
    expect(readData(input, 'csv').notes.join()).toContain('`skipEnd=2`')
  })
})

test.each([
  [
    'a = 2.50\nb = [0x1F, 1_000]\nc = 1979-05-27 07:32:00Z\n2 = inf',
    {},
    'key|value / a|2.50 / b|0x1F, 1_000 / c|1979-05-27 07:32:00Z / 2|inf'
  ],
  [
    '[[bin]]\nname = "a"\n[bin.x]\ny = 1.0\n[[bin]]\nx.y = 2',
    {path: 'bin'},
    'name|x.y / a|1.0 / |2'
  ],
  [
    'serde = "1"\n"a.b" = {version = "2"}',
    {shape: 'records'},
    'key|value|version / serde|1| / a.b||2'
  ],
  [
    '[a]\nx = 1\n[__proto__]\nx = """\nb\n"""',
    {shape: 'pairs'},
    'key|value / a.x|1 / __proto__.x|b'
  ]
])('TOML %j', (input, options, expected) => expect(grid(input, 'toml', options)).toBe(expected))

test.each([
  [
    '<table><tr><td>a<td>b<tr><td>007<td> x &amp;\n <b>y</b><br>z<script>no</script></table>',
    'a|b / 007|x & y\nz'
  ],
  ['<table><tfoot><tr><td>f</tfoot><tr><td>1<tr hidden><td>2<thead><tr><td>h</table>', 'h / 1 / f'],
  [
    '<table><tr><th colspan=3>Title<tr><th rowspan=2>os<th colspan=2>ms<tr><th>min<th>max<tr><td rowspan=2>a<td>1<td>2<tr><td colspan=2>none</table>',
    'os|ms min|ms max / a|1|2 / a|none|'
  ],
  ['<table><tr><td><th>x<tr><th>r<td><img alt=yes></table>', '|x / r|yes'],
  [
    Buffer.concat([
      Buffer.from('<meta charset=shift_jis><table><tr><th>'),
      Buffer.from([0x8e, 0x52])
    ]),
    '山'
  ]
])('HTML %#', (input, expected) => expect(grid(input, 'html')).toBe(expected))

test.each([
  ['toml', 'a = 1\na = 2', '2: Unexpected TOML'],
  ['toml', `a = ${'['.repeat(100_000)}${']'.repeat(100_000)}`, 'more than 200 levels'],
  ['toml', `${'a.'.repeat(5000)}b = 1`, 'more than 200 levels'],
  ['toml', 'a =\u00A01', 'no-break space'],
  ['html', '<p>a</p>', 'HTML without a table'],
  ['html', '<div>'.repeat(100_000), 'more than 200 levels'],
  ['html', `<table>${'<tr><td colspan=1000>'.repeat(6000)}`, 'at most 5,000,000 cells'],
  ['html', ' '.repeat(10_000_001), 'more than 10 MB'],
  ['xlsx', 'a,b', 'expected the bytes']
])('bad %s is refused, case %#', (format, input, message) => {
  expect(failure(input, format)).toContain(message)
})

test.runIf(isThorough)('YAML with too many values is refused', () => {
  const input = `[${'1,'.repeat(2_500_000)}]`
  expect(failure(input, 'yaml')).toContain('more than 2,500,000 keys and values')
})
