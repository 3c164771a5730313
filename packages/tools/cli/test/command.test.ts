import {execFileSync} from 'node:child_process'
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync
} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {project as builtProject} from '../../../../test/support/built-command.ts'
import {project, tidymark} from '../../../../test/support/command.ts'
import {root} from '../../../../test/support/folders.ts'

const messy = '* a\n'
const tidy = '- a\n'
const skips = '# a\n\n### b\n'
const fence = '```csv table\na\n1\n```\n'
const changedIn = ({stdout}) => JSON.parse(stdout).map(({path}) => path)

describe('modes', () => {
  test('one file is printed, and messages go to standard error', async () => {
    const {run, read} = project({'a.md': messy + skips})
    const {status, stdout, stderr} = await run('a.md')
    expect([status, stdout, read('a.md')]).toEqual([0, tidy + skips, messy + skips])
    expect(stderr).toMatch(/^a\.md:4:1 +warning .* no-skipped-heading$/m)
  })

  test('standard input takes its syntax and config from --stdin-filepath', async () => {
    const {folder} = project({'x/tidymark.config.json': {normalizeBullets: {bullet: '+'}}})
    const input = '<A>\n    * a\n</A>\n'
    expect((await tidymark([], {input, cwd: folder})).stdout).toBe(input)
    expect((await tidymark(['--stdin-filepath', 'x/a.mdx'], {input, cwd: folder})).stdout).toBe(
      input.replace('*', '+')
    )
  })

  test('a folder is checked, --write fixes it, and then it passes', async () => {
    const {run, read, path} = project({'a.md': messy, 'b.md': tidy})
    const untouched = statSync(path('b.md')).ino
    expect(await run('.')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('1 of 2 files would change (1 line)')
    })
    expect(read('a.md')).toBe(messy)
    expect(await run('--write', '.')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 of 2 files changed (1 line)\n')
    })
    expect([read('a.md'), statSync(path('b.md')).ino]).toEqual([tidy, untouched])
    expect(await run('--check', '--quiet', '.')).toMatchObject({status: 0, stdout: '', stderr: ''})
  })

  test('a warning fails --check only, and an error fails --write too', async () => {
    const {run, write} = project({'a.md': skips})
    expect([(await run('--check', 'a.md')).status, (await run('--write', 'a.md')).status]).toEqual([
      1, 0
    ])
    write('tidymark.config.json', {lint: {'no-skipped-heading': 'error'}})
    expect((await run('--write', 'a.md')).status).toBe(1)
    write('a.md', `<!--lint disable no-skipped-heading-->\n${skips}`)
    expect((await run('--check', 'a.md')).status).toBe(0)
  })

  test('lines refer to the input with --check, and to the result after --write', async () => {
    const {run} = project({
      'a.md': `${fence}\n${skips}\n\`\`\`json table\n{\n\`\`\`\n`,
      'b.md': tidy
    })
    const lines = async (flag) => JSON.parse((await run(flag, '--format', 'json', '.')).stdout)
    expect(await lines('--check')).toEqual([
      {
        path: 'a.md',
        changed: true,
        messages: [
          expect.objectContaining({ruleId: 'stale-table', line: 1, fixable: true}),
          {
            ruleId: 'no-skipped-heading',
            severity: 'warning',
            line: 8,
            column: 1,
            endLine: 8,
            endColumn: 6,
            fixable: false,
            unsafeFix: {title: expect.any(String), edits: [{start: 27, end: 28, text: ''}]},
            reason: expect.any(String)
          },
          {
            ruleId: 'invalid-data',
            severity: 'error',
            line: 11,
            column: 2,
            endLine: 11,
            endColumn: 2,
            fixable: false,
            reason: expect.any(String)
          }
        ]
      }
    ])
    expect((await lines('--write'))[0].messages.map(({line}) => line)).toEqual([16, 19])
  })

  test('git applies the diff', async () => {
    const big = `|a|\n|-|\n${'|1|\n'.repeat(3000)}x`
    const {run, folder} = project({
      'a b.md': '\uFEFF* a\r\n\r\n|b|\r\n|-|',
      '文/c.md': fence,
      'big.md': big
    })
    const {status, stdout} = await run('--diff', '.')
    expect(status).toBe(1)
    execFileSync('git', ['apply', '--whitespace=nowarn'], {cwd: folder, input: stdout})
    expect((await run('.')).stdout).toContain('0 of 3 files would change')
  })

  test('--out-dir mirrors the folder, and leaves out a file with an error', async () => {
    const {run, read, path} = project({
      'docs/x/a.md': fence,
      'docs/bad.md': '```json table\n{\n```\n'
    })
    expect((await run('--build', '--out-dir', 'docs/site', 'docs')).status).toBe(1)
    await run('--build', '--out-dir', 'docs/site', 'docs')
    expect(readdirSync(path('docs/site'), {recursive: true})).toEqual(['x', 'x/a.md'])
    expect([read('docs/site/x/a.md'), read('docs/x/a.md')]).toEqual([
      '|   a |\n| --: |\n|   1 |\n',
      fence
    ])
  })

  test.each([
    [['--wirte', '.'], 'Did you mean `--write`?'],
    [['--build', '--write', 'a.md'], 'exclude each other'],
    [['--build', '.'], 'needs --out-dir'],
    [['--build', '--out-dir', '.', 'a.md'], 'would overwrite the source a.md'],
    [['--format', 'xml', '.'], 'expected text, json'],
    [['--config'], 'needs a value'],
    [['--config', 'none.json', 'a.md'], 'none.json: no such file'],
    [['--write'], 'needs a file or folder'],
    [['--write', 'a.js'], 'no Markdown extension'],
    [['none.md'], 'no such file'],
    [['*.mdx'], 'No Markdown file matches']
  ])('%j exits 2', async (args, message) => {
    const {run, read} = project({'a.md': messy, 'a.js': messy})
    expect(await run(...args)).toMatchObject({status: 2, stderr: expect.stringContaining(message)})
    expect([read('a.md'), read('a.js')]).toEqual([messy, messy])
  })

  test('--help and --version', async () => {
    expect(await tidymark(['--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Examples:')
    })
    const {version} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
    expect((await tidymark(['--version'])).stdout).toBe(`${version}\n`)
  })

  test.each([
    ['section', /^ +--to-file OTHER +\w/m],
    ['outline', /^ +--depth \w+ +\w/m],
    ['playground', /^ +--out FILE +\w/m],
    ['table', /^ +style +\w.*: aligned, compact, tight$/m]
  ])('%s --help shows the usage, and what each flag or key means', async (command, line) => {
    const {status, stdout, stderr} = await tidymark([command, '--help'])
    expect([status, stderr]).toEqual([0, ''])
    expect(stdout).toMatch(new RegExp(`^Usage: tidymark ${command} `))
    expect(stdout).toMatch(line)
  })
})

