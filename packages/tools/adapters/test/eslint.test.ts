import markdown from '@eslint/markdown'
import {ESLint} from 'eslint'
import {defineConfig} from 'eslint/config'
import {describe, expect, test} from 'vitest'
import plugin from '../../../../dist/eslint.js'
import {project} from '../../../../test/support/command.ts'

async function lint(files, {fix = false, more = [], base = plugin.configs.recommended} = {}) {
  const user = project({'tidymark.config.json': {}, ...files})
  const overrideConfig = defineConfig([...base, ...more])
  const eslint = new ESLint({cwd: user.folder, overrideConfigFile: true, overrideConfig, fix})
  const [result] = await eslint.lintFiles(['a.md'])
  return {...user, ...result, found: result.messages.map(({line, ruleId}) => [line, ruleId])}
}

const text =
  '\uFEFF# 😀\r\n\r\n### B\r\n\r\n* {{ a }}\r\n\r\n```csv table\r\na\r\n1\r\n```\r\n\r\n|b|\r\n|-|\r\n'

test("the messages are the command's, and --fix gives what --write gives", async () => {
  const {messages, run} = await lint({'a.md': text})
  const [expected] = JSON.parse((await run('--check', '--format', 'json', 'a.md')).stdout)
  expect(messages).toHaveLength(4)
  expect(messages).toMatchObject(
    expected.messages.map(({ruleId, line, column, endLine, endColumn, reason}) => ({
      ruleId: `tidymark/${ruleId}`,
      message: reason,
      ...{line, column, endLine, endColumn}
    }))
  )
  const fixed = await lint({'a.md': text}, {fix: true})
  expect(fixed.output).toBe((await run('a.md')).stdout)
  expect(fixed.messages).toMatchObject([
    {ruleId: 'tidymark/no-skipped-heading', suggestions: [{fix: {range: [8, 9], text: ''}}]}
  ])
})

test("the project's config and baseline count", async () => {
  const config = {normalizeBullets: {bullet: '*'}, alignTables: false, lint: {'stale-table': 'off'}}
  expect((await lint({'a.md': text, 'tidymark.config.json': config})).found).toEqual([
    [3, 'tidymark/no-skipped-heading']
  ])
  expect((await lint({'a.md': text, 'tidymark.config.json': {ignore: ['a.md']}})).found).toEqual([])
  const baseline = {version: 1, files: {'a.md': {'bullet-style': 1}}}
  expect((await lint({'a.md': '* a\n', 'tidymark.baseline.json': baseline})).found).toEqual([])
})

test("ESLint turns an optional rule on and gives it options, beside @eslint/markdown's rules", async () => {
  const more = [
    ...markdown.configs.recommended,
    {rules: {'tidymark/table-size': ['warn', {maxColumns: 1}]}}
  ]
  expect((await lint({'a.md': '| a   | b   |\n| --- | --- |\n\n[a]()\n'}, {more})).found).toEqual([
    [1, 'tidymark/table-size'],
    [4, 'markdown/no-empty-links']
  ])
})

test('bad data is reported, and the engine runs once for a file', async () => {
  const {found, read} = await lint({
    'a.md': '```json table\n[}\n```\n',
    'tidymark.config.json': {plugins: ['./count.mjs']},
    'count.mjs': `import {appendFileSync} from 'node:fs'
      export default () => () => appendFileSync(new URL('runs', import.meta.url), '.')`
  })
  expect(found).toEqual([[2, 'tidymark/no-invalid-input']])
  expect(read('runs')).toBe('.')
})

test('--fix keeps what a plugin of the config makes of a generated table', async () => {
  const files = {
    'a.md': '```csv table\na\nGithub\n```\n',
    'tidymark.config.json': {plugins: ['./words.mjs']},
    'words.mjs': `const edit = (node) => {
        if (node.type === 'text') node.value = node.value.replace('Github', 'GitHub')
        node.children?.forEach(edit)
      }
      export default () => edit`
  }
  const {output, run} = await lint(files, {fix: true})
  expect([output, output.includes('| GitHub |')]).toEqual([(await run('a.md')).stdout, true])
  const more = [{rules: {'tidymark/bullet-style': 'off'}}]
  expect((await lint(files, {fix: true, more})).found).toEqual([[1, 'tidymark/stale-table']])
})

const rules = (own) => [{files: ['**/*.md'], rules: own}]

