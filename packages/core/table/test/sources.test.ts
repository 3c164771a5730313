// Tables that are taken from other documents.
import {remark} from 'remark'
import {expect, test} from 'vitest'
import {folderWith} from '../../../../test/support/folders.ts'
import tidymark from '../../../tools/remark/src/format.ts'

/** The rows of a region with these keys, without the delimiter row. */
async function rowsOf(keys, files) {
  const region = `<!-- data-table ${keys} style=tight -->\n<!-- /data-table -->\n`
  const page = {cwd: folderWith(files).folder, path: 'a.md', value: region}
  return String(await remark().use(tidymark).process(page)).match(/^\|(?!:?-).*/gm)
}

test.each([
  ['a[^n]', 'a (Not in [v1](docs/old.md), nor a\\|b. Ask first.)'],
  [
    '<a href="b.md"><img src=c.png alt="d.png"></a>',
    '<a href="docs/b.md"><img src=docs/c.png alt="d.png"></a>'
  ],
  ['<a href="https://example.com/">b</a>', '<a href="https://example.com/">b</a>']
])('the cell %s of a page in another folder becomes %s', async (cell, expected) => {
  const note = '[^n]: Not in [v1](old.md),\n    nor a|b.\n\n    Ask first.\n'
  const files = {'docs/api.md': `| h |\n| - |\n| ${cell} |\n\n${note}`}
  expect(await rowsOf('src=docs/api.md format=markdown', files)).toEqual(['|h|', `|${expected}|`])
})

test.each([
  ['title: One', '|First|'],
  ['Heading: Own', '|Own|']
])('with the front matter %j, the column `heading` of an index is %s', async (matter, row) => {
  const files = {'adr/1.md': `---\n${matter}\n---\n\n# First\n`}
  expect((await rowsOf('src=adr/*.md columns=heading', files)).slice(1)).toEqual([row])
})