describe('finding files', () => {
  const files = {
    '.git/HEAD': '',
    '.gitignore': 'out/\n*.gen.md\n',
    'tidymark.config.json': {ignore: ['vendor/**']},
    'docs/.gitignore': '!keep.gen.md\n',
    'vendor/tidymark.config.json': 'broken',
    ...Object.fromEntries(
      'A.MD b.markdown [c].mdx d.txt .hidden/a.md node_modules/a.md out/a.md vendor/a.md docs/a.md docs/x.gen.md docs/keep.gen.md'
        .split(' ')
        .map((name) => [name, messy])
    )
  }

  test.each([
    ['.', ['A.MD', '[c].mdx', 'b.markdown', 'docs/a.md', 'docs/keep.gen.md']],
    ['docs', ['docs/a.md', 'docs/keep.gen.md']],
    ['**/a.md', ['docs/a.md']],
    ['{docs,.hidden}/a.md', ['.hidden/a.md', 'docs/a.md']],
    ['[c].mdx', ['[c].mdx']],
    ['out', ['out/a.md']]
  ])('%s', async (pattern, expected) => {
    expect(changedIn(await project(files).run('--check', '--format', 'json', pattern))).toEqual(
      expected
    )
  })

  test("a named file that the config ignores is skipped, as a hook's would be", async () => {
    const {run, read} = project({'tidymark.config.json': {ignore: ['a.md']}, 'a.md': messy})
    expect([
      (await run('--write', 'a.md')).status,
      (await run('a.md')).stdout,
      read('a.md')
    ]).toEqual([0, messy, messy])
  })
})

