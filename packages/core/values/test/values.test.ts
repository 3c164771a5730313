import Big from 'big.js'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {runs} from '../../../../test/support/thorough.ts'
import {
  areOtherNumbers,
  compareKeys,
  compareToBound,
  isUsual,
  orderKeys,
  readAddends,
  sortKeys
} from '../src/index.ts'

const split = (cells) => cells.split(' | ')

function total(cells, options = {}, reading = {}) {
  const {stray, write} = readAddends(cells, reading)
  return stray === undefined ? write([...cells.keys()], options) : `stray ${cells[stray]}`
}

describe('a sum', () => {
  test.each([
    ['0.1 | 0.2', '0.3'],
    ['9007199254740993 | 1', '9007199254740994'],
    ['$999.50 | $1,000.75 | -$0.25', '$2,000.00'],
    ['1.200,00 € | 9,50 €', '1.209,50 €'],
    ['1,25,000 | 75,000', '2,00,000'],
    ['۱۲ | ۳۰', '۴۲'],
    ['(5) | 8 | – | n/a', '3'],
    ['1.2k | 800', '2.0k'],
    ['$0 | $10k | $5k', '$15k'],
    ['12k req/s | 950 req/s', '12.95k req/s'],
    ['1 h | 20 min', '80 min'],
    ['1h 30m | 2h 45m', '4h 15m'],
    ['1 day 2 hours | 2 days 1 hour', '3 days 3 hours'],
    ['2 days 3 hours | 22 hours | 1 hour 30 minutes | 23 hours', '4 days 1 hour 30 minutes'],
    ['59:59 | 1:05:00', '2:04:59'],
    ['¾ | 1½', '2¼'],
    ['~5 | 3', '~8'],
    ['100+ | 20', '120+'],
    ['▲ 5 | ▼ 2', '3'],
    ['450[2] | 50', '500'],
    ['1,200 (55%) | 1,000 (45%)', '2,200']
  ])('of %s is %s', (cells, sum) => {
    expect(total(split(cells))).toBe(sum)
  })

  test.each(['200\n190', '10 20', '$5–$9', '0.95 ± 0.01', '5m', '▲5', '1.2.3', 'soon'])(
    'does not take %j for a number',
    (cell) => {
      expect(total(['30', cell, '40'])).toMatch(/^stray /)
    }
  )

  test('refuses two currencies', () => {
    expect(() => total(['$1', '€1'])).toThrow('$ and €')
  })

  const usual = fc
    .tuple(
      fc.constantFrom('', '', '-'),
      fc.oneof(fc.bigInt(0n, 2000n), fc.bigInt(0n, 10n ** 7n), fc.bigInt(0n, 10n ** 20n)),
      fc.constantFrom('', '.5', '.25', '.0001'),
      fc.boolean()
    )
    .map(([sign, whole, decimals, isGrouped]) => ({
      value: sign + whole + decimals,
      spell: (currency) =>
        sign + currency + (isGrouped && decimals ? whole.toLocaleString('en') : whole) + decimals
    }))

  test('of usual cells is that of big.js, and is written as the full reader writes it', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(usual, fc.constantFrom('', '$', '$')), {minLength: 1}),
        fc.constantFrom(undefined, 'de', 'en-IN'),
        fc.boolean(),
        (numbers, locale, isAverage) => {
          const cells = ['', ...numbers.map(([{spell}, currency]) => spell(currency))]
          expect(cells.every(isUsual)).toBe(true)
          const sum = numbers.reduce((all, [{value}]) => all.plus(value), new Big(0))
          expect(sum.eq(total(cells).replace(/[$,]/g, ''))).toBe(true)
          const wrapped = cells.map((text) => ({text}))
          expect(total(cells, {isAverage}, {locale})).toBe(total(wrapped, {isAverage}, {locale}))
        }
      ),
      runs(300)
    )
  })
})

describe('the order', () => {
  test.each([
    '950 req/s | 12k req/s | 1.1M req/s',
    '۹ | ۱۲ | ۱۰۰',
    '1.1.9 | 1.2.0 beta 2 | 1.2.0 RC1 | 1.2.0',
    '1.0.0.dev1 | 1.0.0a1 | 1.0.0rc1 | 1.0.0 | 1.0.0.post1',
    '9007199254740992 | 9007199254740993',
    '⅓ | ½ | 1',
    'Tue, 3 Feb 2026 | Mon, 2 Mar 2026'
  ])('%s', (cells) => {
    const reversed = split(cells).toReversed()
    const keys = sortKeys(reversed, {})
    const sorted = [...keys.keys()].sort((a, b) => orderKeys(keys[a], keys[b], 1))
    expect(sorted.map((index) => reversed[index])).toEqual(split(cells))
  })

  test.each([
    ['de', '3. März 2026'],
    ['fr', '3 mars 2026'],
    ['es', '3 de marzo de 2026'],
    ['ru', '3 марта 2026 г.'],
    ['en', 'March 3, 2026']
  ])('knows the months of %s', (locale, cell) => {
    expect(sortKeys([cell], {locale})).toMatchObject([{kind: 'date', value: Date.UTC(2026, 2, 3)}])
  })

  test.each([
    ['2026-01-30 23:59', -1],
    ['2026-01-31 00:00', 0],
    ['2026-01-31T23:59:59-05:00', 0],
    ['2026-02-01 00:00', 1]
  ])('of %s and the day 2026-01-31 is %i', (time, order) => {
    expect(compareToBound(...sortKeys([time, '2026-01-31'], {}))).toBe(order)
  })

  test('never has two cells equal that are told apart without their column', () => {
    const cell = fc.stringMatching(/^[-$]?[01]{0,2}([., ][015]{1,3}){0,2}$/)
    fc.assert(
      fc.property(fc.array(cell, {minLength: 2, maxLength: 4}), (cells) => {
        const [a, b] = sortKeys(cells, {})
        fc.pre(areOtherNumbers(cells[0].trim(), cells[1].trim()))
        expect(compareKeys(a, b)).not.toBe(0)
      }),
      runs(500)
    )
  })
})
