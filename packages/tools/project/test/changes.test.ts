import {spawnSync} from 'node:child_process'
import fs, {readdirSync} from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, onTestFinished, test, vi} from 'vitest'
import {folderWith, root} from '../../../../test/support/folders.ts'
import {Changes} from '../src/changes/changes.ts'
import {Project} from '../src/project.ts'

test('after a move that fails, the new page is gone, and the moved page is back with its old text', async () => {
  const {folder, path, read} = folderWith({'a.md': 'A\n', 'b.md': 'B\n', 'taken.md': 'Taken\n'})
  const project = new Project({cwd: folder})
  const files = [
    {path: path('a.md'), before: project.read(path('a.md')), after: 'Edited\n'},
    {path: path('new.md'), before: undefined, after: 'New\n'}
  ]
  const moves = [
    {from: path('a.md'), to: path('free.md')},
    {from: path('b.md'), to: path('taken.md')}
  ]
  await expect(new Changes(project, files, [], moves).write()).rejects.toThrow(
    'taken.md: it exists. No file was changed.'
  )
  expect(readdirSync(folder).map((name) => [name, read(name)])).toEqual([
    ['a.md', 'A\n'],
    ['b.md', 'B\n'],
    ['taken.md', 'Taken\n']
  ])
})

test.each([
  ['can be undone', (nth) => nth === 2, /^a\.md: broken\. No file was changed\.$/, ['AB', '']],
  [
    'cannot',
    (nth) => nth >= 2,
    /b\.md has its new text, and \.tidymark-\w+\.tmp the old/,
    ['', 'AB', 'B']
  ]
])('no text is lost after a rename that fails, and %s', async (_, fails, reason, texts) => {
  const {folder, path, read} = folderWith({'a.md': 'AB', 'b.md': ''})
  const project = new Project({cwd: folder})
  const {renameSync} = fs
  let count = 0
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (fails(++count)) throw new Error('broken')
    renameSync(from, to)
  })
  syncBuiltinESMExports()
  onTestFinished(() => {
    spy.mockRestore()
    syncBuiltinESMExports()
  })
  const files = [
    {path: path('a.md'), before: project.read(path('a.md')), after: 'A'},
    {path: path('b.md'), before: project.read(path('b.md')), after: 'B', receives: true}
  ]
  await expect(new Changes(project, files, []).write()).rejects.toThrow(reason)
  expect(readdirSync(folder).map(read)).toEqual(texts)
})

test.skipIf(process.platform === 'win32')(
  "a signal during a write is left to the program's own listener",
  () => {
    const {folder, read} = folderWith({'tidymark.config.json': {}, 'a.md': '* a\n'})
    const script = `import {openProject} from '${pathToFileURL(join(root, 'dist/api.js'))}'
      process.once('SIGINT', () => console.log('heard'))
      await (await (await openProject('.')).format()).write()
      console.log(process.listenerCount('SIGTERM'))`
    const preload = join(root, 'test/support/stop-at-step.cjs')
    const {status, stdout} = spawnSync(
      process.execPath,
      ['--require', preload, '--input-type=module', '--eval', script],
      {cwd: folder, env: {...process.env, FAULT: 'SIGINT', FAULT_STEP: '1'}, encoding: 'utf8'}
    )
    expect([status, stdout, read('a.md')]).toEqual([0, 'heard\n0\n', '- a\n'])
  }
)