describe('config files', () => {
  test('each file takes the nearest, unless --config names one', async () => {
    const {run, read} = project({
      'tidymark.config.json': '\uFEFF{"normalizeBullets": {"bullet": "+"}, // a comment\n}',
      'x/tidymark.config.mjs': 'export default {normalizeBullets: false}',
      'a.md': messy,
      'x/y/a.md': messy
    })
    await run('--write', '.')
    expect([read('a.md'), read('x/y/a.md')]).toEqual(['+ a\n', messy])
    expect((await run('--config', 'tidymark.config.json', 'x/y/a.md')).stdout).toBe('+ a\n')
  })

  test.each([
    [
      '{"alignTables": {"stile": 1}}',
      'x/tidymark.config.json: Unknown option `stile` in `alignTables`. Did you mean `style`?'
    ],
    ['{\n"a" 1}', 'x/tidymark.config.json:2:5: Unexpected `1` in JSON, expected a colon.'],
    ['{"plugins": ["remark-none"]}', 'Cannot load `remark-none`']
  ])('%s stops the run before any file is written', async (config, message) => {
    const {run, read} = project({'a.md': messy, 'x/a.md': messy, 'x/tidymark.config.json': config})
    expect(await run('--write', '.')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message)
    })
    expect(read('a.md')).toBe(messy)
  })

  test('a plugin that a thread cannot load stops the run too', async () => {
    const {run, read} = project({
      'tidymark.config.json': {plugins: ['remark-none']},
      'a.md': messy,
      'b.md': messy
    })
    expect(await run('--write', '--jobs', '2', '.')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Cannot load `remark-none`')
    })
    expect([read('a.md'), read('b.md')]).toEqual([messy, messy])
  })

  test('a plugin that throws from a timer ends the run with one line', () => {
    const {run} = builtProject({
      'tidymark.config.mjs': `export default {plugins: [() => () =>
        new Promise(() => setTimeout(() => { throw new Error('Too late') }))]}`,
      'a.md': messy
    })
    expect(run('--check', 'a.md')).toMatchObject({status: 2, stderr: 'tidymark: Too late\n'})
  })

  test('plugins see the ordered sections, and may bring syntax', async () => {
    const {run, path} = project({
      'tidymark.config.json': {plugins: [['remark-toc', {heading: 'A'}], 'remark-directive']},
      'a.md': '::reorder-sections{sort=alpha}\n\n# C\n\n# A\n\n# B\n'
    })
    symlinkSync(join(root, 'node_modules'), path('node_modules'))
    expect((await run('a.md')).stdout).toBe(
      '::reorder-sections{sort=alpha}\n\n# A\n\n- [B](#b)\n- [C](#c)\n\n# B\n\n# C\n'
    )
  })
})

