import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'

const text = '# T\n\n## A\n\n* one two\n\n### X\n\n## 山\n\n### X\n'

test('outline draws the tree, or gives JSON', async () => {
  const {run} = project({'a.md': text})
  expect((await run('outline', 'a.md', '--depth', '2')).stdout).toBe(
    [
      'Section    Line   Words  In all',
      'T             1       1       7',
      '├─ A          3       3       4',
      '└─ 山         9       1       2',
      '',
      '7 words in total\n'
    ].join('\n')
  )
  expect(
    JSON.parse((await run('outline', '--json', 'a.md')).stdout).children[0].children[1].children[0]
      .slug
  ).toBe('x-1')
})

test('section prints, shows a diff or writes, and changes nothing else', async () => {
  const {run, read} = project({'a.md': text})
  expect((await run('section', 'move', 'a.md', 'a', '--down')).stdout).toBe(
    '# T\n\n## 山\n\n### X\n\n## A\n\n* one two\n\n### X\n'
  )
  expect(await run('section', 'remove', 'a.md', 'A > X', '--diff')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('-### X')
  })
  expect(read('a.md')).toBe(text)
  await run('section', 'remove', 'a.md', '山', '--write')
  expect(read('a.md')).toBe('# T\n\n## A\n\n* one two\n\n### X\n')
})

test.each([
  [['move', 'a.md', 'X', '--up'], 2, '"A > X" (#x, line 7), "山 > X" (#x-1, line 11)'],
  [['remove', 'a.md', 'Z'], 2, 'No section is named'],
  [['move', 'a.md', 'A'], 2, 'Usage'],
  [['move', 'a.md', '#x', '--after', '山', '--write'], 1, 'different levels']
])('section %j exits %i', async (args, status, message) => {
  const {run, read} = project({'a.md': text})
  expect(await run('section', ...args)).toMatchObject({
    status,
    stderr: expect.stringContaining(message)
  })
  expect(read('a.md')).toBe(text)
})

test('section reads the config: an ignored file stays, and a protected range stays whole', async () => {
  const pair = '## A\n\n@@raw\n\n## B\n\n@@end\n'
  const config = {ignore: ['a.md'], protect: [['@@raw', '@@end']]}
  const {run, read} = project({'a.md': text, 'b.md': pair, 'tidymark.config.json': config})
  expect(await run('section', 'remove', 'a.md', 'A', '--write')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('`ignore` names it')
  })
  expect((await run('section', 'remove', 'b.md', 'B', '--write')).status).toBe(1)
  expect([read('a.md'), read('b.md')]).toEqual([text, pair])
})
