// `compute`, `expect` and tables from other documents, in whole documents.
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {config, formatted, typed} from '../../../../test/support/tables.ts'

test('a typed table gets its column, and keeps the markup of a corrected cell', async () => {
  const keys = 'compute="S:Q * P, T:S * 19%" decimals=T:2 sort=-S total="S, T" subtotals=none'
  const {rows, found} = await formatted(
    typed(keys, '|K|Q|P|S|', '|__a__|3|$0.10|**$9**|', '|b|2|$1.25|')
  )
  expect(rows).toEqual([
    '|K|Q|P|S|T|',
    '|b|2|$1.25|$2.50|$0.48|',
    '|__a__|3|$0.10|**$0.30**|$0.06|',
    '|Total|||$2.80|$0.54|'
  ])
  expect(found).toEqual([])
})

test('in the row of totals, a difference follows the new totals and a product stays', async () => {
  const keys = 'compute="L:B - S, P:B * S" total="B, S"'
  const {rows, found} = await formatted(
    typed(keys, '|K|B|S|L|P|', '|a|5|1|||', '|b|5|2|||', '|Total|9|9|0|x|')
  )
  expect(rows.slice(1)).toEqual(['|a|5|1|4|5|', '|b|5|2|3|10|', '|Total|10|3|7|x|'])
  expect(found).toEqual([])
})

test.each([
  ['compute="A:A + 1"', '|1|2|', 'each run would change it again'],
  ['compute="A:B, B:A"', '|1|2|', 'each run would change it again'],
  ['compute="B:A * 2"', '|x|2|', 'in row 1 ("x")'],
  ['compute="B:A * 2"', '|1|3|4|', 'or computed']
])('%s leaves %s as it is', async (keys, row, reason) => {
  const {rows, reasons} = await formatted(typed(keys, '|A|B|', row))
  expect(rows).toEqual(['|A|B|', row])
  expect(reasons).toContain(reason)
})

test('a merge works the computed cells out again', async () => {
  const version = (row) => typed('compute="S:Q * P"', '|K|Q|P|S|', row, '|other|1|1|1|')
  const {run, read} = project({
    ...config,
    b: version('|bolt|2|3|6|'),
    o: version('|bolt|4|3|12|'),
    t: version('|bolt|2|5|10|')
  })
  expect((await run('--merge', 'b', 'o', 't', 'a.md')).status).toBe(0)
  expect(read('o')).toContain('|bolt|4|5|20|')
})

test("table-content reports a generated table's cells, and passes over a total", async () => {
  const region =
    '<!-- data-table src=a.csv expect="id:unique, who:filled" exclude=who sort=-n total=n -->\n<!-- /data-table -->\n'
  const {found} = await formatted(region, {'a.csv': 'id,n,who\nx,1,a\nx,2,\n'})
  expect(found).toEqual(['1:1 table-content', '6:1 table-content'])
  expect((await formatted(typed('expect="W:filled" total=N', '|K|W|N|', '|a|b|1|'))).found).toEqual(
    []
  )
  expect((await formatted(typed('expect="X:filled"', '|K|'))).found).toEqual(['1:1 table-content'])
})

test.each([
  ['total=Sum expect="K:unique"', ['6:1']],
  ['types=Sum:number expect="K:unique"', ['6:1']],
  ['expect="Sum:filled, #4:number"', []],
  ['expect="Other:filled"', ['1:1']]
])('beside %s, a column that compute is about to add is known', async (keys, places) => {
  const text = typed(`compute="Sum:Q * P" ${keys}`, '|K|Q|P|', '|a|2|3|', '|a|4|5|')
  const {stdout} = await project({'a.md': text}).run('--check', '--format', 'json', 'a.md')
  const found = JSON.parse(stdout)[0].messages.filter(({ruleId}) => ruleId === 'table-content')
  expect(found.map(({line, column}) => `${line}:${column}`)).toEqual(places)
})

const borrow = (keys) => `<!-- data-table ${keys} format=markdown -->\n<!-- /data-table -->\n`

