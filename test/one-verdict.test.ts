// A file has one config and one verdict, however it is reached.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync, symlinkSync} from 'node:fs'
import {remark} from 'remark'
import {describe, expect, test} from 'vitest'
import {withOverrides} from '../packages/plugins/presets/src/overrides.ts'
import {check, openProject} from '../packages/tools/api/src/index.ts'
import format from '../packages/tools/remark/src/format.ts'
import {cli} from './support/built-command.ts'
import {project, tidymark} from './support/command.ts'
import {openEditor} from './support/editor.ts'

const messy = '* a\n'
const config = 'tidymark.config.json'
const baseline = 'tidymark.baseline.json'

describe('`ignore`', () => {
  const file = 'vendor/lib/a.md'

  test.each([
    [{ignore: ['vendor']}, {}, []],
    [{ignore: ['vendor']}, 'no JSON', []],
    [{ignore: ['vendor/lib/*']}, 'no JSON', []],
    [{ignore: ['a.md']}, {}, []],
    [{overrides: [{files: 'vendor', ignore: ['a.md']}]}, undefined, []],
    [{ignore: ['a.md'], overrides: [{files: 'vendor', ignore: []}]}, undefined, []],
    [{ignore: ['a.md']}, {ignore: ['!a.md']}, [file]],
    [{ignore: ['vendor/lib/*', `!${file}`]}, {}, [file]]
  ])('%j, with the inner config %j, leaves %j', async (outer, inner, taken) => {
    const {folder} = project({
      [config]: outer,
      [file]: messy,
      ...(inner && {[`vendor/lib/${config}`]: inner})
    })
    const opened = await openProject(folder)
    for (const path of ['.', 'vendor', 'vendor/lib', file, '**/*.md'])
      expect(await opened.files(path), path).toEqual(taken)
  })

  const files = {
    [config]: {ignore: ['vendor']},
    [`vendor/lib/${config}`]: {},
    [file]: '# A\n\n* a\n\n<!-- omit-section -->\n'
  }

  test('holds in every host, also for a file with a config of its own', async () => {
    const {run, path, folder, open} = await openEditor(files)
    expect(await open(file).ask('formatting', {options: {}})).toBe(null)
    expect((await check(messy, {path: path(file)})).messages).toEqual([])
    expect((await tidymark(['--stdin-filepath', file], {cwd: folder, input: messy})).stdout).toBe(
      messy
    )
    expect((await run('section', 'remove', file, 'A', '--write')).status).toBe(2)
    expect(await run('--build', file)).toMatchObject({
      stdout: files[file],
      stderr: expect.stringContaining('published as it is')
    })
  })

  test('does not hold for a run inside the ignored project', async () => {
    const {path} = project(files)
    for (const name of ['.', 'a.md'])
      expect((await tidymark(['--check', name], {cwd: path('vendor/lib')})).status).toBe(1)
  })
})

describe('a symbolic link', () => {
  const region = (table) => `<!-- data-table src=d.csv -->\n${table}<!-- /data-table -->\n`
  const filled = region('\n| own |\n| --- |\n| x   |\n\n')

  function linked(outer = {}, text = `- a\n\n${region('')}`) {
    const files = project({
      [config]: outer,
      'd.csv': 'other\ny\n',
      [`pkg/${config}`]: {normalizeBullets: {bullet: '+'}},
      'pkg/d.csv': 'own\nx\n',
      'pkg/a.md': text
    })
    symlinkSync('pkg/a.md', files.path('link.md'))
    symlinkSync('pkg', files.path('folder'))
    return files
  }

  test.each(['link.md', 'folder', 'folder/a.md', '*.md', '.'])(
    '%s gets the config and the data of its file, and is ignored with it',
    async (name) => {
      const taken = linked()
      expect((await taken.run('--write', name)).status).toBe(0)
      expect(taken.read('pkg/a.md')).toBe(`+ a\n\n${filled}`)
      const ignored = linked({ignore: ['pkg']}, messy)
      expect((await ignored.run('--write', name)).status).toBe(0)
      expect(ignored.read('pkg/a.md')).toBe(messy)
    }
  )

  test('an ignored link does not hide its file', async () => {
    const {run, read} = linked({ignore: ['link.md']}, messy)
    await run('--write', 'link.md', 'folder/a.md')
    expect(read('pkg/a.md')).toBe('+ a\n')
  })

  test("has its file's data in remark too", () => {
    const {path} = linked()
    const file = remark()
      .use(format)
      .processSync({path: path('link.md'), value: region('')})
    expect(String(file)).toBe(filled)
  })

  test('is built under its own name', async () => {
    const {run, read} = linked({}, messy)
    await run('--build', '--out-dir', 'out', 'link.md')
    expect(read('out/link.md')).toBe('+ a\n')
  })

  test('to source code is not rewritten', async () => {
    const {run, read, path} = project({'a.js': messy})
    symlinkSync('a.js', path('a.md'))
    expect([(await run('--write', 'a.md')).status, read('a.js')]).toEqual([2, messy])
  })

  test("shares its file's entry in the baseline, and an entry under its own name still counts", async () => {
    const {run, read, write} = linked({}, messy)
    write(baseline, {version: 1, files: {'link.md': {'bullet-style': 1}}})
    expect((await run('--check', 'link.md')).status).toBe(0)
    await run('--update-baseline', 'link.md')
    expect(JSON.parse(read(baseline)).files).toEqual({'pkg/a.md': {'bullet-style': 1}})
    for (const name of ['link.md', '.']) expect((await run('--check', name)).status).toBe(0)
  })
})

test.each([
  [['error', {a: 1}], 'warn', ['warn', {a: 1}]],
  [['error', {a: 1, b: 1}], {b: 2}, ['error', {a: 1, b: 2}]],
  [{a: 1}, ['error'], ['error', {a: 1}]],
  [{a: 1}, {b: 2}, ['warn', {a: 1, b: 2}]],
  ['off', {a: 1}, ['off', {a: 1}]],
  [['error', {a: 1}], false, [false, {a: 1}]]
])('a rule set to %j, with the override %j, is %j', (base, override, result) => {
  const options = {lint: {rule: base}, overrides: [{files: '*', lint: {rule: override}}]}
  expect(withOverrides(options, [0]).lint).toEqual({rule: result})
})

describe('the baseline', () => {
  test('does not accept a conflict that it holds, and keeps the other counts of that file', async () => {
    const {run, read} = project({
      'a.md': '<<<<<<< a\n* a\n=======\n* b\n>>>>>>> b\n',
      [baseline]: {version: 1, files: {'a.md': {'bullet-style': 1, 'merge-conflict': 1}}}
    })
    expect(await run('--check', '.')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('merge-conflict')
    })
    expect(await run('--update-baseline', '.')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('merge-conflict')
    })
    expect(JSON.parse(read(baseline)).files).toEqual({'a.md': {'bullet-style': 1}})
  })

  test('loses no entry when several runs update it at once', async () => {
    const names = Array.from({length: 8}, (_, index) => `${index}.md`)
    const {folder, read} = project({
      [config]: {},
      ...Object.fromEntries(names.map((name) => [name, messy]))
    })
    const ends = await Promise.all(
      names.map((name) =>
        once(
          spawn(process.execPath, [cli, '--update-baseline', name], {cwd: folder, stdio: 'ignore'}),
          'exit'
        )
      )
    )
    expect(ends.map(([status]) => status)).toEqual(names.map(() => 0))
    expect(Object.keys(JSON.parse(read(baseline)).files)).toEqual(names)
    expect(readdirSync(folder)).toEqual([...names, baseline, config])
  })
})
