// A generated block among typed ones. The real engines judge the same pages in `slow/generated-blocks.test.ts`.
import {remark} from 'remark'
import {describe, expect, test} from 'vitest'
import {flavorNames} from '../packages/core/flavors/src/names.ts'
import tidymark from '../packages/tools/remark/src/format.ts'
import {project} from './support/command.ts'
import {formatter, outline, pageWithGeneratedBlock} from './support/pages/generated-blocks.ts'
import {render} from './support/render.ts'
import {runs} from './support/thorough.ts'

const {seed, numRuns} = runs(150)
const typedWords = ['before', 'after', 'last']

describe.each(flavorNames)('under %s', (flavor) => {
  test.each(['rewrite', 'build'])('%s keeps the neighbours, and is settled', async (goal) => {
    const format = await formatter(flavor, goal)
    for (let index = 0; index < numRuns; index++) {
      const {text} = pageWithGeneratedBlock(
        (seed * flavorNames.length + flavorNames.indexOf(flavor)) * numRuns + index
      )
      const output = await format(text)
      expect(outline(render(output), typedWords), text).toEqual(outline(render(text), typedWords))
      // A build drops the key, and with it the style.
      if (goal === 'rewrite' || !text.includes('style='))
        expect(await format(output), text).toBe(output)
    }
  })
})

const contents = '<!-- table-of-contents -->\n<!-- /table-of-contents -->'
const fence = '```csv table mode=replace\nn\nx\n```'
const made = '| n   |\n| --- |\n| x   |'

async function built(flavor, text) {
  const {run} = project({'tidymark.config.json': JSON.stringify({flavor}), 'a.md': text})
  return (await run('--build', 'a.md')).stdout
}

test.each([
  ['gfm', '- a\n\n* [A](#a)\n\n## A\n'],
  ['jekyll', '- a\n\n<!-- -->\n\n- [A](#a)\n\n## A\n']
])('under %s, built contents stay apart from the list above', async (flavor, output) => {
  expect(await built(flavor, `- a\n\n${contents}\n\n## A\n`)).toBe(output)
})

test.each([
  ['gfm', `a\n${made}\n`],
  ['mkdocs', `a\n\n${made}\n`]
])('under %s, a table has the blank line that it needs', async (flavor, output) => {
  expect(await built(flavor, `a\n${fence}\n`)).toBe(output)
})

test('remark too aligns the table that a new blank line has made one', () => {
  const format = (text) => String(remark().use(tidymark, {flavor: 'jekyll'}).processSync(text))
  expect(format(`|a|\n|-|\n|1|\n${fence}\n`)).toBe(`| a   |\n| --- |\n| 1   |\n\n${made}\n`)
})

test('a table that is still none to the engine stays as typed', async () => {
  const typed = 'Text\n|a|\n|-|\n|1|\n\n'
  expect(await built('jekyll', `${typed}${fence}\n`)).toBe(`${typed}${made}\n`)
})

test('kramdown ends a table at an item with another bullet, so one run aligns it', () => {
  const format = (text) => String(remark().use(tidymark, {flavor: 'jekyll'}).processSync(text))
  expect(format('- x\n\n  |a|\n  |-|\n  |1|\n* y\n')).toBe(
    '- x\n\n  | a   |\n  | --- |\n  | 1   |\n- y\n'
  )
})

test('remark keeps the blank line under a list in a quoted item', () => {
  const [start, end] = contents.split('\n')
  const page = (inside) => `> - - a\n>\n>   ${start}\n${inside}>   ${end}\n\n## A\n`
  expect(String(remark().use(tidymark).processSync(page('')))).toBe(page('>\n>   - [A](#a)\n>\n'))
})

test.each(['markdown', 'html', 'text'])('half of an emoji is settled with as=%s', async (as) => {
  const data = String.raw`[{"a\ud83d": "b\ud83d \ud83d\ude00"}]`
  const {run, read} = project({'a.md': `~~~json table as=${as}\n${data}\n~~~\n`})
  await run('--write', 'a.md')
  expect(read('a.md')).toContain('b\uFFFD 😀')
  expect((await run('--check', 'a.md')).status).toBe(0)
})
