import spec from 'commonmark-spec'
import fc from 'fast-check'
import {remark} from 'remark'
import {expect, test} from 'vitest'
import tidymark from '../packages/tools/remark/src/format.ts'
import {documents, mixedDocuments} from './support/documents.ts'
import {keepsPromises} from './support/promises.ts'
import {parse} from './support/render.ts'
import {outsideEdits} from './support/shape.ts'
import {runs, sampleOf} from './support/thorough.ts'

test('random documents keep the promises, with one result from both parsers but for named exceptions', async () => {
  const property = fc.asyncProperty(fc.oneof(documents, mixedDocuments), async (text) => {
    await keepsPromises(text)
  })
  await fc.assert(property, runs(200))
})

test.each([
  ['    a\n9. * b\n', 'a number other than 1 under indented code'],
  ['+ a\n  a|b\n  -:|-\n  c\nd|e\n-:|-\n', 'a table straight under the text of a container']
])('remark-parse misreads %j', async (text, exception) => {
  expect(await keepsPromises(text)).toBe(exception)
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
  '+   [^m]: *\t|a|b|\n        \t|-|:-:|\n\n    |a|b|\n    |-|:-:|\n',
  '- [^m]: [^m]: ```\n          open\n\n        a|b\n      :-|-\n  |a|b|\n  |-|:-:|\n',
  '- [ ] \n  ```\n  * a\n  ```\n',
  'a|b\n:-|-\n|\n|c|\n',
  '> [^m]: a\n>\n>     * b\n',
  '1) *\ta\n\n   \ta|b\n   \t--:|--\n   :-|-\n',
  '> a|b\n> --:|--\na|b\n--:|--\n',
  'a\n1)  9. +   b\n       +   c\n',
  '* [ ] a\n\n  - ---\n* [ ] b\n'
])('%j keeps the promises', async (text) => {
  expect(await keepsPromises(text)).toBeUndefined()
})

test('a number that remark takes for the first cell, and GitHub for an item, stays', async () => {
  const text = '- word\n  -  9. a | b\n        --:|--\n'
  expect(String(remark().use(tidymark).processSync(text))).toBe(text)
  await keepsPromises(text)
})

test('each example of the CommonMark specification keeps them, also with other bullets and above a table', async () => {
  const different = []
  for (const {markdown, number} of sampleOf(spec.tests)) {
    const text = markdown.replaceAll('→', '\t')
    for (const own of [text, text.replaceAll('- ', '+ '), `${text}\n|a|\n|-|\n`]) {
      if (await keepsPromises(own)) different.push([number, own])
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
