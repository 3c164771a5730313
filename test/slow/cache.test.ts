import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, readdirSync, rmSync, statSync, utimesSync} from 'node:fs'
import {setTimeout} from 'node:timers/promises'
import {describe, expect, test} from 'vitest'
import {cli, project, tidymark} from '../support/built-command.ts'

// The cache opens a file once, for its hash. The work opens it again.
const spy = `const fs = require('node:fs')
  const {openSync} = fs
  fs.openSync = (path, ...rest) => {
    if (/docs.\\w\\.md$/.test(path)) fs.appendFileSync('log', path.slice(-4) + ' ')
    return openSync(path, ...rest)
  }`

function cached(files) {
  const own = project({'tidymark.config.json': {}, 'spy.cjs': spy, ...files})
  /** The files that a run with the cache works on. Its report has to be that of a run without. */
  const worked = (...args) => {
    const expected = own.run(...args, 'docs')
    own.write('log', '')
    const env = {...process.env, NODE_OPTIONS: '--require ./spy.cjs'}
    expect(tidymark(['--cache', ...args, 'docs'], {cwd: own.folder, env})).toEqual(expected)
    const opened = own.read('log').trim().split(' ')
    return [...new Set(opened.filter((name, index) => opened.indexOf(name) < index))]
      .sort()
      .join(' ')
  }
  return {...own, worked}
}

describe('--cache', () => {
  const docs = {'docs/a.md': '* a\n\n# b\n### c\n', 'docs/b.md': '- b\n'}

  test('replays messages, and works on what changed', () => {
    const {worked, write} = cached(docs)
    // The JSON report has the fixes, and so a cache of its own.
    const runs = [
      worked('--quiet'),
      worked('--format', 'json'),
      worked(),
      worked('--format', 'json')
    ]
    expect(runs).toEqual(['a.md b.md', 'a.md b.md', '', ''])
    write('docs/b.md', '+ b\n')
    expect(worked()).toBe('b.md')
  })

  test('a run that replays all does not save the cache again', () => {
    const {run, path} = project(docs)
    const saved = () => statSync(path('.tidymark-cache/check')).ino
    const first = [run('--cache', 'docs'), saved()]
    expect(first[0].stdout).toContain('1 of 2 files would change')
    expect([run('--cache', 'docs'), saved()]).toEqual(first)
  })

  test('never stands in for a diff or a write', () => {
    const {worked, run, read, write} = cached(docs)
    expect(worked()).toBe('a.md b.md')
    // b.md is replayed. a.md is not even hashed, since its diff is not kept.
    expect(worked('--diff')).toBe('')
    expect(run('--cache', '--diff', 'docs').stdout).toContain('-* a\n+- a\n')
    for (let round = 0; round < 2; round++) {
      write('docs/a.md', '* a\n')
      run('--cache', '--write', 'docs')
      expect(read('docs/a.md')).toBe('- a\n')
    }
  })

  test('starts over after a change to the config', () => {
    const {worked, write} = cached(docs)
    worked()
    write('tidymark.config.json', {lint: false})
    expect(worked()).toBe('a.md b.md')
  })

  const word = `import {readFileSync} from 'node:fs'
    const folder = './x.js'
    const word = readFileSync('word', 'utf8')\n`
  test.each([
    [
      'a JavaScript config',
      {'tidymark.config.mjs': `${word}export default {normalizeBullets: {bullet: word}}`}
    ],
    [
      'a plugin',
      {
        'tidymark.config.json': {plugins: ['./plugin.mjs']},
        'plugin.mjs': `${word}export default () => (_, file) => { if (word !== '-') file.message(word) }`
      }
    ]
  ])('replays nothing with %s, which can depend on anything', (_, files) => {
    const {run, write} = project({'a.md': '- a\n', word: '-', 'x.js/keep': '', ...files})
    expect(run('--cache', '.').status).toBe(0)
    write('word', '*')
    expect(run('--cache', '.').status).toBe(1)
  })

  test('sees a data file arrive, change and go, and a new match of a glob', () => {
    const region = (src) => `<!-- data-table src=${src} -->\n<!-- /data-table -->\n`
    const {worked, write, path, run} = cached({
      'docs/a.md': region('/a.csv'),
      'docs/b.md': region('/notes/*.md'),
      'notes/1.md': '---\na: 1\n---'
    })
    worked()
    write('a.csv', 'a\n1\n')
    run('--write', 'docs')
    expect([worked(), worked()]).toEqual(['a.md b.md', 'b.md'])
    write('a.csv', 'a\n2\n')
    write('notes/2.md', '---\na: 2\n---')
    expect(worked()).toBe('a.md b.md')
    expect(run('--cache', 'docs').stdout).toContain('2 of 2 files would change')
    rmSync(path('a.csv'))
    expect(worked()).toBe('a.md b.md')
  })

  test('sees a data file that only a lint rule reads', () => {
    const {run, write} = project({
      'tidymark.config.json': {dataTables: false, lint: {'stale-table': 'warn'}},
      'a.md':
        '<!-- data-table src=a.csv -->\n\n| a   |\n| --- |\n| x   |\n\n<!-- /data-table -->\n',
      'a.csv': 'a\nx'
    })
    expect(run('--cache', '.').status).toBe(0)
    write('a.csv', 'a\ny')
    expect(run('--cache', '.').status).toBe(1)
  })

  test('a changed project root replays no pass', () => {
    const {run, write} = project({
      '.git/HEAD': '',
      'a.csv': 'a\nx',
      'docs/a.md':
        '<!-- data-table src=../a.csv -->\n\n| a   |\n| --- |\n| x   |\n\n<!-- /data-table -->\n'
    })
    expect(run('--cache', 'docs').status).toBe(0)
    write('docs/.git/HEAD', '')
    expect(run('--cache', 'docs').stdout).toContain('outside the project root')
  })

  test('sees a change that keeps the size and the time of an old file, and of a linked page', async () => {
    const lint = {'no-broken-anchor': 'warn', 'no-missing-file': 'warn'}
    const {run, write, path} = project({
      'tidymark.config.json': {lint},
      'a.md': '[b](b.md#b) ![](c.png)\n',
      'b.md': '# B\n',
      'c.png': ''
    })
    utimesSync(path('b.md'), 1, 1)
    // Until then, a file's time proves nothing.
    await setTimeout(2100)
    expect([run('--cache', '.').status, run('--cache', '.').status]).toEqual([0, 0])
    write('b.md', '# C\n')
    utimesSync(path('b.md'), 1, 1)
    expect(run('--cache', '.').stdout).toContain('no-broken-anchor')
    rmSync(path('c.png'))
    expect(run('--cache', '.').stdout).toContain('no-missing-file')
  })

  test.each([
    [{CI: ''}, [], true],
    [{CI: ''}, ['--no-cache'], false],
    [{CI: 'true'}, [], false],
    [{CI: 'true'}, ['--cache'], true]
  ])('with the key `cache`, %j and %j, a cache is used: %s', (variables, flags, isUsed) => {
    const {folder, write, read} = project({
      ...docs,
      'tidymark.config.json': {cache: true},
      'spy.cjs': spy
    })
    tidymark(['docs'], {cwd: folder, env: {...process.env, CI: ''}})
    write('log', '')
    write('spy.cjs', spy.replace('/docs.\\w\\.md$/', '/tidymark-cache.check$/'))
    const env = {...process.env, ...variables, NODE_OPTIONS: '--require ./spy.cjs'}
    expect(tidymark([...flags, 'docs'], {cwd: folder, env}).status).toBe(1)
    expect(read('log') !== '').toBe(isUsed)
  })

  test('a damaged cache only costs time', () => {
    const {worked, write, read} = cached(docs)
    worked()
    for (const damage of [
      (text) => text.slice(0, -9),
      (text) => text.replace('"line":1', '"line":2'),
      () => ''
    ]) {
      write('.tidymark-cache/check', damage(read('.tidymark-cache/check')))
      expect(worked()).toBe('a.md b.md')
    }
  })

  test('so do several runs at once', async () => {
    const {worked, folder, path} = cached({...docs, 'node_modules/.keep': ''})
    const runs = [1, 2, 3].map(() =>
      once(spawn(process.execPath, [cli, '--cache', 'docs'], {cwd: folder}), 'exit')
    )
    expect((await Promise.all(runs)).map(([status]) => status)).toEqual([1, 1, 1])
    expect([worked(), readdirSync(path('node_modules/.cache/tidymark'))]).toEqual([
      '',
      ['.gitignore', 'check']
    ])
  })
})

