import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {
  chmodSync,
  chownSync,
  existsSync,
  openSync,
  readdirSync,
  statSync,
  symlinkSync
} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {cli, project, tidymark} from '../support/built-command.ts'

const messy = '* a\n'
const tidy = '- a\n'
const leftovers = (folder) =>
  readdirSync(folder, {recursive: true}).filter((name) => name.endsWith('.tmp'))
/** A config whose plugin runs `code` on a.md. */
const onFirst = (code) => ({
  'a.md': messy,
  'z.md': messy,
  'tidymark.config.mjs': `import * as fs from 'node:fs'
    export default {plugins: [() => (_, file) => { if (file.basename === 'a.md') { ${code} } }]}`
})
const shell = (cwd, script) =>
  spawnSync('bash', ['-c', script, '-', process.execPath, cli], {cwd, encoding: 'utf8'})

/** Run the command while a folder is closed, also to root. */
function withClosed(cwd, folder, args) {
  const asUser =
    process.getuid() === 0 ? 'setpriv --bounding-set=-dac_override,-dac_read_search' : ''
  return shell(cwd, `chmod 0 ${folder}; ${asUser} "$@" ${args}; s=$?; chmod 755 ${folder}; exit $s`)
}

function expectOneFailure({status, stderr}, {folder, read}, name, cause) {
  expect(stderr).toMatch(new RegExp(`^${name}:1:1 .*${cause}`, 'm'))
  expect(stderr).not.toMatch(/^\s+at /m)
  expect([status, read('z.md'), leftovers(folder)]).toEqual([2, tidy, []])
}

describe('a signal in the middle of a write', () => {
  // The second file gets half of its content, and then the signal comes.
  const interrupt = (signal) => `const fs = require('node:fs')
    const {writeFileSync} = fs
    let count = 0
    fs.writeFileSync = (path, content, options) => {
      if (++count !== 2) return writeFileSync(path, content, options)
      writeFileSync(path, content.subarray(0, 2), options)
      process.kill(process.pid, '${signal}')
      writeFileSync(path, content)
    }`

  function writeUntil(signal) {
    const names = Array.from({length: 400}, (_, index) => `${100 + index}.md`)
    const files = project({
      ...Object.fromEntries(names.map((name) => [name, messy])),
      'hook.cjs': interrupt(signal)
    })
    const result = spawnSync(process.execPath, ['-r', './hook.cjs', cli, '--write', '.'], {
      cwd: files.folder,
      encoding: 'utf8'
    })
    return {...files, names, result}
  }

  test.each([
    ['SIGKILL', null, 1],
    ['SIGINT', 130, 0],
    ['SIGTERM', 143, 0],
    ['SIGHUP', 129, 0]
  ])('%s leaves every file whole', (signal, status, temporaries) => {
    const {folder, read, names, result} = writeUntil(signal)
    expect([result.status, leftovers(folder).length]).toEqual([status, temporaries])
    expect(new Set(names.map(read))).toEqual(new Set([messy, tidy]))
  })

  test('Ctrl-C lists the files that changed, and names the first that is not done', () => {
    const {read, names, result} = writeUntil('SIGINT')
    const done = names.filter((name) => read(name) === tidy)
    expect(result.stdout.match(/^\S+(?= {2}changed)/gm)).toEqual(done)
    expect(result.stderr).toBe(
      `tidymark: Stopped before ${names[done.length]}, with ${done.length} of 400 files done. Run again for the rest.\n`
    )
  })
})

test('a rename that fails for a moment, as under a virus scanner, is tried again', () => {
  const {folder, read} = project({
    'a.md': messy,
    'hook.cjs': `const fs = require('node:fs')
      const {renameSync} = fs
      let count = 0
      fs.renameSync = (...paths) => {
        if (++count < 4) throw Object.assign(new Error('busy'), {code: 'EPERM'})
        renameSync(...paths)
      }`
  })
  const {status} = spawnSync(process.execPath, ['-r', './hook.cjs', cli, '-w', 'a.md'], {
    cwd: folder
  })
  expect([status, read('a.md'), leftovers(folder)]).toEqual([0, tidy, []])
})

