import {expect, test} from 'vitest'
import {parsePairs, readOptions, withDefaults} from '../../options/src/index.ts'
import {alignOf, isSafeLink} from '../src/model/index.ts'
import {readData} from '../src/read/index.ts'
import {fitGrid} from '../src/render/fit-grid.ts'
import {fitDeclarations} from '../src/render/index.ts'
import {shapeData, shapeDeclarations} from '../src/shape/index.ts'

function shape(csv, meta) {
  const options = readOptions({...shapeDeclarations, ...fitDeclarations}, parsePairs(meta), 'test')
  const shaped = shapeData(readData(csv, 'csv', {delimiter: ';', skip: 0}), options)
  const rows = fitGrid(shaped, withDefaults(fitDeclarations, options)).slice(1)
  return {...shaped, rows, align: shaped.columns.map(alignOf)}
}
const text = (cell) => cell.text ?? cell
/** One column of values, before and after. */
const column = (values, meta) =>
  shape(`k;v\n${values.map((value) => `x;${value}`).join('\n')}`, meta).rows.map((row) =>
    text(row[1])
  )

test.each([
  ['numbers', ['-10', '−2.5', '3', '１２', '1e2', '1,000', '9007199254740992', '9007199254740993']],
  ['money', ['($20)', '-$3', '$9', '$1,200.50']],
  ['decimal commas', ['9,50 €', '950 €', '1.200 €', '1.200,01 €']],
  ['percentages', ['-3.5%', '9%', '10%']],
  [
    'ISO dates and times',
    ['2025-12-31', '2026-01-01T01:00+02:00', '2026-01-01', '2026-01-01 09:30']
  ],
  ['written dates', ['Dec 31, 2025', '2 January 2026', '05-Feb-2026', 'March 2026']],
  ['dates with the day first', ['25/01/2026', '01/02/2026', '1.3.2026']],
  ['versions', ['v1', '1.2.0', '1.9', '1.10.0-beta.2', '1.10.0-rc.1', '1.10.0', '2']],
  ['text', ['apple', 'Äpple', 'Banana', 'item 2', 'item 10']]
])('%s sort by value', (_, sorted) => {
  expect(column(sorted.toReversed(), 'sort=v')).toEqual(sorted)
  expect(column(sorted, 'sort=-V')).toEqual(sorted.toReversed())
})

test('sorting is stable, and text and empty cells come last in both directions', () => {
  expect(column(['', 'n/a', '1.0', '2', '1'], 'sort=-v')).toEqual(['2', '1.0', '1', 'n/a', ''])
})

test('a toss-up names `locale`, which decides it', () => {
  expect(shape('v\n1.200\n950', 'sort=v').notes.join()).toContain('`locale=de`')
  expect(column(['1.200', '950'], 'sort=v locale=de')).toEqual(['950', '1.200'])
  expect(column(['01/02/2026', '02/01/2026'], 'sort=v locale=en-GB')).toEqual([
    '02/01/2026',
    '01/02/2026'
  ])
})

test.each([
  ['v=OPEN', ['open']],
  ['v!=open', ['$5.00', '$10', '']],
  ['v>5', ['$10']],
  ['v<=5', ['$5.00']],
  ['v=5', ['$5.00']],
  ['v~PE', ['open']],
  ['v=', ['']],
  ['#2>=5, v<10', ['$5.00']]
])('where %s', (where, expected) => {
  expect(column(['open', '$5.00', '$10', ''], `where="${where}"`)).toEqual(expected)
})

test.each([
  [['0.10', '0.20'], 'v', '0.30'],
  [['9007199254740993', '1', '', '-'], 'v', '9007199254740994'],
  [['1.200,00 €', '9,5 €'], 'v', '1.209,50 €'],
  [['$1,000', '-$3,000.25'], 'v', '-$2,000.25'],
  [['1', '2'], 'v:avg', '1.5'],
  [['1%', '1%', '2%'], 'v:avg', '1.33%'],
  [['$9', '$10'], 'v:max', '$10'],
  [['2026-02-01', '2025-03-01'], 'v:min', '2025-03-01'],
  [['a', '', 'b'], 'v:count', '2']
])('the total of %j by %s is %s', (values, total, expected) => {
  expect(column(values, `total=${total}`).at(-1)).toBe(expected)
})

test.each([
  [['1.005', '$2', '-0.001'], 'decimals=2', ['1.01', '$2.00', '0.00']],
  [['007'], 'decimals=2', ['007']],
  [['1234.5'], 'decimals=v:2 locale=de', ['1.234,50']],
  [['1,5', '2'], 'decimals=2', ['1,50', '2,00']],
  [['TRUE', 'false', 'NO', ''], 'booleans="✓, ✗" empty=-', ['✓', '✗', 'NO', '-']],
  [['one two three', 'abcdefghij'], 'maxWidth=7', ['one two\nthree', 'abcdefg\nhij']],
  [['👨‍👩‍👧👨‍👩‍👧山川'], 'maxWidth=4 overflow=truncateEnd', ['👨‍👩‍👧…']],
  [['abcdef'], 'maxWidth=v:5 overflow=truncateStart ellipsis=..', ['..def']],
  [['"a\n b"'], 'lineBreaks=strip', ['a b']],
  [['"a\nb"'], 'lineBreaks=truncate', ['a…']]
])('%j with %s', (values, meta, expected) => expect(column(values, meta)).toEqual(expected))

test('columns are chosen, renamed and named in any way', () => {
  const {header, rows} = shape(
    'a:b;Price, USD;c\n1;2;3\n4;5;6',
    `columns="'price, usd:Cost', a:b, #3" exclude=C sort=-cost`
  )
  expect([header, ...rows]).toEqual([
    ['Cost', 'a:b'],
    ['5', '4'],
    ['2', '1']
  ])
})

test('numbers align right unless told otherwise', () => {
  const csv = 'a;b;c;d\n$9;-3.5%;1.200,00 €;1.2.3\n;n/a;1;2'
  expect(shape(csv, 'empty=none').align).toEqual(['right', 'right', 'right', null])
  expect(shape(csv, 'align="none, , d:center"').align).toEqual([null, 'right', 'right', 'center'])
})

test.each([
  ['sort=pirce', 'Unknown column `pirce` in `sort`. Did you mean `price`?'],
  ['columns=#9', 'The last is `#2`.'],
  ['where=price', 'expected a column, an operator and a value'],
  ['total=price:mean', 'expected sum, avg'],
  ['total=name', 'Unexpected "a" in column `name`'],
  ['total=price', 'mix of $ and €'],
  ['align=rigth', 'Did you mean `right`?'],
  ['decimals=two', 'expected a whole number'],
  ['booleans=x', 'expected two texts'],
  ['locale=german', 'a language tag']
])('%s is refused', (meta, message) => {
  expect(() => shape('name;price\na;$1\nb;2 €', meta)).toThrow(message)
})

test('only http, https, mailto and relative links are safe', () => {
  const targets = [
    'HTTPS://a',
    'mailto:a',
    '../a:b',
    '#a:b',
    'javascript:x',
    ' java\tscript:x',
    'data:x'
  ]
  expect(targets.filter(isSafeLink)).toEqual(targets.slice(0, 4))
})
