// Which rows of a document's tables are totals, and what is said where that is not clear.
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {config, formatted, typed} from '../../../../test/support/tables.ts'

const rowsOf = (text) => text.split(' / ').map((row) => `|${row}|`)
const table = (keys, text) => typed(keys, ...rowsOf(text))
const withoutNotes = (found) => found.filter((text) => !text.endsWith('guessed-data'))

test.each([
  [
    'total=N',
    'K|N / a|10 / b|25 / Subtotal|30 / c|7 / d|4 / Subtotal|11 / Total|41',
    'K|N / a|10 / b|25 / Subtotal|35 / c|7 / d|4 / Subtotal|11 / Total|46'
  ],
  [
    'total=N',
    'K|N / Subtotal|30 / a|10 / b|25 / Subtotal|11 / c|7 / d|4 / Total|41',
    'K|N / Subtotal|35 / a|10 / b|25 / Subtotal|11 / c|7 / d|4 / Total|46'
  ],
  [
    'total=N',
    'K|N / a|10 / b|20 / Subtotal|30 / c|7 / d|5 / Subtotal|41 / e|100 / Total|141',
    'K|N / a|10 / b|20 / Subtotal|30 / c|7 / d|5 / Subtotal|42 / e|100 / Total|142'
  ],
  [
    'total=N subtotals=Food',
    'K|N / a|900 / Food|300 / – b|220 / – c|90 / d|120 / Total|1320',
    'K|N / a|900 / Food|310 / – b|220 / – c|90 / d|120 / Total|1330'
  ],
  [
    'total=N subtotals="In, Gross"',
    'K|N / In|1000 / a|400 / Gross|600 / b|150 / c|450',
    'K|N / In|1000 / a|400 / Gross|600 / b|150 / c|450 / Total|1000'
  ],
  [
    'sort=-N',
    'K|N / **Home**| / a|9 / b|10 / **Food**| / c|30',
    'K|N / **Home**| / b|10 / a|9 / **Food**| / c|30'
  ],
  ['sort=-N', 'K|N / **a**| / **b**|9 / **c**|10', 'K|N / **c**|10 / **b**|9 / **a**|'],
  [
    'compute="M:P / R"',
    'K|P|R|M / a|4|10|40% / b|3|4|70% / c|1|2|',
    'K|P|R|M / a|4|10|40% / b|3|4|75% / c|1|2|50%'
  ],
  ['compute="M:P / R * 100"', 'K|P|R|M / a|4|10|30%', 'K|P|R|M / a|4|10|40'],
  ['total=N', 'K|N / a|10 / b|25 / Total|35 days', 'K|N / a|10 / b|25 / Total|35 days'],
  ['total=N', 'K|N / a|10 / b|25 / Total|$30', 'K|N / a|10 / b|25 / Total|$35'],
  [
    'total=N',
    'K|N / a|900 / Subtotal|900 / b|100 / Subtotal|100 / Subtotal|1000 / c|320 / Subtotal|300 / d|60 / Subtotal|60 / Subtotal|360 / Total|1360',
    'K|N / a|900 / Subtotal|900 / b|100 / Subtotal|100 / Subtotal|1000 / c|320 / Subtotal|320 / d|60 / Subtotal|60 / Subtotal|380 / Total|1380'
  ],
  [
    'total=N subtotals="A, B"',
    'K|N / A|1200 / x|900 / B|300 / y|300 / Total|1500',
    'K|N / A|900 / x|900 / B|300 / y|300 / Total|1200'
  ],
  [
    'total=N',
    'K|N / a|50 / Subtotal|50 / b|50 / Subtotal|100 / Total|150',
    'K|N / a|50 / Subtotal|50 / b|50 / Subtotal|50 / Total|100'
  ],
  [
    'total=N',
    'K|N / a|200 / b|50 / Subtotal|150 / c|(15) / Subtotal|135 / d|27 / Total|162',
    'K|N / a|200 / b|50 / Subtotal|250 / c|(15) / Subtotal|235 / d|27 / Total|262'
  ],
  [
    'total=N subtotals=Total',
    'K|N / a|130 / b|50 / Total|170 / c|34 / Total|204',
    'K|N / a|130 / b|50 / Total|180 / c|34 / Total|214'
  ],
  [
    'total=N',
    'K|N / a|10 / b|20 / Subtotal| / c|7 / d|5 / Subtotal| / Subtotal| / e|100 / Subtotal| / f|3 / Subtotal| / Subtotal| / Total|',
    'K|N / a|10 / b|20 / Subtotal|30 / c|7 / d|5 / Subtotal|12 / Subtotal|42 / e|100 / Subtotal|100 / f|3 / Subtotal|3 / Subtotal|103 / Total|145'
  ],
  [
    'total=N:avg',
    'K|N / a|10 / b|32 / Subtotal|15 / c|50 / d|80 / Subtotal|65 / Average|40',
    'K|N / a|10 / b|32 / Subtotal|21 / c|50 / d|80 / Subtotal|65 / Average|43'
  ],
  [
    'total=N:max',
    'K|N / a|10 / b|25 / Subtotal|20 / c|7 / d|3 / Subtotal|7 / Total|20',
    'K|N / a|10 / b|25 / Subtotal|25 / c|7 / d|3 / Subtotal|7 / Total|25'
  ],
  ['total=N:avg', 'K|N / a|10 / b|20 / Total|15 / c|60', 'K|N / a|10 / b|20 / c|60 / Total|30'],
  ['total=Cost', 'K|Cost / a|10 / b|25 / Total cost|30', 'K|Cost / a|10 / b|25 / Total cost|35'],
  ['total=N', 'K|N / a|10 / b|25 / |**30**', 'K|N / a|10 / b|25 / |**35**'],
  ['total=N', 'K|N / a|10 / Total|10 / b|25', 'K|N / a|10 / b|25 / Total|35'],
  ['total=N', 'K|Loss|N / a|Total|10 / b|Some|25', 'K|Loss|N / a|Total|10 / b|Some|25 / Total||35'],
  [
    'total=N',
    'K|N / a|4\u00A0000 / b|928 / Total|4\u00A0900',
    'K|N / a|4\u00A0000 / b|928 / Total|4\u00A0928'
  ],
  [
    'compute="S:Q * P" total=S',
    'K|Q|P|S / a|2|600|1,200 / b||5|7',
    'K|Q|P|S / a|2|600|1,200 / b||5|7 / Total|||1,207'
  ],
  ['compute="S:A - B" blank=0', 'K|A|B|S / a|5||1 / b|5|?|1', 'K|A|B|S / a|5||5 / b|5|?|1'],
  ['compute="D:[2026] - [2025]"', 'K|2025|2026 / a|5|9', 'K|2025|2026|D / a|5|9|4']
])('%s corrects %s', async (keys, before, after) => {
  const {rows, found} = await formatted(table(keys, before))
  expect(rows).toEqual(rowsOf(after))
  expect(withoutNotes(found)).toEqual([])
})

