// What a script does with a table that it has read from Markdown.
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {render} from '../../../../test/support/render.ts'
import {markdownTable, readTable, Table} from '../src/api/index.ts'

const print = (...children) => remark().use(remarkGfm).stringify({type: 'root', children})

test.each(['`a\\|b`', '[call](tel:123)', '**a** ~~b~~ ![c](d.png "e")', 'a<br>b'])(
  'toMdast keeps the cell %s',
  (cell) => {
    const text = `| h |\n| - |\n| ${cell} |\n`
    expect(render(print(readTable(text).toMdast()))).toBe(render(text))
  }
)

test('toMdast keeps a reference link working, and a footnote', () => {
  const table = '| h |\n| - |\n| [a][r] b[^n] |\n'
  const definitions = '\n[r]: /r\n\n[^n]: Note\n'
  const printed = print(readTable(table + definitions).toMdast())
  expect(render(printed + definitions)).toBe(render(table + definitions))
})

test('toMdast keeps the caption', () => {
  const table = new Table([{a: 1}], {caption: 'Stock'})
  expect(table.toMdast().data).toEqual({caption: 'Stock'})
  expect(print(...table.toMdastBlocks())).toMatch(/^\*\*Stock\*\*\n\n\|/)
})

test('names in a mixed list of columns come first, and a mistyped one throws', () => {
  const rows = [{name: 'a', age: 1, city: 'b'}]
  expect(new Table(rows, {columns: ['age', {align: 'left'}]}).header).toEqual([
    'age',
    'name',
    'city'
  ])
  expect(() => markdownTable(rows, {columns: ['agee', {align: 'left'}]})).toThrow('`age`')
})

test('a styled cell may have a number for its text', () => {
  expect(markdownTable([{a: {text: 12, bold: true}}])).toContain('| **12** |')
})

test('a table prints as Markdown, starts empty, sorts by all columns and gives records', () => {
  const table = new Table().addRow(['k', 'n']).addRow(['b', 1]).addRow(['a', 2]).sort()
  expect(String(table)).toBe(table.toMarkdown())
  expect(table.records()).toEqual([
    {k: 'a', n: 2},
    {k: 'b', n: 1}
  ])
})