describe('an optional rule', () => {
  const page = {'a.md': '[a](gone.md)\n'}
  const on = {lint: {'no-missing-file': 'warn'}}
  const missing = [[1, 'tidymark/no-missing-file']]
  const extended = [{files: ['*.md'], extends: [plugin.configs.recommended]}]
  const widened = plugin.configs.recommended.map((part) => ({...part, files: ['*.md']}))

  test.each([
    ['is off by default', {}, {}, []],
    ['runs if the config turns it on', on, {}, missing],
    ['runs if an override turns it on', {overrides: [{files: ['a.md'], ...on}]}, {}, missing],
    ['is off under the override for another file', {overrides: [{files: ['b.md'], ...on}]}, {}, []],
    ['runs through `extends`', on, {base: extended}, missing],
    ['stays off where `files` is replaced', {}, {base: widened}, []],
    ['runs if ESLint turns it on', {}, {more: rules({'tidymark/no-missing-file': 1})}, missing],
    ['is off if ESLint turns it off', on, {more: rules({'tidymark/no-missing-file': 0})}, []]
  ])('%s', async (_, config, setup, expected) => {
    expect((await lint({...page, 'tidymark.config.json': config}, setup)).found).toEqual(expected)
  })

  test('follows the config in `settings`, not the nearest', async () => {
    const more = [{settings: {tidymark: {config: 'c.json'}}}]
    expect((await lint({...page, 'c.json': on}, {more})).found).toEqual([
      [1, 'tidymark/no-invalid-input']
    ])
    const files = {...page, 'c.json': {}, 'tidymark.config.json': on}
    expect((await lint(files, {more})).found).toEqual([])
  })
})

test("one option of a rule keeps the config's others", async () => {
  const config = {normalizeBullets: {bullet: '*'}, lint: {'table-size': ['warn', {maxColumns: 1}]}}
  const files = {'a.md': '* a\n\n| a   | b   |\n| --- | --- |\n', 'tidymark.config.json': config}
  const more = rules({
    'tidymark/bullet-style': ['warn', {adjacent: 'separate'}],
    'tidymark/table-size': ['warn', {maxCellWidth: 99}]
  })
  expect((await lint(files, {more})).found).toEqual([[3, 'tidymark/table-size']])
})

describe('a rule that is off makes no fix inside that of another', () => {
  const region = (name, content) => `<!-- ${name} -->\n\n${content}\n\n<!-- /${name} -->`
  /** Each part has its untidy form and its tidy form. */
  const page = (isTidy) => {
    const bullet = isTidy('bullet-style') ? '-' : '*'
    const table = isTidy('table-format') ? '  | t   |\n  | --- |' : '  |t|\n  |-|'
    const items = [`${bullet} y\n\n${table}`, `${bullet} x`]
    const list = (isTidy('list-order') ? items.toReversed() : items).join('\n\n')
    const data = region(
      'data-table',
      `| v   |\n| --- |\n| ${isTidy('stale-table') ? 'new' : 'old'} |`
    )
    const sections = [
      `## B\n\n<!-- sort-list -->\n\n${list}\n\n\`\`\`csv table\nv\nnew\n\`\`\`\n\n${data}`,
      '## A'
    ]
    const names = isTidy('section-order') ? ['A', 'B'] : ['B', 'A']
    const links = names.map((name) => `- [${name}](#${name.toLowerCase()})`).join('\n')
    const contents = region('table-of-contents', isTidy('stale-contents') ? links : '- [C](#c)')
    const body = isTidy('section-order') ? sections.toReversed() : sections
    return `# T\n\n<!-- reorder-sections sort=alpha -->\n\n${contents}\n\n${body.join('\n\n')}\n`
  }
  const untidy = page(() => false)
  const fixed = async (files, more = []) => (await lint(files, {fix: true, more})).output

  test('with none off, all are made', async () => {
    expect(await fixed({'a.md': untidy})).toBe(page(() => true))
  })

  test.each([
    'bullet-style',
    'table-format',
    'list-order',
    'stale-table',
    'section-order',
    'stale-contents'
  ])('%s', async (off) => {
    const expected = page((id) => id !== off)
    const comment = `<!-- eslint-disable tidymark/${off} -->\n\n`
    expect(await fixed({'a.md': untidy}, rules({[`tidymark/${off}`]: 'off'}))).toBe(expected)
    expect(await fixed({'a.md': untidy, 'tidymark.config.json': {lint: {[off]: 'off'}}})).toBe(
      expected
    )
    expect(await fixed({'a.md': comment + untidy})).toBe(comment + expected)
  })
})

test("beside @eslint/markdown's processor, an example in a fence is neither reported nor fixed", async () => {
  const files = {'a.md': '```md\n* a\n\n|b|\n|-|\n```\n'}
  const {messages, output} = await lint(files, {fix: true, more: markdown.configs.processor})
  expect([messages, output]).toEqual([[], undefined])
})
