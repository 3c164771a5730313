import {readFileSync, writeFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {remarkCli, setUpRemark} from '../../../../test/support/remark-cli.ts'

const rulesIn = ({reports}) =>
  Object.fromEntries(reports.map(({path, messages}) => [path, messages.map(({ruleId}) => ruleId)]))

test.each([[undefined], [{config: true}]])(
  '`false` turns a rule of the preset with %j off, for the files of that remark config',
  (options) => {
    const text = '# a\n\n### b\n'
    const preset = options ? ['tidymark/lint', options] : 'tidymark/lint'
    const off = {plugins: [preset, ['tidymark/lint/no-skipped-heading', false]]}
    const {folder} = project({'a.md': text, 'old/b.md': text, 'old/.remarkrc.json': off})
    setUpRemark(folder, [preset])
    const found = ['no-skipped-heading']
    expect(rulesIn(remarkCli(folder, '.'))).toEqual({'a.md': found, 'old/b.md': []})
    expect(remarkCli(folder, 'a.md', '--frail', '-r', 'old/.remarkrc.json').status).toBe(0)
    const alone = remarkCli(folder, 'old', '--no-config', '--use', 'tidymark/lint')
    expect(rulesIn(alone)).toEqual({'old/b.md': found})
  }
)

test('a file that is not UTF-8 is not written, and one that holds U+FFFD is', () => {
  const {folder, path, read} = project({'good.md': '* \uFFFD\n'})
  const bad = {
    'latin.md': Buffer.from('* caf\xe9\n', 'latin1'),
    'marked.md': Buffer.from('\uFEFF* a\n', 'utf16le'),
    'wide.md': Buffer.from('* a\n', 'utf16le')
  }
  for (const [name, bytes] of Object.entries(bad)) writeFileSync(path(name), bytes)
  setUpRemark(folder, ['tidymark'])
  const result = remarkCli(folder, '.', '--output')
  expect([result.status, read('good.md')]).toEqual([1, '- \uFFFD\n'])
  for (const [name, bytes] of Object.entries(bad))
    expect([rulesIn(result)[name], readFileSync(path(name))]).toEqual([['failed'], bytes])
})

test('an ignored file that is not UTF-8 passes a check, and is not written either', () => {
  const {folder, path} = project({'tidymark.config.json': {ignore: ['old.md']}, 'a.md': ''})
  const bytes = Buffer.from('caf\xe9\n', 'latin1')
  writeFileSync(path('old.md'), bytes)
  setUpRemark(
    folder,
    ['tidymark/lint', 'tidymark'].map((name) => [name, {config: true}])
  )
  expect(remarkCli(folder, '.', '--frail').status).toBe(0)
  expect([remarkCli(folder, '.', '--output').status, readFileSync(path('old.md'))]).toEqual([
    1,
    bytes
  ])
})
