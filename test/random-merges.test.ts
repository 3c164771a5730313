import {expect, test} from 'vitest'
import {runs} from './support/documents.ts'
import {tryMerges} from './support/merges/try-merges.ts'

test('no random merge is clean and wrong, and most that can merge do', async () => {
  const {possible, merged, wrong} = await tryMerges(runs(1500))
  expect(wrong).toEqual([])
  expect(merged / possible).toBeGreaterThan(0.6)
})
