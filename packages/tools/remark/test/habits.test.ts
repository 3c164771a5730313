import rehypeStringify from 'rehype-stringify'
import {remark} from 'remark'
import remarkMdx from 'remark-mdx'
import remarkRehype from 'remark-rehype'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import alignTables from '../../../plugins/remark-align-tables/src/index.ts'
import dataTables from '../../../plugins/remark-data-tables/src/index.ts'
import keepSource from '../../../plugins/remark-keep-source/src/index.ts'
import {rules} from '../../../plugins/remark-lint-rules/src/index.ts'
import build from '../src/build.ts'
import format from '../src/format.ts'
import lint from '../src/lint.ts'

const process = (file, ...plugins) => remark().use(plugins).processSync(file)
const said = (file, ...plugins) =>
  process(file, ...plugins)
    .messages.map(({line, ruleId, fatal}) => `${line} ${ruleId}${fatal ? '!' : ''}`)
    .sort()

describe.each([undefined, {config: true}])('the lint preset with %j', (options) => {
  const inProject = (value, config = {}) => ({
    cwd: project({'tidymark.config.json': config}).folder,
    path: 'a.md',
    value
  })
  const preset = [lint, options]

  test.each([
    ['```json table\n[}\n```\n', '2 invalid-data!'],
    ['<!-- data-table src=gone.csv -->\n<!-- /data-table -->\n', '1 invalid-data!'],
    ['<!-- format-table srot=a -->\n\n| a   |\n| --- |\n', '1 invalid-directive!'],
    ['<!-- reorder-sections order="A, Gone" -->\n\n# A\n\n# B\n', '1 unknown-section'],
    ['<!-- omit-sections -->\n', '1 unknown-directive']
  ])('reports %j once, whatever else is in the pipeline', (text, message) => {
    for (const plugins of [
      [preset],
      [preset, format],
      [format, preset],
      [preset, dataTables, alignTables],
      [dataTables, alignTables, preset]
    ])
      expect(said(inProject(text), ...plugins)).toEqual([message])
  })

  test('changes nothing in the tree, or in how it is printed', () => {
    const text =
      '<!-- reorder-sections sort=alpha -->\n\n# B\n\n+ a\n\n# A\n\n```csv table\na\n1\n```\n'
    const file = process(inProject(text), preset)
    expect([String(file), file.data.tidymark]).toEqual([String(process(text)), undefined])
  })

  const skipped = rules['no-skipped-heading']
  const text = '## a\n\n#### b\n\n| c   | d   |\n| --- | --- |\n'

  test.each([
    [[skipped, false], []],
    [[skipped, 'off'], []],
    [skipped, ['3 no-skipped-heading']],
    [[skipped, ['error']], ['3 no-skipped-heading!']],
    [
      [skipped, {firstLevel: 1}],
      ['1 no-skipped-heading', '3 no-skipped-heading']
    ],
    [
      [rules['table-size'], {maxColumns: 1}],
      ['3 no-skipped-heading', '5 table-size']
    ]
  ])('is configured by a rule that is named beside it: %#', (rule, messages) => {
    expect(said(inProject(text), preset, rule)).toEqual(messages)
    expect(said(inProject(text), rule, preset)).toEqual(messages)
  })

  test('a named rule keeps what it does not set, and the other rules stay off', () => {
    const run = (config, rule) =>
      said(inProject(`${text}\n* e\n`, config), [lint, options ?? config], rule)
    const strict = {lint: {'no-skipped-heading': ['error', {firstLevel: 1}], 'bullet-style': false}}
    expect(run(strict, [skipped, ['warn']])).toEqual([
      '1 no-skipped-heading',
      '3 no-skipped-heading'
    ])
    expect(run({lint: false}, skipped)).toEqual(['3 no-skipped-heading'])
  })
})

test('the lint preset takes the word of a plugin, or of a rule, for how data is read', () => {
  const text =
    '<!-- data-table src=a.csv -->\n\n| a   |\n| --- |\n| x   |\n\n<!-- /data-table -->\n'
  const reading = {readFile: () => 'a\nx\n'}
  expect(said(text, lint, [format, {dataTables: reading}])).toEqual([])
  expect(said(text, lint, [dataTables, reading])).toEqual([])
  expect(said(text, [lint, {'stale-table': reading}])).toEqual([])
})

