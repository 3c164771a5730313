import {resolve} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith} from '../../../../test/support/folders.ts'
import watchLoader from '../src/watch.ts'

test('for a glob in `src`, the bundler gets each file, and the folder where new ones may come', () => {
  const text = '<!-- data-table src=data/* -->\n<!-- /data-table -->\n'
  const {path} = folderWith({
    '.git/HEAD': '',
    'a.md': text,
    'data/a.json': {},
    'data/b.yaml': '',
    'data/LICENSE': ''
  })
  const [files, folders, results] = [[], [], []]
  const context = {
    resourcePath: path('a.md'),
    getOptions: () => ({}),
    addDependency: (file) => files.push(file),
    addContextDependency: (folder) => folders.push(resolve(folder)),
    callback: (error, content) => results.push(error, content)
  }
  watchLoader.call(context, text)
  expect(files).toEqual([path('data/a.json'), path('data/b.yaml')])
  expect([folders, results]).toEqual([[path('data')], [null, text]])
})
