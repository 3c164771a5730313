import {describe, expect, test} from 'vitest'
import {isThorough} from '../../../../test/support/thorough.ts'
import {runSteps, transformStep} from '../../../core/document/src/index.ts'
import {planTables} from '../../../plugins/remark-align-tables/src/plan.ts'
import {planData} from '../../../plugins/remark-data-tables/src/plan.ts'
import {planBullets} from '../../../plugins/remark-normalize-bullets/src/plan.ts'
import {planSections} from '../../../plugins/remark-reorder-sections/src/plan.ts'
import {build, check, createEngine, editSection, format, parse, rewrite} from '../src/index.ts'
import {print} from '../src/stages.ts'

const noFiles = () => []
const engineFor = (options = {}, more = {}) =>
  createEngine({options, isMdx: false, files: {find: noFiles}, ...more})
const input = (text) => ({path: 'a.md', text})
const places = ({messages}) =>
  messages.map(
    ({ruleId, line, column, endLine, endColumn}) =>
      `${ruleId} ${line}:${column}-${endLine}:${endColumn}`
  )

test('a message has its end, in the input or else in the rewritten text', async () => {
  const engine = await engineFor()
  const text = '```csv table\na\nx\n```\n\n<!-- format-table\n nope -->\n\n|a|\n|-|\n|`b|c`|\n'
  expect(places(await check(engine, input(text)))).toEqual([
    'stale-table 1:1-4:4',
    'invalid-directive 6:1-7:10',
    'table-column-count 11:4-11:5'
  ])
  expect(places(await rewrite(engine, input(text)))).toEqual([
    'invalid-directive 14:1-15:10',
    'table-column-count 19:4-19:5'
  ])
})

describe('`fixable` says whether formatting fixes it', () => {
  const order = ['A', 'B']
  const sections = '## B\n\n## A\n'
  test.each([
    [{lint: {'section-order': ['error', {order}]}}, sections, false],
    [{reorderSections: {order}, lint: {'section-order': {required: ['A']}}}, sections, true],
    [{reorderSections: {order}, lint: {'section-order': {order: 'A, B'}}}, sections, true],
    [
      {lint: {'section-order': {order}}},
      `<!-- reorder-sections sort=alpha -->\n\n${sections}`,
      true
    ],
    [{}, '* a\n', true],
    [{lint: {'bullet-style': {bullet: '-'}}}, '* a\n', true],
    [{lint: {'bullet-style': {bullet: '+'}}}, '* a\n', false],
    [{normalizeBullets: false, lint: {'bullet-style': 'warn'}}, '* a\n', false],
    [{lint: {'table-format': {style: 'compact'}}}, '|a|\n|-|\n', false],
    [{dataTables: false, lint: {'stale-table': 'warn'}}, '```csv table\na\n```\n', false],
    [{lint: {'stale-table': {mode: 'keep'}}}, '```csv table\na\n```\n', true]
  ])('%j', async (options, text, fixable) => {
    const engine = await engineFor(options)
    const {messages} = await format(engine, {...input(text), withFixes: true})
    expect(messages.map((message) => message.fixable)).toEqual([fixable])
    expect(messages[0].fix !== undefined).toBe(fixable)
    expect((await rewrite(engine, input(text))).messages).toHaveLength(fixable ? 0 : 1)
  })
})

test.each([check, format, rewrite, build])('%o reads a `src` file once', async (operation) => {
  let reads = 0
  const read = () => `a\n${++reads}\n`
  const engine = await engineFor(
    {},
    {files: {find: ({src}) => [{name: src, path: `/${src}`, read}]}}
  )
  const text = '<!-- data-table src=a.csv -->\n<!-- /data-table -->\n'
  expect(await operation(engine, input(text))).toMatchObject({
    output: expect.stringContaining('|   1 |'),
    dependencies: {paths: new Set(['/a.csv'])}
  })
  expect(reads).toBe(1)
  expect((await operation(engine, input(text))).output).toContain('|   2 |')
})

test('`stale-table` knows MDX by the syntax, as the plugin does', async () => {
  const engine = await engineFor({}, {isMdx: true})
  const {messages} = await check(engine, input('```csv table as=html\na\n```\n'))
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['invalid-directive'])
})

test('a plan changes neither the tree nor the file', async () => {
  const document = parse(
    await engineFor(),
    input(
      '<!-- reorder-sections sort=alpha -->\n\n## B\n\n* a\n+ b\n\n```csv table\na\n```\n\n## A\n\n<!-- format-table sort=a align=right fillRows -->\n\n|a|b|\n|-|-|\n|2|\n|1|1|\n'
    )
  )
  const before = structuredClone(document.tree)
  const plans = [
    planSections(document, {}),
    planData(document, {}),
    planTables(document, {style: 'aligned'}),
    planBullets(document, {bullet: '-', adjacent: 'merge'})
  ]
  expect(plans.map(({edits}) => edits.length)).toEqual([1, 1, 1, 2])
  expect([document.tree, document.file.messages, document.file.data]).toEqual([before, [], {}])
})

test('an edit is printed, and seen by the next step, though its step counts nothing', async () => {
  const engine = await engineFor()
  const dropFirst = transformStep(
    ({blocks}) => ({edits: blocks.slice(0, 1), notices: []}),
    ([{parent, node}]) => parent.children.splice(parent.children.indexOf(node), 1)
  )
  expect(
    print(engine, runSteps([dropFirst, dropFirst], parse(engine, input('a\n\nb\n\nc\n'))))
  ).toBe('c\n')
})

test('a section edit changes nothing else, whatever the config would', async () => {
  const engine = await engineFor({reorderSections: {sort: 'alpha'}})
  const typed = parse(engine, input('## A\n\n* a\n\n## B\n'))
  expect(editSection(engine, typed, 'A', {to: 'down'}).document.source.text).toBe(
    '## B\n\n## A\n\n* a\n'
  )
})

test.runIf(isThorough)(
  'nesting that overflows the stack of remark-parse is past the limit',
  async () => {
    const text = `${'*a '.repeat(3000)}b${' a*'.repeat(3000)}`
    expect(await check(await engineFor(), input(text))).toMatchObject({
      output: undefined,
      messages: [{ruleId: 'too-deep'}]
    })
  }
)
