import {relative, resolve} from 'node:path'
import {expect, test, vi} from 'vitest'
import {folderWith} from '../../../../test/support/folders.ts'
import watchLoader, {watchData} from '../src/watch.ts'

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

const region = (keys) => `<!-- data-table ${keys} -->\n<!-- /data-table -->\n`

/** The files that Vite is told of, for the first of these. */
function watchedFor(files) {
  const {path, folder} = folderWith({'.git/HEAD': '', ...files})
  const watched = []
  const addWatchFile = (file) => watched.push(relative(folder, file))
  watchData().transform.call({addWatchFile}, '', `${path(Object.keys(files)[0])}?query`)
  return watched
}

test.each([
  ['a.md', region('where="n>0" src=v.csv')],
  ['a.md', region('caption="src=x.csv" src="v.csv"')],
  ['a.md', `> <!-- data-table\n> src=v.csv -->\n> <!-- /data-table -->\n`],
  ['a.md', '{/* data-table src=v.csv */}\n{/* /data-table */}\n'],
  ['a.md', `<Tabs>\n\n    ${region('src=v.csv')}\n</Tabs>\n`],
  ['a.md', '::data-table{where="n>0" src=v.csv}\n<!-- /data-table -->\n'],
  ['a.mdx', `# A {.b}\n\n$a{b c}$\n\n:::note{.c}\n${region('src=v.csv')}:::\n`]
])('%s names its file in %j', (name, text) => {
  expect(watchedFor({[name]: text})).toEqual(['v.csv'])
})

test.each([
  `\`\`\`md\n${region('src=v.csv')}\`\`\`\n`,
  'Write `<!-- data-table src=v.csv -->`.\n',
  '    <!-- data-table src=v.csv -->\n',
  region('src=../v.csv')
])('no file is named for %j', (text) => {
  expect(watchedFor({'a.md': text})).toEqual([])
})

test("a page that gives a table brings its own data, and the config's flavor and root count", () => {
  const files = {
    'site/a.md': `!!! note\n\n    ${region('src=../b.md table=1').replace('\n', '\n    ')}`,
    'site/tidymark.config.json': {flavor: 'mkdocs', dataTables: {root: '..'}},
    'b.md': region('src=v.csv') + region('src=site/a.md table=1')
  }
  expect(watchedFor(files)).toEqual(['b.md', 'v.csv', 'site/a.md'])
})

test('webpack does not cache a page that cannot be parsed', () => {
  const {path} = folderWith({'a.mdx': `{a b}\n\n${region('src=v.csv')}`})
  const cacheable = vi.fn()
  watchLoader.call(
    {resourcePath: path('a.mdx'), getOptions: () => ({}), cacheable, callback() {}},
    ''
  )
  expect(cacheable.mock.calls).toEqual([[false]])
})

test('a region between a leading rule and the next counts', () => {
  expect(watchedFor({'a.md': `---\n\n${region('src=v.csv')}\n---\n`})).toEqual(['v.csv'])
})
