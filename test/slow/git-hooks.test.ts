// The two ways to tidy on commit: lint-staged, and the tool pre-commit.
import {spawnSync} from 'node:child_process'
import {rmSync, symlinkSync} from 'node:fs'
import {beforeAll, describe, expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {example} from '../support/example.ts'
import {freshClone} from '../support/fresh-clone.ts'
import {attempt, commit, sh as shIn} from '../support/shell.ts'

describe('lint-staged', () => {
  const {sh, read, write, path} = example('git-hook')
  const committed = (name) => sh('git', 'show', `HEAD:${name}`)
  function stage(name, content) {
    write(name, content)
    sh('git', '--literal-pathspecs', 'add', '--force', '--', name)
  }

  beforeAll(() => {
    sh('git', 'init')
    sh('git', 'config', 'user.name', 'test')
    sh('git', 'config', 'user.email', 'test@example.com')
    write('.gitignore', 'node_modules\nignored.md\n')
    sh('git', 'add', '.')
    sh('git', ...commit)
    sh('npm', 'run', 'hooks')
  })

  test('tidies the staged files, and no others', () => {
    const names = ['-my [1] 文.md', 'UPPER.MD']
    for (const name of names) stage(name, '* a\n')
    write('other.md', '* b\n')
    sh('git', ...commit)
    expect([...names.map(committed), read('other.md')]).toEqual(['- a\n', '- a\n', '* b\n'])
    rmSync(path('other.md'))
  })

  test('takes a file that was added by force, and passes over a dangling link', () => {
    stage('ignored.md', '* a\n')
    symlinkSync('nowhere.md', path('link.md'))
    sh('git', 'add', 'link.md')
    sh('git', ...commit)
    expect([committed('ignored.md'), committed('link.md')]).toEqual(['- a\n', 'nowhere.md'])
  })

  test('leaves a clean index after `git commit FILE`', () => {
    write('UPPER.MD', '* b\n')
    stage('later.txt', 'a\n')
    sh('git', ...commit, 'UPPER.MD')
    expect([committed('UPPER.MD'), sh('git', 'status', '--short')]).toEqual([
      '- b\n',
      'A  later.txt\n'
    ])
  })

  test('tidies the staged part of a file, and keeps the rest out of the commit', () => {
    const prose = '\n1\n\n2\n\n3\n'
    stage('part.md', `* a\n${prose}`)
    write('part.md', `* a\n${prose}later\n`)
    sh('git', ...commit)
    expect([committed('part.md'), read('part.md')]).toEqual([
      `- a\n${prose}`,
      `- a\n${prose}later\n`
    ])
  })

  test('makes a table from the staged data', () => {
    stage('a.csv', 'a\nstaged\n')
    write('a.csv', 'a\nunstaged\n')
    stage('table.md', '<!-- data-table src=a.csv -->\n<!-- /data-table -->\n')
    sh('git', ...commit)
    expect(committed('table.md')).toContain('| staged |')
    expect(read('a.csv')).toBe('a\nunstaged\n')
  })
})

test.skipIf(spawnSync('pre-commit', ['--version']).error)('pre-commit runs both hooks', () => {
  const repo = freshClone()
  const rev = shIn(repo, 'git', 'rev-parse', 'HEAD').trim()
  const hooks = [{id: 'tidymark'}, {id: 'tidymark-check'}]
  const {folder, read} = project({
    '.pre-commit-config.yaml': JSON.stringify({repos: [{repo, rev, hooks}]}),
    'a.MD': '* a\n'
  })
  shIn(folder, 'git', 'init')
  shIn(folder, 'git', 'add', '.')
  const home = `PRE_COMMIT_HOME=${project().folder}`
  const run = (id) => attempt(folder, 'env', home, 'pre-commit', 'run', id, '--all-files')
  expect(run('tidymark-check')).toMatchObject({
    status: 1,
    output: expect.stringContaining('bullet-style')
  })
  expect(run('tidymark')).toMatchObject({
    status: 1,
    output: expect.stringContaining('files were modified')
  })
  expect(read('a.MD')).toBe('- a\n')
  expect([run('tidymark').status, run('tidymark-check').status]).toEqual([0, 0])
})
