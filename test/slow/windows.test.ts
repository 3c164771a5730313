// Node's Windows build under Wine, which ignores letter case as Windows does.
import {spawnSync} from 'node:child_process'
import {closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {filesIn, root} from '../support/folders.ts'
import {hasMicromamba} from '../support/other-node.ts'
import {sh} from '../support/shell.ts'

const hasWine = !spawnSync('wine', ['--version']).error

describe.skipIf(!hasWine || !hasMicromamba)('on Windows', () => {
  const top = mkdtempSync(join(tmpdir(), 'tidymark-windows-'))
  const env = {...process.env, WINEPREFIX: join(top, 'wine'), WINEDEBUG: '-all'}

  beforeAll(() => {
    const channel = ['--override-channels', '--channel', 'conda-forge', '--platform', 'win-64']
    sh(
      top,
      'micromamba',
      'create',
      '--yes',
      '--prefix',
      join(top, 'node'),
      ...channel,
      '--no-deps',
      'nodejs=20'
    )
    filesIn(top).write('package.json', {})
    const tarball = sh(root, 'npm', 'pack', '--pack-destination', top).trim().split('\n').at(-1)
    sh(
      top,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--os=win32',
      '--cpu=x64',
      `./${tarball}`
    )
    spawnSync('wine', ['winecfg', '-v', 'win10'], {env, stdio: 'ignore'})
  })

  afterAll(() => {
    spawnSync('wineserver', ['--kill'], {env})
    rmSync(top, {recursive: true, force: true})
  })

  function onWindows(files) {
    const own = project(files)
    const run = (...args) => {
      // Under Wine, Node cannot use pipes as its standard streams.
      const log = join(top, 'output')
      const [input, output] = [openSync(join(top, 'package.json'), 'r'), openSync(log, 'w')]
      const command = ['node/node.exe', 'node_modules/tidymark/dist/cli.js'].map((name) =>
        join(top, name)
      )
      const {status} = spawnSync('wine', [command[0], `Z:${command[1]}`, ...args], {
        cwd: own.folder,
        env,
        stdio: [input, output, output]
      })
      for (const descriptor of [input, output]) closeSync(descriptor)
      return {status, output: readFileSync(log, 'utf8')}
    }
    return {...own, run}
  }

  test('check and write, with the config for the name on disk', () => {
    const {run, read} = onWindows({
      'tidymark.config.json': {ignore: ['/docs/old.md']},
      'docs/a.md': '* a\r\n\r\n|b|\r\n|-|\r\n',
      'docs/old.md': '* a\n'
    })
    expect(run('--check', 'DOCS')).toMatchObject({
      status: 1,
      output: expect.stringContaining('docs/a.md:1:1')
    })
    expect(run('--write', 'Docs', 'docs\\A.md').output).toContain('1 of 1 file changed')
    expect([read('docs/a.md'), read('docs/old.md')]).toEqual([
      '- a\r\n\r\n| b   |\r\n| --- |\r\n',
      '* a\n'
    ])
  })

  test('a build does not overwrite its sources', () => {
    const page = '# A\n\n## B\n\n<!-- omit-section -->\n'
    const {run, read} = onWindows({'docs/a.md': page})
    expect(run('--build', '--out-dir', 'Docs', 'docs')).toMatchObject({
      status: 2,
      output: expect.stringContaining('would overwrite the source')
    })
    expect(run('--build', '--out-dir', 'site', 'docs').status).toBe(0)
    expect([read('docs/a.md'), read('site/a.md')]).toEqual([page, '# A\n'])
  })

  test('a rename follows the links in other files', () => {
    const {run, read} = onWindows({
      'tidymark.config.json': {},
      'docs/a.md': '# Old\n\n[here](#old)\n',
      'b.md': '[there](docs/a.md#old)\n'
    })
    expect(run('section', 'rename', 'Docs\\A.md', 'Old', 'New', '--write').status).toBe(0)
    expect([read('docs/a.md'), read('b.md')]).toEqual([
      '# New\n\n[here](#new)\n',
      '[there](docs/a.md#new)\n'
    ])
  })

  test('the baseline has forward slashes, and holds in any letter case', () => {
    const {run, read} = onWindows({'tidymark.config.json': {}, 'docs/a.md': '# A\n\n### B\n'})
    expect(run('--update-baseline', 'DOCS').status).toBe(0)
    expect(JSON.parse(read('tidymark.baseline.json')).files).toEqual({
      'docs/a.md': {'no-skipped-heading': 1}
    })
    expect(run('--check', 'Docs').status).toBe(0)
  })

  test('the cache sees a change', () => {
    const {run, write, path} = onWindows({'a.md': '- a\n'})
    expect(run('--check', '--cache', '.').status).toBe(0)
    expect(readdirSync(path('.tidymark-cache'))).toContain('check')
    expect(run('--check', '--cache', '.').status).toBe(0)
    write('a.md', '* a\n')
    expect(run('--check', '--cache', '.').status).toBe(1)
  })
})
