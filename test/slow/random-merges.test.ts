import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root} from '../support/folders.ts'
import {tryMerges} from '../support/merges/try-merges.ts'

test('of 20,000 merges none is clean and wrong, and the manual has the figures', async () => {
  const {possible, merged, wrong} = await tryMerges({seed: 1, numRuns: 20_000})
  expect(wrong).toEqual([])
  expect(merged / possible).toBeGreaterThan(0.6)
  const manual = readFileSync(join(root, 'docs/merging.md'), 'utf8').replaceAll('\n', ' ')
  expect(manual).toContain(`can merge ${possible.toLocaleString('en')} of them`)
  expect(manual).toContain(`merges ${Math.floor((100 * merged) / possible)}% of those`)
})
