import {readdirSync} from 'node:fs'
import {expect, test} from 'vitest'
import {folderWith} from '../../../../test/support/folders.ts'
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
