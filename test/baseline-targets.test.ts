// The baseline knows a broken link by its target.
import {ESLint} from 'eslint'
import {remark} from 'remark'
import {describe, expect, test} from 'vitest'
import plugin from '../dist/eslint.js'
import {check, openProject} from '../packages/tools/api/src/index.ts'
import lint from '../packages/tools/remark/src/lint.ts'
import {project} from './support/command.ts'
import {openEditor} from './support/editor.ts'

const baseline = 'tidymark.baseline.json'
const config = {
  'tidymark.config.json': {lint: {'no-missing-file': 'warn', 'no-broken-anchor': 'warn'}}
}
const page = (...urls) => `${urls.map((url) => `[a](${url})`).join('\n')}\n`

test('a link is recorded by the path from the baseline, however it is spelled', async () => {
  const {run, read} = project({
    ...config,
    'b.md': '# B\n',
    'docs/a.md': page('gone.md', './gone.md#x', '../b.md#oil', '#wax', 'c%23.md', '../B.md')
  })
  await run('--update-baseline', '.')
  expect(read(baseline)).toBe(`{
  "version": 2,
  "files": {
    "docs/a.md": {"no-broken-anchor": {"b.md#oil": 1, "docs/a.md#wax": 1}, "no-missing-file": {"b.md": 1, "docs/c%23.md": 1, "docs/gone.md": 2}}
  }
}
`)
  expect((await run('--check', '.')).status).toBe(0)
})

test('an address that no page has is recorded from the top of the site', async () => {
  const {run, read} = project({
    'tidymark.config.json': {
      flavor: 'vitepress',
      site: {root: 'docs'},
      lint: {'no-missing-file': ['warn', {strict: true}]}
    },
    'docs/guide/a.md': page('/gone', '../gone')
  })
  await run('--update-baseline', '.')
  expect(JSON.parse(read(baseline)).files).toEqual({
    'docs/guide/a.md': {'no-missing-file': {'/gone': 2}}
  })
  await run('--move', 'docs/guide/a.md', 'docs/a.md', '--write')
  expect((await run('--check', '.')).status).toBe(0)
})

test('every host shows the new broken links, and only those, when others are mended', async () => {
  const {run, write, path, folder, open} = await openEditor({
    ...config,
    'a.md': page('kept.md', '#kept', 'mended.md', '#mended')
  })
  await run('--update-baseline', '.')
  const text = page('./kept.md', '#kept', 'new.md', '#new')
  write('a.md', text)
  const command = async () =>
    JSON.parse((await run('--check', '--cache', '--format', 'json', '.')).stdout)[0]
  const eslint = new ESLint({
    cwd: folder,
    overrideConfigFile: true,
    overrideConfig: plugin.configs.recommended
  })
  const results = {
    command: await command(),
    again: await command(),
    check: await check(text, {path: path('a.md')}),
    project: (await (await openProject(folder)).check())[0],
    remark: remark()
      .use(lint, {config: true})
      .processSync({path: path('a.md'), value: text}),
    eslint: (await eslint.lintFiles(['a.md']))[0]
  }
  for (const [host, {messages}] of Object.entries(results))
    expect(messages.map(({line}) => line).sort(), host).toEqual([3, 4])
  await open('a.md').rules().toEqual(['no-missing-file', 'no-broken-anchor'])
})

test('one more link to a recorded target fails, with a note', async () => {
  const {run, write} = project({...config, 'a.md': page('x.md', 'y.md')})
  await run('--update-baseline', '.')
  write('a.md', page('x.md', 'x.md'))
  const {status, stdout} = await run('--check', '.')
  expect(status).toBe(1)
  expect(stdout).toContain('holds 1 of these 2 messages of `no-missing-file` about x.md')
  expect(stdout).toContain('could shrink by 1 message')
})

