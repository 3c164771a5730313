import {chmodSync, existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {project, tidymark} from '../../../../test/support/command.ts'
import {root} from '../../../../test/support/folders.ts'

const page = join(root, 'dist/playground.html')

test('the page is one file of under 1.5 MB, and no part of the command', () => {
  expect(readFileSync(page).length).toBeLessThan(1_500_000)
  expect(readFileSync(join(root, 'dist/command/command.cjs'), 'utf8')).not.toContain('cm-editor')
})

test('its path is printed, and given to the browser where there is one', async () => {
  const {folder, path, read} = project({browser: '#!/bin/sh\necho "$1" > opened'})
  chmodSync(path('browser'), 0o755)
  const run = (env) => tidymark(['playground'], {cwd: folder, env})
  expect(await run({BROWSER: 'none'})).toMatchObject({status: 0, stdout: `${page}\n`, stderr: ''})
  expect(await run({BROWSER: path('missing')})).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Open that file')
  })
  await run({BROWSER: path('browser')})
  await expect
    .poll(() => existsSync(path('opened')) && read('opened'), {timeout: 30_000})
    .toBe(`${page}\n`)
})

test('--out copies it, and overwrites only an earlier copy', async () => {
  const {run, read} = project({'index.html': 'mine'})
  for (const out of ['site/', 'site/playground.html'])
    expect((await run('playground', '--out', out)).status).toBe(0)
  expect(read('site/playground.html')).toBe(readFileSync(page, 'utf8'))
  expect([(await run('playground', '--out', 'index.html')).status, read('index.html')]).toEqual([
    2,
    'mine'
  ])
})

test('a folder named playground is still checked', async () => {
  const {run} = project({'playground/a.md': '* a\n'})
  expect(await run('playground')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('would change')
  })
  expect((await run('playground', '--out', 'a.html')).stdout).toBe('a.html\n')
})
