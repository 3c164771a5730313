import {expect, test} from 'vitest'
import {tryPages} from '../support/pages/try-pages.ts'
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