test.each([
  [
    'a|10 / Total Recall|656',
    '`totalLabel="Total Recall"`',
    'subtotals=none',
    'a|10 / Total Recall|656 / Total|666'
  ],
  [
    'a|10 / b|25 / Amount due|35',
    'sum of the rows next to it',
    'totalLabel="Amount due"',
    'a|10 / b|25 / Amount due|35'
  ],
  [
    'a|10 / b|25 / **Home**|**30** / c|7 / Total|37',
    '`subtotals=Home`',
    'subtotals=Home',
    'a|10 / b|25 / **Home**|**35** / c|7 / Total|42'
  ]
])('%s stays as typed until a key settles it', async (before, advice, key, after) => {
  const {rows, reasons, found} = await formatted(table('total=N', `K|N / ${before}`))
  expect(rows.slice(1)).toEqual(rowsOf(before))
  expect(found).toEqual([expect.stringMatching(/ unclear-total$/)])
  expect(reasons).toContain(advice)
  const settled = await formatted(table(`total=N ${key}`, `K|N / ${before}`))
  expect(settled).toMatchObject({rows: rowsOf(`K|N / ${after}`), found: []})
})

test.each([
  ['a|10 / b|20 / Subtotal|30 / c|7 / d|5 / Subtotal|99', 'no typed total shows which'],
  ['Subtotal|35 / a|10 / b|25 / Subtotal|7 / Total|35', 'no items for it to cover'],
  ['a|~~200~~ 190 / b|10 / Total|200', 'expected a number'],
  ['a|900 / b|50 / c|30 / New|80 / Total|980', '"New"'],
  ['a|730 / b|45 / Total|775 / c|500 / d|275', 'out of the table'],
  ['a|900 / b|300 / Total|1200 / Per person|600', '"Per person"'],
  ['a|740 / b|45 / Subtotal|775 / Less discount|25 / Total|750', 'with a minus'],
  ['x|70 / A|70 / y|40 / New|110 / B|40 / Total|110', '"New"', 'total=N subtotals="A, B"'],
  ['a|4 / b|4 / New|8 / Total|8', '"New"'],
  ['a|900 / b|300 / Total|1200 / New|1200', '"New"'],
  ['a|950 / b|300 / Net|1200 / VAT|70 / Total|1270', '`subtotals=Net`'],
  ['a|100 / b|70 / Subtotal|170 / Less discount|20 / Total|150', 'with a minus'],
  ['a|100 / b|70 / Total|170 / of which VAT|27', '"of which VAT"'],
  ['a|80 / b|90 / c|73 / Average|81 / Highest|90', '"Average"', 'total=N:avg'],
  [
    'a|900 / Food|300 / b|220 / c|90 / d|120 / Total|1320',
    'rows under it',
    'total=N subtotals=Food'
  ]
])('%s is refused', async (before, reason, keys = 'total=N') => {
  const {rows, reasons, found} = await formatted(table(keys, `K|N / ${before}`))
  expect(rows.slice(1)).toEqual(rowsOf(before))
  expect(withoutNotes(found)).toHaveLength(1)
  expect(reasons).toContain(reason)
})

