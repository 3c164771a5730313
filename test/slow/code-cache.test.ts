import {chmodSync, chownSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {project, tidymark} from '../support/built-command.ts'

// It logs whether the launcher has handed V8 a cache, and whether V8 has taken it.
const spy = `const vm = require('node:vm')
  vm.Script = class extends vm.Script {
    constructor(code, options) {
      super(code, options)
      if (options?.filename?.endsWith('command.cjs'))
        require('node:fs').appendFileSync('log', !options.cachedData ? 'none ' : this.cachedDataRejected ? 'refused ' : 'used ')
    }
  }`

function setUp() {
  const {folder, path, write, read} = project({'a.md': '* a\n', 'spy.cjs': spy, 'tmp/.keep': ''})
  const run = (args = ['a.md'], temporary = path('tmp')) => {
    write('log', '')
    const env = {...process.env, TMPDIR: temporary, NODE_OPTIONS: '--require ./spy.cjs'}
    const {stdout, stderr} = tidymark(args, {cwd: folder, env})
    if (args[0] === 'a.md') expect({stdout, stderr}).toEqual({stdout: '- a\n', stderr: ''})
    return read('log').trim()
  }
  const cacheFolder = path(`tmp/tidymark-code-${process.getuid?.()}`)
  return {
    run,
    path,
    write,
    cacheFolder,
    file: () => join(cacheFolder, readdirSync(cacheFolder).sort()[0])
  }
}

describe.skipIf(process.platform === 'win32')('the code cache', () => {
  test('is made on the first run, and again only for a new kind of work', () => {
    const {run, file} = setUp()
    expect(run()).toBe('none')
    const {ino} = statSync(file())
    expect([run(), statSync(file()).ino]).toEqual(['used', ino])
    run(['outline', 'a.md'])
    expect(statSync(file()).ino).not.toBe(ino)
  })

  test("is used by threads too, and outlives a run that changes V8's settings", () => {
    const {run, write} = setUp()
    for (const name of ['b.md', 'c.md']) write(name, 'word\n\n'.repeat(60_000))
    const runs = [1, 2, 3].map(() => run(['--jobs', '2', 'b.md', 'c.md']))
    expect(runs.slice(1)).toEqual(['used used used', 'used used used'])
  })

  const change = (edit) => (file) => writeFileSync(file, edit(readFileSync(file)))
  test.each([
    ['cut short', change((bytes) => bytes.subarray(0, -100))],
    ['damaged', change((bytes) => bytes.fill(7, 50_000, 50_100))],
    ['empty', change(() => '')],
    [
      "another Node's",
      change((bytes) =>
        Buffer.from(
          bytes.toString('latin1').replace(process.arch, 'x'.repeat(process.arch.length)),
          'latin1'
        )
      )
    ],
    ['writable by others', (file) => chmodSync(file, 0o666)],
    ...(process.getuid?.() === 0 ? [["another user's", (file) => chownSync(file, 1234, 1234)]] : [])
  ])('is made anew if it is %s', (_, spoil) => {
    const {run, file} = setUp()
    run()
    spoil(file())
    expect([run(), run()]).toEqual(['none', 'used'])
  })

  test('is not used in a folder that others can write, or where none can be made', () => {
    const {run, cacheFolder, path} = setUp()
    run()
    chmodSync(cacheFolder, 0o777)
    expect([run(), run()]).toEqual(['none', 'none'])
    expect([run(['a.md'], path('a.md')), run(['a.md'], path('a.md'))]).toEqual(['none', 'none'])
  })
})