test.skipIf(process.getuid?.() !== 0)('another member of the group keeps the group', () => {
  const {folder, read, path} = project({
    'a.md': messy,
    // Not before the work starts, since the checkout may be closed to other users.
    'tidymark.config.mjs': `export default {plugins: [() => () => {
      process.setgroups([4001]); process.setgid(4002); process.setuid(4002) }]}`
  })
  chmodSync(folder, 0o777)
  chownSync(path('a.md'), 4000, 4001)
  chmodSync(path('a.md'), 0o664)
  expect(tidymark(['--write', 'a.md'], {cwd: folder}).status).toBe(0)
  const {uid, gid, mode} = statSync(path('a.md'))
  expect([read('a.md'), uid, gid, mode & 0o777]).toEqual([tidy, 4002, 4001, 0o664])
})

describe('with no room left', () => {
  const long = {'a.md': `# A\n\n${messy.repeat(5000)}`, 'a.csv': `a\n${'1\n'.repeat(5000)}`}

  test.each([
    'a.md',
    '--build a.md',
    '--diff a.md',
    '--check --format json a.md',
    'table a.csv',
    'section get a.md A',
    '--textconv a.md'
  ])('`tidymark %s > out` fails', (args) => {
    const {status, stderr} = shell(project(long).folder, `ulimit -f 8; "$@" ${args} > out`)
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('Cannot write the output: file too large')
    ])
  })

  test.each(['--init', '--update-baseline .', 'section move a.md A --to-file b.md --write'])(
    '`tidymark %s` leaves no file behind',
    (args) => {
      const {folder} = project({'a.md': `# T\n\n## A\n\n${messy}`})
      const {status} = shell(folder, `ulimit -f 0; "$@" ${args}`)
      expect([status, readdirSync(folder)]).toEqual([2, ['a.md']])
    }
  )
})

test.each(['.', "'**/*.md'"])(
  'an unreadable folder that Git does not track fails %s, unless it is ignored',
  (name) => {
    const files = project({
      'new/deep/a.md': tidy,
      'out/a.md': tidy,
      'z.md': tidy,
      '.gitignore': 'out\n'
    })
    shell(files.folder, 'git init -q')
    const check = (closed) => withClosed(files.folder, closed, name)
    expect(check('out').status).toBe(0)
    expectOneFailure(check('new/deep'), files, 'new/deep', 'permission denied')
  }
)

test.each([
  ['--write i.md', 1],
  ["table 'adr/**/*.md'", 2],
  ['--init', 2]
])('an unreadable folder stops `tidymark %s`', (args, status) => {
  const page = '<!-- data-table src=adr/**/*.md -->\n<!-- /data-table -->\n'
  const {folder, read} = project({'i.md': page, 'adr/1.md': tidy, 'adr/old/2.md': tidy})
  const result = withClosed(folder, 'adr/old', args)
  expect([result.status, read('i.md'), readdirSync(folder)]).toEqual([
    status,
    page,
    ['adr', 'i.md']
  ])
  expect(result.stdout + result.stderr).toContain('adr/old')
})

test('a lock on the baseline that was left behind is named, and the baseline stays', () => {
  const {run, path} = project({'a.md': messy, 'tidymark.baseline.json.lock/x': ''})
  expect(run('--update-baseline', '.')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('tidymark.baseline.json.lock')
  })
  expect(existsSync(path('tidymark.baseline.json'))).toBe(false)
})

