import {expect, test} from 'vitest'
import {tryPages} from '../support/pages/try-pages.ts'
import {tryTotals} from '../support/totals/try-totals.ts'
import {tryCsv} from '../support/try-csv.ts'

const options = {seed: 1, numRuns: 20_000}

test('of 20,000 pages none is wrong after a move', async () => {
  const {moved, refused, wrong} = await tryPages(options)
  expect(wrong).toEqual([])
  expect(moved).toBeGreaterThan(10_000)
  expect(refused).toBeLessThan(1000)
})

test('of 20,000 CSV files none loses a line', () => {
  expect(tryCsv(options).wrong).toEqual([])
})

test('of 20,000 tables none has a wrong or lost number without a warning, but for the named blind spots', async () => {
  const {right, wrong} = await tryTotals(options)
  expect(wrong).toEqual([])
  expect(right).toBeGreaterThan(8000)
})