test.each([
  'a|85 / **b**|**73** / c|40 / **d**|**198** / e|33 / Total|231',
  'a|31 / b|14 / Total|45 / Total Recall|45 / c|75 / Total|120 / d|6 / Total|171'
])('%s adds up, though an item is a sum by chance', async (rows) => {
  expect(await formatted(table('total=N', `K|N / ${rows}`))).toMatchObject({
    rows: rowsOf(`K|N / ${rows}`),
    found: []
  })
})

test('a table with many unclear subtotals gets no warning if it adds up', async () => {
  const groups = [...'ABCDEFG'].map(
    (name, at) => `${name}1|${100 + at} / ${name}2|20 / ${name} total|${120 + at}`
  )
  const text = `K|N / ${groups.join(' / ')} / Total|861`
  expect(await formatted(table('total=N', text))).toMatchObject({rows: rowsOf(text), found: []})
})

test('a region that shows the right total of unclear rows stays, and an empty one gets a warning', async () => {
  const files = {'a.csv': 'K,N\na,10\nb,25\nTools total,35\nc,7\n'}
  const region = (rows) => `<!-- data-table src=a.csv total=N -->\n${rows}<!-- /data-table -->\n`
  const stored = region(
    `\n${rowsOf('K|N / ---|---: / a|10 / b|25 / Tools total|35 / c|7 / Total|42').join('\n')}\n\n`
  )
  expect(await formatted(stored, files)).toMatchObject({
    output: stored,
    found: ['1:1 guessed-data']
  })
  expect(await formatted(region(''), files)).toMatchObject({
    rows: rowsOf('K|N / a|10 / b|25 / Tools total|35 / c|7'),
    found: ['1:1 unclear-total']
  })
})

test('a merge works the subtotals out again', async () => {
  const version = (a, b) =>
    table(
      'total=N',
      `K|N / nut|${a} / bolt|${b} / Subtotal|${a + b} / saw|7 / awl|4 / Subtotal|11 / Total|${a + b + 11}`
    )
  const {run, read} = project({
    ...config,
    b: version(10, 20),
    o: version(15, 20),
    t: version(10, 27)
  })
  expect((await run('--merge', 'b', 'o', 't', 'a.md')).status).toBe(0)
  expect(read('o')).toBe(version(15, 27).replace('|-|-|', '|---|---|'))
})

test("a merge does not keep one side's total because it fits by chance", async () => {
  const version = (added, total) =>
    table('total=N', `K|N / nut|10 / bolt|25 / ${added}saw|7 / Total|${total}`)
  const {run} = project({
    ...config,
    b: version('', 42),
    o: version('pin|5 / ', 47),
    t: version('awl|40 / ', 82)
  })
  expect((await run('--merge', 'b', 'o', 't', 'a.md')).status).toBe(1)
})
