// `table-of-contents local`, and `Parent > Child` in `required`.
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {runFile} from '../../../../test/support/run-file.ts'

const region = (entries, keys = '') =>
  `<!-- table-of-contents local${keys} -->\n${entries && `\n${entries}\n\n`}<!-- /table-of-contents -->`
const page = (contents, rest = '### B\n\n#### C\n\n### D') =>
  `# T\n\n## A\n\n${contents}\n\n${rest}\n\n## E\n\n### F\n`
const fresh = page(region('- [B](#b)\n  - [C](#c)\n- [D](#d)'))
const run = (input, mode = 'print') => runFile(project().folder, 'a.md', mode, {input})

test('a local region lists the subsections of its section', async () => {
  expect((await run(page(region('')))).output).toBe(fresh)
  expect((await run(page(region('')), 'check')).messages).toMatchObject([
    {ruleId: 'stale-contents'}
  ])
  expect((await run(`${fresh}\n### G\n`, 'check')).messages).toEqual([])
  const keys = ' depth=3 exclude=D'
  expect((await run(page(region('', keys)))).output).toBe(page(region('- [B](#b)', keys)))
  expect((await run(page(region(''), 'Text'), 'check')).messages).toEqual([])
})

test('a local region follows a move out of its section, and a rename', async () => {
  const {output} = await run(fresh.replace('### D', '### D\n\n<!-- move-section under=E -->'))
  expect(output).toContain(region('- [B](#b)\n  - [C](#c)'))
  const {run: command, read} = project({'a.md': fresh})
  expect((await command('section', 'rename', 'a.md', 'D', 'New', '--write')).status).toBe(0)
  expect(read('a.md')).toBe(fresh.replace('[D](#d)', '[New](#new)').replace('# D', '# New'))
})

test('the limit counts what local regions list', async () => {
  const sections = (count) =>
    Array.from(
      {length: count},
      (_, index) => `# A${index}\n\n${region('')}\n\n## B${index}\n`
    ).join('\n')
  expect((await run(sections(300))).output).toContain(region('- [B299](#b299)'))
  const {messages} = await run(sections(300).replaceAll(' local', ''), 'check')
  expect(messages).toMatchObject([{ruleId: 'too-large'}])
})

test.each([
  ['## Usage\n### More\n#### Flags', []],
  ['## Usage > Flags', []],
  ['## Notes\n## Usage', ['3: Missing section "Usage > Flags"', '2: Unexpected section "Notes"']],
  ['## Flags\n## Usage', ['3: Missing section "Usage > Flags"', '2: Unexpected section "Flags"']]
])('`required` takes a parent: %j', async (text, expected) => {
  const rule = {required: ['Usage > Flags'], allowOthers: false}
  const config = {overrides: [{files: 'a.md', lint: {'section-order': rule}}]}
  const {folder} = project({'tidymark.config.json': JSON.stringify(config)})
  const {messages} = await runFile(folder, 'a.md', 'check', {input: `# T\n${text}\n`})
  const found = messages.map(({line, reason}) => `${line}: ${reason.split(',')[0]}`)
  expect(found.sort()).toEqual(expected.toSorted())
})
