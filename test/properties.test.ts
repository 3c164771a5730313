import spec from 'commonmark-spec'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {documents, mixedDocuments, runs} from './support/documents.ts'
import {keepsPromises} from './support/promises.ts'

test('random documents keep the promises', async () => {
  const property = fc.asyncProperty(fc.oneof(documents, mixedDocuments), async (text) => {
    await keepsPromises(text)
  })
  await fc.assert(property, runs(200))
})

// Shrunk from what `npm run fuzz` has found.
test.each([
  '* > word\n\n-  > > word\n  >\n  > * [ ] word\n- |a|b|\n  |-|:-:|\n',
  '[^m]: * \n    * word\n',
  '> [^m]: *\t\n>     *\tword\n',
  '[^m]: [^m]: word\n\n    > |a|b|\n    > |-|:-:|\n    > ||word||\n',
  '- [^m]: [^m]: ```\n          open\n\n        a|b\n      :-|-\n  |a|b|\n  |-|:-:|\n',
  '+   [^m]: *\t|a|b|\n        \t|-|:-:|\n\n    |a|b|\n    |-|:-:|\n'
])('%j keeps the promises', async (text) => {
  await keepsPromises(text)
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