describe('writing', () => {
  test('the mode stays, a link is followed, and no temporary file is left', async () => {
    const {run, read, path, folder} = project({'a.txt': messy})
    chmodSync(path('a.txt'), 0o750)
    symlinkSync('a.txt', path('b.md'))
    await run('--write', '.')
    expect([read('a.txt'), statSync(path('a.txt')).mode & 0o777]).toEqual([tidy, 0o750])
    expect([lstatSync(path('b.md')).isSymbolicLink(), readdirSync(folder)]).toEqual([
      true,
      ['a.txt', 'b.md']
    ])
  })

  test.each([
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')]
  ])('%s is written back as it came', async (_, encode) => {
    const {run, path} = project({'a.md': encode('* é😀\r\n')})
    await run('--write', 'a.md')
    expect(readFileSync(path('a.md'))).toEqual(encode('- é😀\r\n'))
  })

  test.each([
    [
      'a.md',
      Buffer.from('* a\n* \xE9\n', 'latin1'),
      2,
      'on line 2 that are neither UTF-8 nor UTF-16'
    ],
    ['a.mdx', Buffer.from('* a\n\n<A>\n'), 1, 'a.mdx:3:1'],
    ['a.md', Buffer.from(`* a\n\n${'>'.repeat(100_000)}`), 1, 'more than 200 levels'],
    ['a.md', Buffer.from(`* a\n\n${'>'.repeat(201)} b`), 1, 'more than 200 levels']
  ])('a bad %s stays, and the others are done', async (name, bytes, status, message) => {
    const {run, read, path} = project({[name]: bytes, 'z.md': messy})
    const result = await run('--write', '.')
    expect([result.status, read('z.md'), readFileSync(path(name)).equals(bytes)]).toEqual([
      status,
      tidy,
      true
    ])
    expect(result.stdout + result.stderr).toContain(message)
  })

  test('a file that changes during the run is not overwritten', async () => {
    const {run, read, folder} = project({
      'a.md': messy,
      'tidymark.config.mjs': `import {writeFileSync} from 'node:fs'
        export default {plugins: [() => (_, file) => writeFileSync(file.path, 'newer')]}`
    })
    expect(await run('--write', 'a.md')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('changed meanwhile')
    })
    expect([read('a.md'), readdirSync(folder).length]).toEqual(['newer', 2])
  })

  test.each([['--write'], ['--build', '--out-dir', 'site']])(
    'with %s, a result that does not parse to the intended tree is not written',
    async (...flags) => {
      const {run, read, folder} = project({
        'a.md': '# a\n',
        'tidymark.config.mjs': `import {setPrinter} from ${JSON.stringify(join(root, 'dist/keep-source.js'))}
        export default {plugins: [() => (tree) => setPrinter(tree.children[0], () => 'lost')]}`
      })
      expect(await run(...flags, 'a.md')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('please report it')
      })
      expect([read('a.md'), readdirSync(folder).length]).toEqual(['# a\n', 2])
    }
  )
})

test('--flavor wins over the config, also in the cache', async () => {
  const {run} = project({'a.md': 'Text\n* a\n', 'tidymark.config.json': {flavor: 'mkdocs'}})
  expect((await run('--cache', '.')).status).toBe(0)
  expect((await run('--cache', '--flavor', 'gfm', '.')).status).toBe(1)
})

// Files that are newer than the process are not cached, so this needs the built command.
test.skipIf(process.platform === 'win32')(
  'the cache sees that a symbolic link has lost its file',
  () => {
    const {run, path} = builtProject({
      'tidymark.config.json': {lint: {'no-missing-file': 'warn'}},
      'a.md': '![Logo](logo.png)\n',
      'images/logo.png': ''
    })
    symlinkSync('images/logo.png', path('logo.png'))
    expect(run('--check', '--cache', 'a.md').status).toBe(0)
    rmSync(path('images/logo.png'))
    expect(run('--check', '--cache', 'a.md')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('no-missing-file')
    })
  }
)

test('a search takes Quarto files with the flavor `pandoc`, or where its glob names them', async () => {
  const {run} = project({'a.qmd': '* a\n', 'b.Rmd': '* a\n'})
  expect(await run('.')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('flavor `pandoc`')
  })
  expect((await run('*.qmd')).stdout).toContain('1 of 1 file would change')
  expect((await run('--flavor', 'pandoc', '.')).stdout).toContain('2 of 2 files would change')
})

test('an error that formatting does not fix is shown when a file is printed', async () => {
  const config = {lint: {'section-order': ['error', {order: ['A', 'B']}]}}
  const {run} = project({'a.md': '## B\n\n## A\n', 'tidymark.config.json': config})
  const {status, stderr} = await run('a.md')
  expect([status, stderr.includes('section-order'), stderr.includes('--write')]).toEqual([
    1,
    true,
    false
  ])
})
