import fc from 'fast-check'
import {expect, test} from 'vitest'
import {runs} from '../../../../test/support/thorough.ts'
import {markdownTable, readTable} from '../src/api/index.ts'
import {RunningSums} from '../src/roles/running-sums.ts'

const read = (rows, options) => readTable(`K,N\n${rows.replaceAll(' / ', '\n')}`, options)
const shown = ({rows}) => rows.map((row) => row.join(',')).join(' / ')

test('a running sum is found where a plain search finds it', () => {
  const numbers = fc.array(
    fc.oneof(
      {weight: 20, arbitrary: fc.bigInt(1n, 9n)},
      {weight: 1, arbitrary: fc.bigInt(-20n, -1n)}
    ),
    {size: 'medium'}
  )
  fc.assert(
    fc.property(numbers, (values) => {
      const [running, sums] = [new RunningSums(), [0n]]
      for (const value of values) {
        running.add(value)
        sums.push(sums.at(-1) + value)
      }
      for (let sum = -30n; sum < 500n; sum++)
        expect(running.countAt(sum) ?? -1).toBe(sums.lastIndexOf(sum))
    }),
    runs(50)
  )
})

test('data with an unclear row gets no total, and the notes say which key settles it', () => {
  const books = 'Dune,412 / Total Recall,656 / Emma,474'
  const table = read(books, {total: 'N'})
  expect(shown(table)).toBe(books)
  expect(table.notes.join()).toMatch(/"Total Recall".*`subtotals=none`/)
  expect(shown(read(books, {total: 'N', subtotals: 'none'}))).toBe(`${books} / Total,1542`)
})

test('a stale subtotal of data is corrected, with a note', () => {
  const table = read('a,10 / b,25 / Subtotal,30 / c,7 / d,4 / Subtotal,11 / Total,41', {total: 'N'})
  expect(shown(table)).toBe('a,10 / b,25 / Subtotal,35 / c,7 / d,4 / Subtotal,11 / Total,46')
  expect(table.notes.join()).toContain('"30" in the data is out of date')
})

test('an empty cell in a subtotal of data stays empty', () => {
  const table = readTable('K,N,M\na,10,1\nb,25,2\nSubtotal,30,\nc,7,4', {total: 'N, M'})
  expect(shown(table)).toBe('a,10,1 / b,25,2 / Subtotal,35, / c,7,4 / Total,42,7')
})

test.each([
  ['Total,11', 'd,4 / c,7 / a,10 / b,25'],
  ['Total,46', 'd,4 / c,7 / a,10 / b,25 / Total,46']
])('after a group with its own "Total", `sort` keeps %s only if it covers all', (last, sorted) => {
  expect(shown(read(`a,10 / b,25 / Total,35 / c,7 / d,4 / ${last}`, {sort: 'N'}))).toBe(sorted)
})

test('`sort` drops declared subtotals, and no other row', () => {
  const rows = 'a,100 / b,250 / Home,350 / c,70'
  expect(shown(read(rows, {sort: 'N'}))).toBe('c,70 / a,100 / b,250 / Home,350')
  expect(shown(read(rows, {sort: 'N', subtotals: 'Home'}))).toBe('c,70 / a,100 / b,250')
})

test('a misspelt subtotal is an error', () => {
  expect(() => read('a,1 / Home,1', {total: 'N', subtotals: 'Hone'})).toThrow(/`Hone`.*`Home`/)
})

test('in a long table, sums by chance stop nothing, and unmarked subtotals do', () => {
  const items = fc.sample(fc.integer({min: 1, max: 999}), {seed: 1, numRuns: 3000})
  const sum = (numbers) => numbers.reduce((a, b) => a + b)
  const csv = (numbers) => numbers.map((number, index) => `r${index},${number}`).join(' / ')
  expect(read(csv(items), {total: 'N'}).rows.at(-1)).toEqual(['Total', String(sum(items))])
  const grouped = items.flatMap((number, index) =>
    index % 50 === 49 ? [number, sum(items.slice(index - 49, index + 1))] : number
  )
  const table = read(csv(grouped), {total: 'N'})
  expect(table.rows).toHaveLength(grouped.length)
  expect(table.notes.join()).toContain('"r50"')
})

test("a label alone does not stop the total of a program's rows", () => {
  const rows = [
    {K: 'Total Recall', N: 656},
    {K: 'Emma', N: 474}
  ]
  expect(markdownTable(rows, {total: 'N'})).toMatch(/Total +\| 1130 \|\n?$/)
})

test('where no row has a label, the last is an item', () => {
  expect(shown(read('1,20 / 5,7 / 11,9', {total: 'K, N'}))).toBe('1,20 / 5,7 / 11,9 / 17,36')
})

test('rows under the total of data are not added to a second one', () => {
  const rows = 'a,730 / b,45 / Total,775 / c,500'
  expect(shown(read(rows, {total: 'N'}))).toBe(rows)
})

test('the rows that `where` leaves out still show the notation', () => {
  const table = readTable('K;N\nA;1.200\nA;300\nB;9,50', {where: 'K=A', total: 'N'})
  expect(table.rows.at(-1)).toEqual(['Total', '1.500'])
})
