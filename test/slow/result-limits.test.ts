// What we write can be read again.
import {remark} from 'remark'
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'
import {openProject} from '../../packages/tools/api/src/index.ts'
import tidymark from '../../packages/tools/remark/src/format.ts'
import {project} from '../support/command.ts'

const region = '<!-- data-table src=d.csv as=html -->\n<!-- /data-table -->\n\n'
/** Each region makes a megabyte of this, in characters. */
const dataOf = (character) => `a\n${character.repeat(1_000_000)}\n`
const refusal = 'The result would be past a limit, so the file stays as it is.'

test.each([
  ['bytes', 'a.md', region.repeat(17), dataOf('€'), 'more than 50 MB'],
  [
    'levels of a table of contents',
    'a.md',
    `${'>'.repeat(199)} <!-- table-of-contents -->\n${'>'.repeat(199)} <!-- /table-of-contents -->\n\n# a\n\n## b\n\n### c\n`,
    '',
    'more than 200 levels'
  ],
  [
    'open brackets in MDX',
    'a.mdx',
    '{/* data-table src=d.csv */}\n{/* /data-table */}\n',
    `a\n${':(\n'.repeat(2001)}`,
    'more than 200 levels'
  ]
])('a result with too many %s is not written', async (_, name, text, data, limit) => {
  const {run, read, path} = project({[name]: text, 'd.csv': data})
  for (const mode of ['--write', '--check']) {
    const {status, stdout} = await run(mode, name)
    expect([status, read(name)]).toEqual([1, text])
    expect(stdout).toContain(refusal)
    expect(stdout).toContain(limit)
  }
  const processor = remark()
    .use(name.endsWith('x') ? [remarkMdx] : [])
    .use(tidymark, {dataTables: {root: path('.')}})
  await expect(processor.process({path: path(name), value: text})).rejects.toThrow(refusal)
})

test('nor is a table whose header takes it past the limit on cells', async () => {
  const text = '<!-- data-table src=d.csv style=compact -->\n<!-- /data-table -->\n'
  const {run, read} = project({'a.md': text, 'd.csv': `${'1,'.repeat(9)}1\n`.repeat(500_001)})
  const {status, stdout} = await run('--write', 'a.md')
  expect([status, read('a.md')]).toEqual([1, text])
  expect(stdout).toContain(`${refusal} Unexpected table of more than 5,000,000 cells`)
})

test('the bytes of UTF-16 count', async () => {
  const text = `\uFEFF${region.repeat(26)}`
  const {run, read} = project({'a.md': Buffer.from(text, 'utf16le'), 'd.csv': dataOf('x')})
  const before = read('a.md')
  expect((await run('--write', 'a.md')).stderr).toContain('would be larger than 50 MB')
  expect(read('a.md')).toBe(before)
})

test('an edit by a script cannot pass the limit', async () => {
  const {path, read} = project({'a.md': '# A\n'})
  const document = await (await openProject(path('.'))).open('a.md')
  expect(() => document.section('A').append('€'.repeat(17_000_000))).toThrow('more than 50 MB')
  await document.save()
  expect(read('a.md')).toBe('# A\n')
})
