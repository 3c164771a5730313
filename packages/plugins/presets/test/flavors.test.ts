import {remark} from 'remark'
import {describe, expect, test} from 'vitest'
import {flavorCases} from '../../../../test/support/flavor-cases.ts'
import tidymark from '../../../tools/remark/src/format.ts'
import lint from '../../../tools/remark/src/lint.ts'

const format = (value, options, path = 'a.md') =>
  String(remark().use(tidymark, options).processSync({path, value}))
const reasons = (text, flavor) =>
  remark()
    .use(lint, {flavor, 'table-format': 'off'})
    .processSync(text)
    .messages.map(({reason}) => reason)

describe.each(Object.entries(flavorCases))('%s', (flavor, cases) => {
  test.each(cases)('%j', (input, output = input) => {
    expect(format(input, {flavor})).toBe(output)
    expect(format(output, {flavor})).toBe(output)
    const crlf = (text) => text.replaceAll('\n', '\r\n')
    expect(format(crlf(input), {flavor})).toBe(crlf(output))
  })
})

test('a Quarto file is `pandoc` unless the options say otherwise', () => {
  expect(format('Text\n* a\n', {}, 'a.qmd')).toBe('Text\n* a\n')
  expect(format('Text\n* a\n', {}, 'a.Rmd')).toBe('Text\n* a\n')
  expect(format('Text\n* a\n', {flavor: 'gfm'}, 'a.qmd')).toBe('Text\n- a\n')
})

test('the content of an admonition is linted', () => {
  const text = '!!! note\n\n    === "A"\n\n        |a|\n        |-|\n        |1|2|\n'
  expect(reasons(text, 'gfm')).toEqual([])
  expect(reasons(text, 'mkdocs')).toEqual([expect.stringContaining('MkDocs hides "2"')])
})

test('data in an admonition becomes a table there, with its pipes in code bare', () => {
  const fence = '!!! note\n\n    ```csv table code\n    a\n    x|y\n    ```\n'
  const result = `${fence}\n    <!-- data-table -->\n\n    | a     |\n    | ----- |\n    | \`x|y\` |\n\n    <!-- /data-table -->\n`
  expect(format(fence, {flavor: 'mkdocs'})).toBe(result)
  expect(format(result, {flavor: 'mkdocs'})).toBe(result)
})

test.each([
  ['mkdocs', '|`a|b`|c|\n|-|-|\n|`a|b`|c|\n'],
  ['jekyll', '|a|b|\n|1|2|\n'],
  ['jekyll', '|---+---|\n|a|b|\n|---+---|\n|1|2|\n'],
  ['jekyll', '|a|b|\n|-|-|\n|1|2|\n|---\n|3|4|\n|===\n|5|6|\n'],
  ['pandoc', '|a|b|\n|-|-|\n|$P(a|b)$|c|\n'],
  ['pandoc', '|a|b|\n|-+-|\n|1|2|\n']
])('%s reads %j as a table, and GitHub does not', (flavor, text) => {
  expect(reasons(text, flavor)).toEqual([])
  expect(reasons(text, 'gfm').length).toBeGreaterThan(0)
})

test("sorting and aligning keep Pandoc's widths", () => {
  const long = `| b | ${'word '.repeat(20)}|\n`
  const table = (dashes, rows) =>
    `<!-- format-table sort=k align=right -->\n\n|k|v|\n${dashes}\n${rows}`
  expect(format(table('|---|------|', `${long}|a|1|\n`), {flavor: 'pandoc'})).toBe(
    table('|--:|-----:|', `|a|1|\n${long}`)
  )
})

test('an admonition that a plugin changes, or that remark-stringify prints, keeps its form', () => {
  const text = '!!! note "A"\n    one\n\n??? tip\n'
  const rename = () => (tree) => {
    tree.children[0].opening = '!!! info'
  }
  expect(String(remark().use(tidymark, {flavor: 'mkdocs'}).use(rename).processSync(text))).toBe(
    '!!! info\n\n    one\n\n??? tip\n'
  )
  expect(String(remark().use(lint, {flavor: 'mkdocs'}).processSync(text))).toBe(
    '!!! note "A"\n\n    one\n\n??? tip\n'
  )
})
