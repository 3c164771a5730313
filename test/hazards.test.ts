// Input on which a guess would change or publish the wrong thing. fixtures/cases/hazards has more.
import {symlinkSync} from 'node:fs'
import {remark} from 'remark'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {moveSection} from '../packages/core/sections/src/api.ts'
import {readTable} from '../packages/core/table/src/api/index.ts'
import build from '../packages/tools/remark/src/build.ts'
import format from '../packages/tools/remark/src/format.ts'
import lint from '../packages/tools/remark/src/lint.ts'
import {project, tidymark} from './support/command.ts'
import {runFile} from './support/run-file.ts'

async function check(input, mode = 'check', options = {}) {
  const {folder} = project()
  const {messages, output} = await runFile(folder, 'a.md', mode, {input, ...options})
  return {output, said: messages.map(({line, ruleId, severity}) => `${line} ${ruleId} ${severity}`)}
}

describe('a merge conflict', () => {
  const conflict = '<<<<<<< HEAD\n* a\n=======\n* b\n>>>>>>> other\n'
  const page = `## B\n\n${conflict}\n## A\n`

  test.each([
    ['in front matter', '---\n<<<<<<< a\nk: 1\n=======\nk: 2\n>>>>>>> b\n---\n\n* a\n', 2],
    ['with CRLF and long markers', '* a\r\n\r\n<<<<<<<<< a\r\n=========\r\n>>>>>>>>> b\r\n', 3],
    ['that is half resolved', '* a\n\n=======\nb\n>>>>>>> b\n', 5],
    ['that starts in code', '```\n<<<<<<< a\n=======\n```\n* b\n>>>>>>> b\n', 6],
    ['across the end of a fence', '```\n<<<<<<< a\n```\n=======\n```\n* b\n>>>>>>> b\n', 2],
    ['in a document that is otherwise tidy', 'a\n\n<<<<<<< a\nb\n', 3]
  ])('%s is an error, and the text stays', async (_, text, line) => {
    expect(await check(text, 'print')).toEqual({
      output: text,
      said: [`${line} merge-conflict error`]
    })
  })

  test.each([
    'Title\n=======\n',
    '>>>>>>> deep\n',
    '<pre>\n<<<<<<< a\n</pre>\n',
    '    <<<<<<< a\n'
  ])('%j is none', async (text) => expect((await check(text)).said).toEqual([]))

  test('the plugins report it once and change nothing, and a build fails', async () => {
    const file = remark()
      .use(format, {reorderSections: {sort: 'alpha'}})
      .use(lint)
      .processSync(page)
    expect([String(file), file.messages]).toMatchObject([
      page,
      [{ruleId: 'merge-conflict', fatal: true}]
    ])
    expect(() => remark().use(build).processSync(page)).toThrow('merge conflict')
    expect(() => remark().use(remarkMdx).use(format).processSync(page)).toThrow('merge conflict')
    expect(() => moveSection(remark().use(format).parse(page), 'A', {to: 'top'})).toThrow(
      'merge conflict'
    )
    expect((await check(page, 'build')).output).toBe('')
  })

  test('the commands leave the file alone, in MDX too', async () => {
    const {run, read} = project({'a.md': page, 'b.mdx': page})
    expect((await run('--write', '.')).stdout.match(/merge-conflict/g)).toHaveLength(2)
    expect((await run('section', 'move', 'a.md', 'A', '--top', '--write')).status).toBe(1)
    expect([read('a.md'), read('b.mdx')]).toEqual([page, page])
  })

  test.each(['csv', 'yaml', 'jsonl', 'markdown'])('is no data in %s', (format) => {
    expect(() => readTable(`|a|\n|-|\n${conflict}`, {format})).toThrow('merge conflict')
  })
})

test.each([
  ['## A\n\na\n\n<!-- omit-section -->\n## B\n', ['5 unclear-section warning']],
  ['## A\n\n> ### B\n> <!-- omit-section -->\n', ['4 unclear-section warning']],
  ['## A\n<!-- omit-section -->\n## B\n', []],
  ['## A\n\na\n\n<!-- omit-section -->\n\n## B\n', []]
])('a build of %j says %j', async (text, said) => {
  expect((await check(text, 'build')).said).toEqual(said)
})

test.each([
  ['| z | q |\n| x | Options:\n- one\n- two |\n', '6 no-broken-table warning'],
  ['| z | long text\nthat wraps |\n', '6 table-column-count warning']
])('the row in %j is not sorted apart', async (rows, message) => {
  const text = `<!-- format-table sort=a -->\n\n| a   | b   |\n| --- | --- |\n${rows.replace('z | q', 'z   | q  ')}`
  expect((await check(text, 'print')).output).toBe(text)
  expect((await check(text)).said).toEqual(['1 unsorted-table warning', message])
})