describe('one file fails, and the others are done', () => {
  test('no room for the new content', () => {
    const long = messy.repeat(2000)
    const files = project({'a.md': long, 'z.md': messy})
    expectOneFailure(
      shell(files.folder, 'ulimit -f 2; "$@" --write .'),
      files,
      'a.md',
      'file too large'
    )
    expect(files.read('a.md')).toBe(long)
  })

  test.each([
    ['file', 'a/a.md', 0o444],
    ['folder', 'a', 0o555]
  ])('a read-only %s', (_, name, mode) => {
    const files = project({'a/a.md': messy, 'z.md': messy})
    chmodSync(files.path(name), mode)
    const asUser = process.getuid() === 0 ? 'setpriv --bounding-set=-dac_override' : ''
    const result = shell(files.folder, `${asUser} "$@" --write .`)
    chmodSync(files.path(name), 0o755)
    expectOneFailure(result, files, 'a/a.md', 'permission denied')
    expect(files.read('a/a.md')).toBe(messy)
  })

  test.each([
    ['before it is read', 'b.md'],
    ['before it is written', 'a.md']
  ])('a file that vanishes %s', (_, name) => {
    const files = project({...onFirst(`fs.rmSync('${name}')`), 'b.md': messy})
    expectOneFailure(files.run('--write', '.'), files, name, 'no such file')
    expect(existsSync(files.path(name))).toBe(false)
  })

  test('a loop of links is skipped in a search, and fails where it is named', () => {
    const files = project({'z.md': messy})
    symlinkSync('a.md', files.path('a.md'))
    symlinkSync('.', files.path('again'))
    expect(files.run('--check', '.')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^a\.md:1:1 .*dead-link/m)
    })
    expectOneFailure(files.run('--write', 'a.md', 'z.md'), files, 'a.md', 'too many symbolic links')
  })

  test.each([
    ['exits', 'process.exit(1)', 'its thread ended'],
    [
      'throws from a timer',
      'setTimeout(() => { throw new Error("late") }); return new Promise(() => {})',
      'late'
    ],
    ['runs out of memory', 'for (const all = []; ; ) all.push(Array(1e4).fill(0))', 'more memory']
  ])('a worker that %s', (_, code, cause) => {
    const others = Array.from({length: 20}, (_, index) => `${index % 2 ? 'b' : '0'}${index}.md`)
    const files = project({
      ...onFirst(code),
      ...Object.fromEntries(others.map((name) => [name, messy]))
    })
    const env = {...process.env, NODE_OPTIONS: '--max-old-space-size=200'}
    expectOneFailure(
      tidymark(['--write', '--jobs', '2', '.'], {cwd: files.folder, env}),
      files,
      'a.md',
      cause
    )
    expect([files.read('a.md'), ...new Set(others.map(files.read))]).toEqual([messy, tidy])
  })

  test('a binary file named .md', () => {
    const files = project({'a.md': Buffer.from('89504e470d0a1a0a0000000d', 'hex'), 'z.md': messy})
    expectOneFailure(files.run('--write', '.'), files, 'a.md', 'neither UTF-8 nor UTF-16')
  })
})

test('a plugin that never finishes is no success', () => {
  expect(project(onFirst('return new Promise(() => {})')).run('--write', '.')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('never finished')
  })
})

describe('the output', () => {
  test('a closed pipe stops no write', async () => {
    const {folder, read} = project({'a.md': messy, 'z.md': messy})
    const child = spawn(process.execPath, [cli, '--write', '.'], {cwd: folder})
    child.stdout.destroy()
    child.stderr.destroy()
    expect([(await once(child, 'exit'))[0], read('a.md'), read('z.md')]).toEqual([0, tidy, tidy])
  })

  test.skipIf(!existsSync('/dev/full'))('a full disk under it is an error', () => {
    const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe']
    expect(tidymark(['a.md'], {cwd: project({'a.md': messy}).folder, stdio})).toMatchObject({
      status: 2,
      stderr: 'tidymark: Cannot write the output: no space left on device.\n'
    })
  })
})

test('odd names and an empty file just work, named or found', () => {
  const names = ['a b.md', '[id].md', '(g)/{a,b}*?.md', '文档/ü 😀.md', '-x.md', '!#.MD', 'a\nb.md']
  for (const paths of [['.'], ['--', 'empty.md', ...names]]) {
    const {run, read} = project({
      ...Object.fromEntries(names.map((name) => [name, messy])),
      'empty.md': ''
    })
    expect(run('--write', ...paths).stdout).toContain('7 of 8 files changed')
    expect([...new Set(names.map(read)), read('empty.md')]).toEqual([tidy, ''])
  }
})

test('a pipe can be named as a file', () => {
  expect(shell(project().folder, '"$@" --cache <(echo "* a")').stdout).toBe(tidy)
})
