import {remark} from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkLint from 'remark-lint'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {rules} from '../src/index.ts'

const lint = (id, input, config) =>
  remark()
    .use([remarkGfm, [remarkFrontmatter, ['yaml', 'toml']], remarkLint, [rules[id], config]])
    .processSync(input).messages

describe('no-skipped-heading', () => {
  test.each([
    ['### a\n# b\n### c', {}, [3]],
    ['### a', {firstLevel: 2}, [1]],
    ['# a\n> ### b\n### c', {}, [2]],
    ['# a\n> ### b\n### c', {ignoreQuotes: true}, [3]],
    ['+++\ntitle = "a"\n+++\n### b', {}, [4]],
    ['+++\n[x]\ntitle = "a"\n+++\n### b', {}, []],
    ['---\nseo:\n  title: a\nsubtitle: b\n---\n### b', {}, []],
    ['---\nname: a\n---\n### b', {titleKey: 'name'}, [4]],
    ['# a\n<!--lint disable no-skipped-heading-->\n### b', {}, []]
  ])('%j with %j', (input, options, lines) => {
    expect(lint('no-skipped-heading', input, options).map(({line}) => line)).toEqual(lines)
  })

  test('severities are those of remark-lint', () => {
    expect(lint('no-skipped-heading', '# a\n### b', ['error'])).toMatchObject([
      {fatal: true, source: 'remark-lint', ruleId: 'no-skipped-heading'}
    ])
    expect(lint('no-skipped-heading', '# a\n### b', 'off')).toEqual([])
    expect(() => lint('no-skipped-heading', '', 'eror')).toThrow('Did you mean `error`?')
  })
})

describe('table-column-count', () => {
  const check = (row) => lint('table-column-count', `|a|b|\n|-|-|\n${row}\n`).map(String).join()

  test.each([
    ['|1|2|three|', '3:5-3:12: Unexpected 3 cells in this row, expected 2: GitHub hides "three".'],
    ['|1|2||', 'Remove the extra pipe at its end.'],
    ['|1|', '3:1-3:4: Unexpected 1 cell in this row, expected 2'],
    ['|`a|b`|', '3:4-3:5: Unexpected end of a cell: a bare pipe cuts the code span "`a|b`"'],
    ['|[[a|b]]|c|', 'cuts the wiki link "[[a|b]]" in two, and GitHub hides "c"'],
    ['|a\\\\|b|', 'GitHub keeps that pipe in the cell']
  ])('%s', (row, message) => expect(check(row)).toContain(message))

  test.each(['|1|2|', '1|`a\\|b`', '{% endfor %}', '|{{ a | b }}|c|'])('%s is fine', (row) => {
    expect(check(row)).toBe('')
  })

  test('a cell that an earlier plugin has added counts too', () => {
    const addCell = () => (tree) => {
      const cell = {type: 'tableCell', children: [{type: 'text', value: 'new'}]}
      tree.children[0].children[1].children.push(cell)
    }
    const processor = remark().use([remarkGfm, addCell, rules['table-column-count']])
    expect(processor.processSync('|a|\n|-|\n|1|\n').messages.join()).toContain(
      'Unexpected 2 cells in this row, expected 1: GitHub hides "new".'
    )
  })
})

describe('no-broken-table', () => {
  test.each([
    ['Intro\na | b | c\n--|--', 2, 'the header has 3 cells and the row of dashes has 2'],
    ['> | a | b |\n> |---+---|', 1, 'has `+`'],
    ['| a | b |\n| - | |', 1, 'not a run of dashes'],
    ['| a | b |\n\n|---|---|\n| 1 | 2 |', 3, 'no header row'],
    ['| a | b | |---|---| | 1 | 2 |', 1, 'on one line'],
    ['| a | b |\n---------', 1, 'renders as a heading'],
    ['a|b|c\n-|-|-\n\n1|2|3', 4, 'cuts these rows off'],
    ['Text\n\n| a | b | c |', 3, 'stands alone']
  ])('%j', (input, line, cause) => {
    expect(lint('no-broken-table', input)).toMatchObject([
      {line, reason: expect.stringContaining(cause)}
    ])
  })

  test.each([
    'a|b\n-|-\n\nUse a | b here.',
    '`| a | b |`\n`| 1 | 2 |`',
    '[a](a) | [b](b)\n---',
    '| Note: a quote\n| more',
    '$|a|$ | $|b|$'
  ])('%j is fine', (input) => expect(lint('no-broken-table', input)).toEqual([]))
})

test('section-order knows required and unexpected sections', () => {
  const options = {required: ['Install'], order: ['Usage'], allowOthers: false}
  expect(lint('section-order', '# T\n## Usage\n## Instal\ntext', options).map(String)).toEqual([
    expect.stringContaining('Missing section "Install"'),
    expect.stringMatching(/^3:1.*Did you mean `Install`/)
  ])
})

test('table-size measures the lines that a reader sees', () => {
  const input = '|a|\n|-|\n|[山川](long)<br>abcd|\n|山川河|'
  expect(lint('table-size', input, {maxCellWidth: 4}).map(({line}) => line)).toEqual([4])
})

test('no-broken-anchor reads a Markdown page as Markdown, also for a link from MDX', async () => {
  const {run} = project({
    'tidymark.config.json': {lint: {'no-broken-anchor': 'warn'}},
    'a.mdx': '[good](b.md#set-up)\n\n[bad](b.md#gone)\n',
    'b.md': '# Set up\n\nOne<br>two {\n'
  })
  const [{messages}] = JSON.parse((await run('--check', '--format', 'json', 'a.mdx')).stdout)
  expect(messages).toMatchObject([{ruleId: 'no-broken-anchor', line: 3}])
})
