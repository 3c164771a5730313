// The command beside the real Git.
import {spawnSync} from 'node:child_process'
import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {project, tidymark} from '../../../../test/support/command.ts'

const messy = '* a\n'
const documents = (names) => Object.fromEntries(names.split(' ').map((name) => [name, messy]))

function repository(files) {
  const own = project(files)
  const env = {...process.env, HOME: own.path('.home'), XDG_CONFIG_HOME: ''}
  const git = (folder, args, input?) => {
    const {status, stdout, stderr} = spawnSync('git', args, {
      cwd: own.path(folder),
      env,
      input,
      encoding: 'utf8'
    })
    expect([status, status && stderr]).toEqual([0, 0])
    return stdout
  }
  const run = (folder, args, more?) =>
    tidymark(args, {cwd: own.path(folder), env: {...env, ...more}})
  const found = async (folder, args, more?) =>
    JSON.parse((await run(folder, ['--check', '--format', 'json', ...args], more)).stdout)
      .map(({path}) => path)
      .sort()
  const listed = (folder) =>
    git(folder, ['ls-files', '-z', '-co', '--exclude-standard'])
      .split('\0')
      .filter((name) => name.endsWith('.md'))
      .sort()
  git('.', ['init'])
  return {...own, git, run, found, listed}
}

describe.each([
  ['Git', {}],
  ['no Git on PATH', {PATH: ''}]
])('with %s, a search ignores what Git ignores', (_, env) => {
  test.each(['.', 'docs', 'pkg/build'])('from %s', async (folder) => {
    const {found, listed, write} = repository({
      '.gitignore': '\uFEFFbuild/\r\n*.gen.md\r\n/top.md\r\nout/*\r\n!out/keep.md\r\n',
      '.home/.gitconfig': '[core]\n\texcludesFile = ~/mine\n',
      '.home/mine': 'global.md\n',
      'pkg/.gitignore': '!build/\n',
      'docs/.gitignore': '!keep.gen.md\n!global.md\n',
      ...documents('a.md top.md notes.md global.md build/a.md out/a.md out/keep.md 文.md'),
      ...documents('docs/top.md docs/notes.md docs/global.md docs/x.gen.md docs/keep.gen.md'),
      ...documents('pkg/build/a.md pkg/build/x.gen.md pkg/build/deep/a.md pkg/build/global.md')
    })
    write('.git/info/exclude', 'notes.md\n')
    expect(listed('.')).toHaveLength(8)
    expect(await found(folder, ['.'], env)).toEqual(listed(folder))
    expect(await found(folder, ['**/*.md'], env)).toEqual(listed(folder))
  })

  test('a repository inside has its own patterns', async () => {
    const {found, git, write} = repository({
      '.gitignore': 'a.md\nvendor/\n',
      ...documents('a.md b.md inner/a.md inner/b.md vendor/c.md')
    })
    git('inner', ['init'])
    git('vendor', ['init'])
    write('inner/.git/info/exclude', 'b.md\n')
    expect(await found('.', ['.'], env)).toEqual(['b.md', 'inner/a.md'])
  })

  test('a folder that is named is taken, though it is ignored', async () => {
    const {found} = repository({'.gitignore': 'out/\n', ...documents('out/a.md out/x/a.md')})
    expect(await found('.', ['out'], env)).toEqual(['out/a.md', 'out/x/a.md'])
    expect(await found('.', ['out/x'], env)).toEqual(['out/x/a.md'])
  })
})

test('a tracked file is not ignored, whatever the patterns say', async () => {
  const {found, listed, git} = repository({
    '.gitignore': 'out/\n',
    ...documents('out/a.md out/b.md')
  })
  git('.', ['add', '--force', 'out/a.md'])
  expect([await found('.', ['.']), listed('.')]).toEqual([['out/a.md'], ['out/a.md']])
})

test.each([
  [['.github'], ['.github/a.md', '.github/x/b.md']],
  [['./.github/**'], ['.github/a.md', '.github/x/b.md']],
  [
    ['.github/*.md', '**/.notes/'],
    ['.github/a.md', 'docs/.notes/a.md']
  ],
  [['**/*.md'], []]
])('`include: %j` opens hidden folders', async (include, expected) => {
  const {found} = repository({
    'tidymark.config.json': {include},
    '.gitignore': 'private.md\n',
    ...documents('a.md .github/a.md .github/private.md .github/x/b.md .github/node_modules/a.md'),
    ...documents('.other/a.md docs/.notes/a.md')
  })
  expect(await found('.', ['.'])).toEqual([...expected, 'a.md'].sort())
})

test.each([
  [['app/(docs)/*.md'], ['app/(docs)/a.md']],
  [['**/(docs)/**/*.md'], ['app/(docs)/[slug]/b.md', 'app/(docs)/a.md']],
  [['app/(docs)/[slug]/*.md'], ['app/(docs)/[slug]/b.md']],
  [['app/(docs|shop)/*.md'], ['app/docs/a.md']],
  [
    ['.', '!app/(docs)'],
    ['app/docs/a.md', 'c.md']
  ],
  [
    ['!**/a.md', '**/*.md'],
    ['app/(docs)/[slug]/b.md', 'c.md']
  ],
  [['c.md', 'app/docs/a.md', '!app/**'], ['c.md']]
])('%j finds its files', async (patterns, expected) => {
  const {found} = repository(documents('app/(docs)/a.md app/(docs)/[slug]/b.md app/docs/a.md c.md'))
  expect(await found('.', patterns)).toEqual(expected)
})

describe('`git apply` takes the diff', () => {
  test.each([[['.']], [['README.md']], [['linked']]])('through links, of %j', async (paths) => {
    const {run, git, read, path} = repository({'pkg/README.md': messy})
    symlinkSync(join('pkg', 'README.md'), path('README.md'))
    symlinkSync('pkg', path('linked'))
    git('.', ['apply'], (await run('.', ['--diff', ...paths])).stdout)
    expect(read('pkg/README.md')).toBe('- a\n')
  })

  test('without the files that a patch cannot hold, which get a message', async () => {
    const odd = 'docs/a "b"\r\x1B.md'
    const {run, git, read} = repository({
      [odd]: messy,
      'docs/wide.md': Buffer.from(`\uFEFF${messy}`, 'utf16le'),
      'other/a.md': messy
    })
    const {status, stdout, stderr} = await run('docs', ['--diff', '.', '../other'])
    git('docs', ['apply'], stdout)
    expect([status, read(odd), read('other/a.md')]).toEqual([1, '- a\n', messy])
    expect(stderr).toMatch(/wide\.md:1:1 .*UTF-16.*not-in-diff[\s\S]*other\/a\.md:1:1 .*outside/)
  })
})
