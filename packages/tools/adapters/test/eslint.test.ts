import markdown from '@eslint/markdown'
import {ESLint} from 'eslint'
import {expect, test} from 'vitest'
import plugin from '../../../../dist/eslint.js'
import {project} from '../../../../test/support/command.ts'

async function lint(files, {fix = false, more = []} = {}) {
  const user = project({'tidymark.config.json': {}, ...files})
  const overrideConfig = [...plugin.configs.recommended, ...more]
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
