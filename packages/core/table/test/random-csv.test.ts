import {expect, test} from 'vitest'
import {runs} from '../../../../test/support/thorough.ts'
import {tryCsv} from '../../../../test/support/try-csv.ts'

test('no random CSV file loses a line or is misread in silence, and most titles are found', () => {
  const {titled, unclear, wrong} = tryCsv(runs(2000))
  expect(wrong).toEqual([])
  expect(unclear / titled).toBeLessThan(0.15)
})
