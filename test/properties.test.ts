import spec from 'commonmark-spec'
import fc from 'fast-check'
import {remark} from 'remark'
import {expect, test} from 'vitest'
import tidymark from '../packages/presets/src/format.ts'
import {documents, mixedDocuments, runs} from './support/documents.ts'
import {keepsPromises} from './support/promises.ts'
import {parse} from './support/render.ts'
import {outsideEdits} from './support/shape.ts'

test('random documents keep the promises, and most get one result from both parsers', async () => {
  const results = []
  const property = fc.asyncProperty(fc.oneof(documents, mixedDocuments), async (text) => {
    results.push(await keepsPromises(text))
  })
  await fc.assert(property, runs(200))
  // About one in ten has a block that they read differently; docs/limits.md has the kinds. Where they
  // read alike, `keepsPromises` allows no difference.
  expect(results.filter(Boolean).length / results.length).toBeGreaterThan(0.85)
})

// Shrunk from what `npm run fuzz` has found.
test.each([
  '* > word\n\n-  > > word\n  >\n  > * [ ] word\n- |a|b|\n  |-|:-:|\n',
  '* [ ] |a|b|\n  |-|:-:|\n',
  '- [^m]: * [ ]   a|b\n        :-|-\n',
  '[^m]: > * [ ]   a|b\n    >   :-|-\n',
  '[^m]: * \n    * word\n',
  '> [^m]: *\t\n>     *\tword\n',
  '[^m]: [^m]: word\n\n    > |a|b|\n    > |-|:-:|\n    > ||word||\n',
  '+   [^m]: *\t|a|b|\n        \t|-|:-:|\n\n    |a|b|\n    |-|:-:|\n'
])('%j keeps the promises', async (text) => {
  expect(await keepsPromises(text)).toBe(true)
})

test('a number that remark takes for the first cell, and GitHub for an item, stays', async () => {
  const text = '- word\n  -  9. a | b\n        --:|--\n'
  expect(String(remark().use(tidymark).processSync(text))).toBe(text)
  await keepsPromises(text)
})

test('an open fence in a nested footnote keeps them, though the parsers end it differently', async () => {
  const text = '- [^m]: [^m]: ```\n          open\n\n        a|b\n      :-|-\n  |a|b|\n  |-|:-:|\n'
  expect(await keepsPromises(text)).toBe(false)
})

test('each example of the CommonMark specification keeps them, also with other bullets and above a table', async () => {
  const different = []
  for (const {markdown, number} of spec.tests) {
    const text = markdown.replaceAll('→', '\t')
    for (const own of [text, text.replaceAll('- ', '+ '), `${text}\n|a|\n|-|\n`]) {
      if (!(await keepsPromises(own))) different.push([number, own])
    }
  }
  expect(spec.tests.length).toBeGreaterThan(600)
  expect(different).toEqual([])
})

test.each(['|1|2|-|', '|1|2|:x|', '|1|2|x||', '|1|2x|'])(
  'the check sees %s for a surplus cell',
  (row) => {
    const table = (own) => `|a|b|\n|-|-|\n${own}\n`
    const tree = parse(table('|1|2|x|'))
    expect(outsideEdits(table(row), tree)).not.toBe(outsideEdits(table('|1|2|x|'), tree))
  }
)