test('`keepSource: false` leaves printing to remark-stringify', () => {
  const text = 'A\n=\n\n__b__\n\n* c\n\n|d|\n|-|\n'
  for (const preset of [format, build])
    expect(String(process(text, [preset, {keepSource: false}], {settings: {strong: '*'}}))).toBe(
      '# A\n\n**b**\n\n- c\n\n| d   |\n| --- |\n'
    )
})

test.each(['- a\n\n> - b\n', '- a\n\n[^1]: - b\n', '- a\n\n1. - b\n'])(
  'with remark-stringify, %j keeps one marker',
  (text) => {
    expect(String(process(text, [format, {keepSource: false}]))).toBe(text)
  }
)

describe('without remark-gfm', () => {
  test('the table plugins work', () => {
    expect(String(process('|a|\n|-|\n\n* [ ] b\n', alignTables))).toBe(
      '| a   |\n| --- |\n\n* [ ] b\n'
    )
    expect(String(process('```csv table\na\nx|y\n```\n', dataTables))).toBe(
      '| a    |\n| ---- |\n| x\\|y |\n'
    )
  })

  test.each([
    ['table-format', '|a|\n|-|\n', [1]],
    ['table-column-count', '|a|\n|-|\n|1|2|\n', [3]],
    ['table-swallowed-text', '|a|b|\n|-|-|\n|1|2|\nSome text.\n', [4]],
    ['table-content', '<!-- format-table expect=a:unique -->\n\n|a|\n|-|\n|x|\n|x|\n', [6]],
    ['table-size', `|a|\n|-|\n|${'x'.repeat(99)}|\n`, [3]],
    ['no-broken-table', '|a|\n|-|\n|1|\n', []],
    [
      'stale-table',
      '```csv table\na\nx\n```\n\n<!-- data-table -->\n\n|a|\n|-|\n|x|\n\n<!-- /data-table -->\n',
      []
    ]
  ])('%s works', (id, text, lines) => {
    expect(said(text, rules[id])).toEqual(lines.map((line) => `${line} ${id}`))
  })
})

describe('an .mdx file without remark-mdx', () => {
  const value =
    "import {a_b} from './c'\n\n<A b={1 * 2} />\n\n```csv table\na\n{x} <y>\n```\n\n# B\n\n{/* omit-section */}\n"

  test.each([
    ['the format preset', format],
    ['with remark-stringify', [format, {keepSource: false}]],
    ['the build preset', build],
    ['data-tables', dataTables]
  ])('is written as it is with remark-mdx: %s', (_, plugin) => {
    const output = String(process({path: 'a.mdx', value}, plugin))
    expect(output).toBe(String(process(value, plugin, remarkMdx)))
    expect(output).toContain('| \\{x} \\<y> |')
    expect(String(process({path: 'a.mdx', value: output}, plugin))).toBe(output)
  })

  test('leaves the next file of the processor Markdown', () => {
    const processor = remark().use(format)
    processor.processSync({path: 'a.mdx', value})
    expect(String(processor.processSync({path: 'a.md', value: '<br> {\n'}))).toBe('<br> {\n')
  })

  test("has a rule's fix in MDX", () => {
    const [{fix}] = process({path: 'a.mdx', value}, lint).messages
    expect(fix.edits[0].text).toMatch(/\{\/\* data-table \*\/\}.*\\\{x\}/s)
  })

  test("is read by the site's own parser where it becomes a page", () => {
    const file = process({path: 'a.mdx', value: 'a {\n'}, build, remarkRehype, rehypeStringify)
    expect(String(file)).toBe('<p>a {</p>')
  })
})

test.each([format, build, lint, alignTables, dataTables, keepSource])(
  'bytes that are not UTF-8 fail the file',
  (preset) => {
    const value = Buffer.from('a\ncaf\xe9\n', 'latin1')
    expect(() => process({value}, preset)).toThrow(expect.objectContaining({line: 2, column: 4}))
    expect(said({value: Buffer.from('\uFFFD\n')}, preset)).toEqual([])
  }
)
