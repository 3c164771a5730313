// To the parser, a comment straight under a line of HTML is a part of that HTML.
import {remark} from 'remark'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {runFile} from '../../../../test/support/run-file.ts'
import build from '../../../tools/remark/src/build.ts'
import lint from '../../../tools/remark/src/lint.ts'

const messy = '|a|\n|-|\n'
const tidy = '| a   |\n| --- |\n'

/** The same in both parsers. */
async function run(input, mode = 'print', config = {}) {
  const {folder} = project({'tidymark.config.json': config})
  const {output, messages} = await runFile(folder, 'a.md', mode, {input})
  expect(await runFile(folder, 'a.md', mode, {input, parser: 'remark'})).toMatchObject({output})
  return {output, said: messages.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)}
}

describe('an ignore comment', () => {
  test.each([
    '<div>\n<!-- tidymark-ignore -->',
    '<div>\r\n  <!-- prettier-ignore -->  \r\n<!-- a remark -->',
    '> <div>\n> <!-- tidymark-ignore-start -->',
    '<div>\n<!-- tidymark-ignore-end -->\n<pre>a</pre>\n<!-- tidymark-ignore-start -->\n</div>'
  ])('counts in %j', async (html) => {
    expect((await run(`${html}\n\n${messy}`)).output).toBe(`${html}\n\n${messy}`)
  })

  test.each([
    '<div>\n<!-- tidymark-ignore -->\n</div>',
    '<div>\n<!-- tidymark-ignore-start -->\n<br>\n<!-- tidymark-ignore-end -->\n</div>',
    ...['pre', 'script', 'style', 'TEXTAREA'].map(
      (tag) => `<div>\n<${tag}>\n<!-- tidymark-ignore-start -->\n</${tag}>`
    ),
    '<div>\n<!-- like this:\n<!-- tidymark-ignore-start -->',
    '<div>\n```\n<!-- tidymark-ignore-start -->\n```'
  ])('in %j leaves the next table unprotected', async (html) => {
    expect(await run(`${html}\n\n${messy}`)).toEqual({output: `${html}\n\n${tidy}`, said: []})
  })

  test('covers just its part of the HTML', async () => {
    const link = '<a href="#gone">x</a>'
    const lines = [
      '<div>',
      link,
      '<!-- tidymark-ignore-start -->',
      link,
      '<!-- tidymark-ignore-end -->',
      link
    ]
    const {said} = await run(`${lines.join('\n')}\n`, 'check', {lint: {'no-broken-anchor': 'warn'}})
    expect(said).toHaveLength(2)
  })
})

test.each([
  ['<hr>\n<!--lint disable no-skipped-heading-->\n\n### B\n', []],
  ['<!--lint disable-->\n<hr>\n<!--lint enable-->\n\n### B\n', [7]],
  ['<hr>\n<!--lint ignore-->\n\n### B\n\n##### C\n', [8]],
  ['<div>\n<!--lint ignore-->\n</div>\n\n### B\n', [7]],
  ['<pre>\n<!--lint disable-->\n</pre>\n\n### B\n', [7]],
  ['<hr>\n<!-- lint this later -->\n\n### B\n', [6]]
])('the command and remark obey the lint comments of %j', async (rest, lines) => {
  const text = `# A\n\n${rest}`
  expect((await run(text, 'check')).said).toEqual(
    lines.map((line) => `${line}:1 no-skipped-heading`)
  )
  expect(
    remark()
      .use(lint)
      .processSync(text)
      .messages.map(({line}) => line)
  ).toEqual(lines)
})

test.each([
  ['<div>\n<!-- sort-list -->\n\n- b\n- a\n', '<div>\n\n- a\n- b\n'],
  [
    `<div>\r\n<!-- format-table style=compact -->\r\n<br>\r\n\r\n|a|\r\n|-|\r\n`,
    '<div>\r\n<br>\r\n\r\n| a |\r\n| --- |\r\n'
  ],
  ['<hr>\n<!-- reorder-sections sort=alpha -->\n\n# B\n\n# A\n', '<hr>\n\n# A\n\n# B\n'],
  [
    '# B\n\n# A\n\n> <hr>\n> <!-- move-section to=top -->\n> <hr>\n',
    '# A\n\n> <hr>\n> <hr>\n\n# B\n'
  ],
  ['# A\n\n# B\n\n<img src="b.png">\n<!-- omit-section -->\n', '# A\n'],
  ['## A\n\n<h2>B</h2>\n<!-- omit-section -->\n\nb\n', '## A\n']
])('a build carries out the directive in %j, and drops it', async (text, output) => {
  expect(await run(text, 'build')).toEqual({output, said: []})
  expect(String(remark().use(build).processSync(text))).toBe(output)
})

test('a directive in HTML follows a rename, and its error has its place', async () => {
  const text = '# A\r\n\r\n# B\r\n\r\n> <hr>\r\n>   <!-- move-section after=A -->\r\n'
  expect((await project({'a.md': text}).run('section', 'rename', 'a.md', 'A', 'C')).stdout).toBe(
    text.replaceAll('A', 'C')
  )
  expect((await run(text.replace('after', 'behind'))).said).toEqual(['6:5 invalid-directive'])
})

test.each([
  ['Text <!-- format-table sort=a --> more.', '3:6'],
  ['Text <!-- tidymark-ignore --> more.', '3:6'],
  ['Text\n    <!-- prettier-ignore -->', '4:5'],
  ['## B <!-- sort-list -->', '3:6'],
  ['*Text <!-- omit-section -->*', '3:7'],
  ['| a |\n| - |\n| <!-- omit-section --> |', '5:3'],
  ['Text <!-- table-of-contents --><!-- /table-of-contents -->', '3:6'],
  ['<div><!-- omit-section --></div>', '3:6'],
  ['<div>\n<!--lint disable--></div>', '4:1'],
  ['<div>\n<!-- omit-sections -->', '4:1'],
  ['<!-- a remark --> <!-- tidymark-ignore -->', '3:19'],
  ['<!-- table-of-contents -->\n\n<hr>\n<!-- /table-of-contents -->', '6:1'],
  ['<!-- prettier-ignore-start -->\n\nText <!-- prettier-ignore-end -->', '5:6'],
  ['<h2>B</h2>\n<p>b</p>\n<!-- move-section to=top -->', '5:1']
])('%j cannot work, and says so', async (text, place) => {
  expect((await run(`# A\n\n${text}\n`)).said).toEqual([`${place} unknown-directive`])
})

test('in MDX too, a directive in a sentence gets a message', async () => {
  const input = 'Text {/* sort-list */} more.\n'
  const {messages} = await runFile(project().folder, 'a.mdx', 'check', {input})
  expect(messages).toMatchObject([{ruleId: 'unknown-directive', column: 6}])
})

test('a directive in a code span is text', async () => {
  expect((await run('Write `<!-- sort-list -->` there.\n')).said).toEqual([])
})
