import {expect, test} from 'vitest'
import {tryMerges} from '../../../../test/support/merges/try-merges.ts'
import {runs} from '../../../../test/support/thorough.ts'

test('no random merge is clean and wrong, and most that can merge do', async () => {
  const {possible, merged, wrong} = await tryMerges(runs(1500))
  expect(wrong).toEqual([])
  expect(merged / possible).toBeGreaterThan(0.6)
})
