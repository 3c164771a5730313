import {expect, test} from 'vitest'
import {runs} from '../../../../test/support/thorough.ts'
import {tryTotals} from '../../../../test/support/totals/try-totals.ts'

test('a random table is totalled right, or stays as typed with a warning', async () => {
  const options = runs(400)
  const {right, wrong} = await tryTotals(options)
  expect(wrong).toEqual([])
  expect(right).toBeGreaterThan(options.numRuns / 3)
})