describe('a comment that nearly spells a directive', () => {
  test.each([
    'omit-sections',
    'Omit-Section',
    'omit_section',
    'omit section',
    'omit-secton',
    'omti-section',
    'omit-section: true',
    '- omit-section -',
    'tidymark: omit-section',
    'tidymark omit-section',
    'omit-this-section',
    'tidymark-disable',
    'format-tables sort=a',
    'reorder-section sort=alpha',
    'data table src=a.csv',
    'table-of-content'
  ])('%j gets a note, and a warning in a build', async (comment) => {
    const text = `# A\n\n<!--${comment}-->\n`
    expect((await check(text)).said).toEqual(['3 unknown-directive info'])
    expect((await check(text, 'build')).said).toEqual(['3 unknown-directive warning'])
  })

  test.each([
    '<!-- omit-section ->',
    '<!– omit-section –>',
    '{/* omit-section */}',
    '::omit-section'
  ])('and so does %j', async (line) => {
    expect((await check(`# A\n\n${line}\n`)).said).toEqual(['3 unknown-directive info'])
  })

  test('also in a heading', async () => {
    expect((await check('# A <!-- omit-sections -->\n')).said).toEqual(['1 unknown-directive info'])
  })

  test.each([
    'omit in toc',
    'omit this section later',
    'TABLE OF CONTENTS',
    'table-of-contents',
    'table-of-contents:start',
    'data table',
    'code-section',
    'prettier-ignore-attribute',
    'markdownlint-disable',
    'tidymark keeps this tidy'
  ])("%j is another's", async (comment) => {
    expect((await check(`# A\n\n<!-- ${comment} -->\n`)).said).toEqual([])
  })
})

test.each([
  'Multiply the width\n* 2 to get the size.\n',
  '- The total of an order is always its base price\n  + shipping\n',
  '::: list-table\n* - a\n  - b\n:::\n',
  ':::card{flat}\n---\ntags:\n  * a\n---\n:::\n'
])('the markers in %j stay', async (text) => {
  expect((await check(text, 'print')).output).toBe(text)
})

test.each(['Features\n* one\n', 'You will need this\n* A hammer\n', '- Fruit\n  * apple\n'])(
  'the marker in %j is one',
  async (text) => expect((await check(text, 'print')).output).toBe(text.replace('*', '-'))
)

test.each([
  ['## A\n\n> # Note\n\n#### B\n\n##### C\n', '## A\n\n> # Note\n\n### B\n\n#### C\n'],
  ['# A\n\n### B\n\n> # Note\n\n#### C\n', '# A\n\n## B\n\n> # Note\n\n### C\n'],
  ['# A\n\n> ### Note\n\n## B\n\n### C\n', '# A\n\n> ## Note\n\n## B\n\n### C\n'],
  ['> # Note\n\n### B\n', '> # Note\n\n### B\n']
])('raising the headings of %j keeps each in its section', async (text, expected) => {
  expect((await check(text, 'print', {unsafeFixes: true})).output).toBe(expected)
})

test('a row that runs on is not closed, and rows under a comment are reported', async () => {
  const {output, said} = await check('|a|b|\n|-|-|\n|1|Has:\n- x\n- y |\n', 'print')
  expect([output, said]).toEqual([
    '| a   | b   |\n| --- | --- |\n|1|Has:\n- x\n- y |\n',
    ['3 no-broken-table warning']
  ])
  const cut = '| a   | b   |\n| --- | --- |\n| 1   | 2   |\n<!-- c -->\n|3|4|\n'
  expect((await check(cut)).said).toEqual(['5 no-broken-table warning'])
})

test('too many contents regions are refused', async () => {
  const regions = (count) =>
    '<!-- table-of-contents -->\n<!-- /table-of-contents -->\n\n## A\n\n'.repeat(count)
  expect(await check(regions(1000), 'print')).toEqual({
    output: regions(1000),
    said: ['1 too-large error']
  })
  expect((await check(regions(3), 'print')).output).toContain('- [A](#a-2)')
})

test('a dead link in a searched folder is skipped with a note', async () => {
  const {run, path} = project({'a.md': '- a\n'})
  symlinkSync('gone.md', path('b.md'))
  expect(await run('--check', '.')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('dead-link')
  })
  expect((await run('--check', 'b.md')).status).toBe(2)
})

test('a build does not overwrite its sources under another name', async () => {
  const {folder, path, read} = project({'docs/a.md': '* a\n', 'docs/b.md': '* b\n'})
  symlinkSync('docs', path('site'))
  const {status, stderr} = await tidymark(['--build', '--out-dir', 'site', 'docs'], {cwd: folder})
  expect([status, read('docs/a.md')]).toEqual([2, '* a\n'])
  expect(stderr).toContain('would overwrite the source docs/a.md')
})
