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

test('so does each example of the CommonMark specification, also with other bullets and above a table', async () => {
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
