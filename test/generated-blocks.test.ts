// A generated block among typed ones. The real engines judge the same pages in `slow/generated-blocks.test.ts`.
import {remark} from 'remark'
import {describe, expect, test} from 'vitest'
import {flavorNames} from '../packages/core/flavors/src/names.ts'
import tidymark from '../packages/tools/remark/src/format.ts'
import {project} from './support/command.ts'
import {
  formatter,
  outline,
  pageWithBlockInItem,
  pageWithGeneratedBlock
} from './support/pages/generated-blocks.ts'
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

  test('a block in an indented item is settled', async () => {
    const format = await formatter(flavor, 'rewrite')
    for (let index = 0; index < numRuns; index++) {
      const {text} = pageWithBlockInItem(seed * numRuns + index, flavor === 'mkdocs')
      const output = await format(text)
      expect(output, text).not.toContain('| old')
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

describe('in a list item', () => {
  const region = '<!-- data-table src=d.csv -->\n<!-- /data-table -->'
  const filled = (table) => region.replace('\n', `\n\n${table}\n\n`)
  const indent = (text, width) => text.replace(/^(?=.)/gm, ' '.repeat(width))
  const page = (block, width = 4) => `1. One\n\n${indent(block, width)}\n\n2. Two\n`
  const open = (flavor, text) =>
    project({'tidymark.config.json': JSON.stringify({flavor}), 'a.md': text, 'd.csv': 'n\nx\n'})

  test.each(flavorNames)(
    'under %s, a table is indented like its comment or fence',
    async (flavor) => {
      for (const [typed, written] of [
        [region, filled(made)],
        [filled(made.replace('x', 'y')), filled(made)],
        [fence, made]
      ]) {
        const {run, read} = open(flavor, page(typed))
        expect((await run('--build', 'a.md')).stdout).toBe(page(made))
        await run('--write', 'a.md')
        expect(read('a.md')).toBe(page(written))
      }
    }
  )

  test('contents are indented like their comments', async () => {
    const {run, read} = open('mkdocs', `${page(contents)}\n## A\n`)
    await run('--write', 'a.md')
    expect(read('a.md')).toBe(`${page(contents.replace('\n', '\n\n-   [A](#a)\n\n'))}\n## A\n`)
  })

  test.each([
    ['a fresh table', 'n\nx\n', '', made],
    ['a sorted table', 'n\ny\nx\n', '    <!-- format-table sort=n -->\n\n', `${made}\n| y   |`]
  ])('%s keeps another indentation', async (_, data, layout, table) => {
    const text = page(region).replace('-->\n', `-->\n\n${layout}${indent(table, 3)}\n\n`)
    const {run, write} = open('gfm', text)
    write('d.csv', data)
    expect((await run('--check', 'a.md')).status).toBe(0)
  })

  test.each([region, fence, filled(made)])(
    'under mkdocs, the next item is no row (%#)',
    async (block) => {
      const {run} = open('mkdocs', `- One\n${indent(block, block.includes('|') ? 4 : 2)}\n- Two\n`)
      expect(await run('--build', 'a.md')).toMatchObject({
        stdout: `- One\n\n${indent(made, 4)}\n\n- Two\n`,
        stderr: ''
      })
    }
  )

  test('under mkdocs, each comment that is indented too little gets a warning', async () => {
    const {run} = open('mkdocs', page(`${region}\n\n${region}`, 3))
    const {stderr} = await run('--build', 'a.md')
    expect(stderr.match(/expected 4 spaces/g)).toHaveLength(2)
  })
})