describe('a check that passed still passes after', () => {
  const files = {
    ...config,
    'docs/saw.md': `# Saw\n\n${page('gone.md', '#nope')}[b][b]\n\n## Blades\n\n#### Teeth\n\n${page('lost.md', '#none')}[b][b]\n\n[b]: both.md\n`,
    'shop.md': `# Shop\n\n${page('docs/saw.md#oil', 'docs/c%23.md')}`,
    'pkg/a.md': page('../docs/gone.md')
  }

  describe.each([1, 2])('in version %i', (version) => {
    test.each([
      '--move docs/saw.md tools/old/saw.md',
      '--move docs guide/docs',
      '--move shop.md docs/',
      '--move docs/saw.md pkg/',
      '--move pkg/a.md a.md',
      '--move pkg libs/pkg',
      'section move docs/saw.md Blades --to-file blades.md',
      'section move docs/saw.md Blades --to-file shop.md',
      'section move docs/saw.md Blades --to-file pkg/blades.md'
    ])('%s', async (line) => {
      const {run, read, write} = project({...files, [`pkg/${baseline}`]: {version, files: {}}})
      await run('--update-baseline', '.')
      const sum = (_, counts) => counts.match(/(?<=: )\d+/g).reduce((a, b) => +a + +b)
      for (const name of version === 1 ? [baseline, `pkg/${baseline}`] : [])
        write(
          name,
          read(name)
            .replace(': 2,', ': 1,')
            .replace(/(?<="no-[\w-]+": )(\{.*?\})/g, sum)
        )
      const moved = await run(...line.split(' '), '--write')
      expect([moved.status, moved.stderr.includes(`${baseline}:`)]).toEqual([0, false])
      const {status, stdout} = await run('--check', '.')
      expect(status, stdout).toBe(0)
      expect(stdout).not.toContain('could shrink')
      expect(JSON.parse(read(baseline)).version).toBe(version)
    })
  })
})

test('a move leaves a baseline alone that has nothing to change', async () => {
  const text = JSON.stringify({version: 1, files: {'a.md': {'bullet-style': 1}}})
  const {run, read} = project({...config, [baseline]: text, 'a.md': '* a\n', 'b.md': ''})
  await run('--move', 'b.md', 'c.md', '--write')
  expect(read(baseline)).toBe(text)
})

test('a section does not take along a message that was never recorded', async () => {
  const {run, write} = project({...config, 'a.md': `## A\n\n${page('x.md')}\n## B\n`})
  await run('--update-baseline', '.')
  write('a.md', `## A\n\n## B\n\n${page('x.md', 'y.md')}`)
  await run('section', 'move', 'a.md', 'B', '--to-file', 'b.md', '--write')
  const [{messages}] = JSON.parse((await run('--check', '--format', 'json', '.')).stdout)
  expect(messages).toMatchObject([{reason: expect.stringContaining('y.md')}])
})

test.each([
  [{version: 1, files: {'a.md': {'bullet-style': 1}}}, 'No baseline covers this file'],
  ['{', 'This baseline is damaged']
])('a move says so if the entries of %j cannot go along', async (content, reason) => {
  const {run} = project({...config, [`pkg/${baseline}`]: content, 'pkg/a.md': '* a\n'})
  const {status, stderr} = await run('--move', 'pkg/a.md', 'a.md', '--write')
  expect([status, stderr]).toEqual([0, expect.stringContaining(reason)])
})

describe('version 1', () => {
  test('keeps the numbers of the files that an update does not name', async () => {
    const {run, read} = project({
      ...config,
      [baseline]: {
        version: 1,
        files: {'a.md': {'no-missing-file': 1}, 'b.md': {'no-missing-file': 2}}
      },
      'a.md': page('x.md'),
      'b.md': page('x.md', 'y.md')
    })
    await run('--update-baseline', 'a.md')
    expect(JSON.parse(read(baseline))).toEqual({
      version: 2,
      files: {'a.md': {'no-missing-file': {'x.md': 1}}, 'b.md': {'no-missing-file': 2}}
    })
    expect((await run('--check', '.')).status).toBe(0)
  })
})