describe('--jobs', () => {
  test('gives one report, in one order', () => {
    const {run} = project(
      Object.fromEntries(
        Array.from({length: 120}, (_, i) => [`${i}.md`, '* a\n'.repeat(i % 7 ? i : 9000)])
      )
    )
    const one = run('--jobs', '1', '.')
    expect(one.stdout).toContain('120 of 120 files would change')
    expect(run('--jobs', '3', '.').stdout).toBe(one.stdout)
  })

  test('plugins stay in the main thread unless it is given', () => {
    const {run} = project({
      'a.md': '',
      'tidymark.config.mjs': `import {isMainThread} from 'node:worker_threads'
        export default {plugins: [() => (_, file) => void file.info('main: ' + isMainThread)]}`
    })
    expect(run('.').stdout).toContain('main: true')
    expect(run('--jobs', '2', '.').stdout).toContain('main: false')
    expect(run('--jobs', '0', '.')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('from 1 to 999')
    })
  })
})

test.skipIf(!existsSync('/usr/bin/script') || process.platform !== 'linux')(
  'a long run shows progress on a terminal, and nowhere else',
  () => {
    const {folder, run} = project({
      'a.md': '* a\n',
      'tidymark.config.mjs':
        'export default {plugins: [() => () => new Promise((done) => setTimeout(done, 1300))]}'
    })
    const env = {...process.env, TERM: 'xterm'}
    const screen = spawnSync('script', ['-qc', `"${process.execPath}" "${cli}" .`, '/dev/null'], {
      cwd: folder,
      env,
      encoding: 'utf8'
    }).stdout
    expect(screen).toContain('\r0 of 1 files done\x1B[K')
    expect(screen.slice(screen.lastIndexOf('files done'))).toMatch(/\r.\[K/)
    expect(run('.').stderr).toBe('')
  }
)

test('a strict check sees that a page in HTML is gone', () => {
  const lint = {'no-missing-file': ['warn', {strict: true}]}
  const {run, path} = project({
    'tidymark.config.json': {flavor: 'jekyll', site: {root: 'docs'}, lint},
    '_config.yml': 'source: docs',
    'docs/b/c/t.html': '---\npermalink: /team/\n---\n',
    'docs/a.md': '[a](/team/)\n'
  })
  expect(run('--check', '--cache', '.').status).toBe(0)
  rmSync(path('docs/b/c/t.html'))
  expect(run('--check', '--cache', '.').status).toBe(1)
})
