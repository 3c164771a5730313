// Each fixable message has its own fix, and together they are what --write does.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import fc from 'fast-check'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {mixedDocuments} from '../../../../test/support/documents.ts'
import {expectFixesToFormat} from '../../../../test/support/fixes.ts'
import {root} from '../../../../test/support/folders.ts'
import {runs} from '../../../../test/support/thorough.ts'
import {applyEdits} from '../../../core/document/src/index.ts'
import lint from '../../../tools/remark/src/lint.ts'
import {rules} from '../src/index.ts'

const cases = join(root, 'fixtures/cases')

test('the fixes of each case give what formatting gives', async () => {
  const paths = readdirSync(cases, {recursive: true})
    .filter((name) => /input\.mdx?$/.test(name) && existsSync(join(cases, name, '../case.json')))
    // What a plugin of the config changes has no message, and so no fix.
    .filter((name) => !existsSync(join(cases, name, '../edit.mjs')))
    .map((name) => join(cases, name))
  let fixed = 0
  for (const path of paths) fixed += await expectFixesToFormat(path, readFileSync(path, 'utf8'))
  expect(fixed).toBeGreaterThan(50)
})

test('so do those of a typed table of contents whose bullets and order both change', async () => {
  const text = '* [B](#b)\n* [A](#a)\n\n<!-- reorder-sections sort=alpha -->\n\n## B\n\n## A\n'
  expect(await expectFixesToFormat(project().path('a.md'), text)).toBe(2)
})

test('so do those of random documents', async () => {
  const {path} = project()
  await fc.assert(
    fc.asyncProperty(mixedDocuments, async (text) => {
      await expectFixesToFormat(path('a.md'), text)
    }),
    runs(100)
  )
})

const text = '* a\n\nText\n\n|b|\n|-|\n'
const fixes = [
  {edits: [{start: 0, end: 1, text: '-'}]},
  {edits: [{start: 12, end: 17, text: ' b   |\n| --- '}]}
]

test('the JSON report has each fix, and only the text report names --write', async () => {
  const {run} = project({'a.md': text})
  const [{messages}] = JSON.parse((await run('--check', '--format', 'json', 'a.md')).stdout)
  expect(messages.map(({fix}) => fix)).toMatchObject(fixes)
  expect(JSON.stringify(messages)).not.toContain('--write')
  expect((await run('--check', 'a.md')).stdout).toContain('`tidymark --write` fixes it.')
})

test("remark's messages have each fix, and do not name the command", () => {
  const {messages} = remark().use(lint).processSync(text)
  expect(messages.map(({fix}) => fix)).toMatchObject(fixes)
  expect(messages.join()).not.toContain('--write')
})

const contents = (...titles) =>
  `<!-- table-of-contents -->\n\n${titles.map((title) => `- [${title}](#${title})\n`).join('')}\n<!-- /table-of-contents -->\n\n`
const data = (table) =>
  `\`\`\`csv table\nn\n2\n\`\`\`\n\n<!-- data-table -->\n\n${table}\n<!-- /data-table -->\n`

test.each([
  [
    'list-order',
    {},
    '<!-- sort-list -->\n\n* saw\n* awl\n',
    '<!-- sort-list -->\n\n* awl\n* saw\n'
  ],
  [
    'section-order',
    {order: ['a', 'b'], required: ['a']},
    '## b\n\n* x\n\n## a\n',
    '## a\n\n## b\n\n* x\n'
  ],
  ['stale-contents', {}, `${contents('old')}## new\n`, `${contents('new')}## new\n`],
  ['stale-table', {}, data('|   n |\n| --: |\n|   1 |\n'), data('|   n |\n| --: |\n|   2 |\n')]
])('%s has its fix without a preset too', (id, options, typed, fixed) => {
  const processor = remark().data('settings', {bullet: '-'}).use(remarkGfm).use(rules[id], options)
  const {messages} = processor.processSync(typed)
  expect(messages.map(({fix}) => applyEdits(typed, fix.edits))).toEqual([fixed])
})