test('a table of another document has its cells as typed, and links that still work', async () => {
  const api = `---\na: b\n---\n\n# L\n\n|A|B|\n|:-:|-|\n|__a__ [[w]] \`x\\|y\`|[r] [h](#l) ![i](../i.png) [u](https://e.com) [d](sub/)|\n\n[r]: r.md#x "T"\n`
  const {output, rows, found} = await formatted(
    borrow('src=../docs/api.md'),
    {'docs/api.md': api},
    'guide/a.md'
  )
  expect(rows[1]).toBe(
    '|__a__ [[w]] `x\\|y`|[r](../docs/r.md#x "T") [h](../docs/api.md#l) ![i](../i.png) [u](https://e.com) [d](../docs/sub/)|'
  )
  expect(output).toMatch(/^\|:-+:\|-+\|$/m)
  expect(found).toEqual([])
})

test('documents that feed each other are refused', async () => {
  const filled = (src) => borrow(`src=${src}`).replace('\n', '\n\n|n|\n|-|\n|1|\n\n')
  const {reasons, rows} = await formatted(filled('b.md'), {'b.md': filled('a.md')})
  expect(reasons).toContain('In b.md, line 1: In a.md, line 1: In b.md, line 1: Unexpected loop')
  expect(rows).toEqual(['|n|', '|1|'])
})

test('backticks in the keys of a fence are read as meant, with a warning that GitHub does not', async () => {
  const fence = (marks) => `${marks}csv table template="T:\`{a}\`" columns=T\na\n1\n${marks}\n`
  expect(await formatted(fence('```'))).toMatchObject({
    rows: ['|T|', '|`1`|'],
    found: ['1:1 invalid-directive']
  })
  expect(await formatted(fence('~~~'))).toMatchObject({rows: ['|T|', '|`1`|'], found: []})
  const example = `\`\`\`\`md\n${fence('```')}\`\`\`\`\n`
  expect(await formatted(example)).toMatchObject({output: example, found: []})
})

test('an amount without operands stays, and a named subtotal that is out of date is not counted', async () => {
  const invoice = [
    '|K|Q|P|S|',
    '|a|2|$100|$200|',
    '|Design total|||$150|',
    '|Shipping|||$5|',
    '|Total|||$205|'
  ]
  const {rows, reasons} = await formatted(typed('compute="S:Q * P" total=S', ...invoice))
  expect(rows).toEqual(invoice)
  expect(reasons).toMatch('`subtotals="Design total"`')
  const named = await formatted(
    typed(`compute="S:Q * P" total=S subtotals="Design total"`, ...invoice)
  )
  expect(named.rows).toEqual(invoice.with(2, '|Design total|||$200|'))
  expect(named.reasons).toContain('"Shipping"')
})

test('a row that only happens to add up is judged, and named where it is not computed', async () => {
  const risks = ['|K|L|I|O|', '|a|2|3|x|', '|b|1|2|x|', '|Total loss|3|5||']
  expect((await formatted(typed('expect=O:filled', ...risks))).found).toEqual([
    expect.stringMatching(/^7:\d+ table-content/)
  ])
  expect((await formatted(typed('compute="S:L * I"', ...risks))).reasons).toContain(
    '("Total loss"), which may be a total'
  )
})

test.each(['--no-cache', '--cache'])(
  'one --write %s follows a page that it changes',
  async (flag) => {
    const region = (keys, body = '') => `<!-- data-table ${keys} -->\n${body}<!-- /data-table -->\n`
    const {run, read, write} = project({
      'tidymark.config.json': {alignTables: {style: 'tight'}, lint: {'no-broken-anchor': 'warn'}},
      'd.csv': 'a\n1\n',
      'a.md': region('src=z.md format=markdown'),
      'b.md': '[x](z.md#gone)\n',
      'z.md': region('src=d.csv', '\n|a|\n|-|\n|1|\n\n## Gone\n\n')
    })
    expect((await run('--write', flag, '.')).stdout).toContain('no-broken-anchor')
    expect(read('a.md')).toContain('|1|')
    await run('--write', flag, '.')
    write('d.csv', 'a\n2\n')
    if (flag === '--no-cache') write('a.md', `* changed by both rounds\n\n${read('a.md')}`)
    const report = JSON.parse((await run('--write', flag, '--format', 'json', '.')).stdout)
    expect(read('a.md')).toContain('|2|')
    expect(report.map(({path, changed, messages}) => [path, changed, messages.length])).toEqual([
      ['a.md', true, 0],
      ['b.md', false, 1],
      ['z.md', true, 0]
    ])
  }
)
