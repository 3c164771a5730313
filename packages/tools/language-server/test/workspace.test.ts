import {pathToFileURL} from 'node:url'
import {describe, expect, test} from 'vitest'
import {openEditor} from '../../../../test/support/editor.ts'

const rename = ({connection, uriOf}, ...pairs) =>
  connection.sendRequest('workspace/willRenameFiles', {
    files: pairs.map(([from, to]) => ({oldUri: uriOf(from), newUri: uriOf(to)}))
  })
const editedBy = ({uriOf}, edit) =>
  Object.keys(edit.changes).map((uri) => uri.slice(uriOf('.').length + 1))

describe('with several folders, of which none has a config or a repository', () => {
  const site = (name) => ({
    [`${name}/index.md`]: '[a](docs/a.md#a)\n',
    [`${name}/v.csv`]: 'v\n1\n',
    [`${name}/docs/a.md`]: '# A\n\n<!-- data-table src=/v.csv -->\n<!-- /data-table -->\n'
  })
  const files = {...site('one'), ...site('two')}
  const capabilities = {workspace: {workspaceFolders: true}}

  test('each is the root of its own files', async () => {
    const editor = await openEditor(files, {}, capabilities, ['one', 'two'])
    await editor.open('two/docs/a.md').rules().toEqual(['stale-table'])
    const edit = await editor.open('two/docs/a.md', '# ‸A\n').ask('rename', {newName: 'B'})
    expect(editedBy(editor, edit)).toEqual(['two/docs/a.md', 'two/index.md'])
    const moved = await rename(editor, ['one/docs/a.md', 'one/b.md'], ['two/docs/a.md', 'two/b.md'])
    expect(editedBy(editor, moved)).toEqual(['one/index.md', 'two/index.md'])
  })

  test('folders come and go', async () => {
    const editor = await openEditor(files, {}, capabilities, ['one'])
    const two = [{name: 'two', uri: pathToFileURL(editor.path('two')).href}]
    const change = (event) =>
      editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', {event})
    const page = editor.open('two/docs/a.md', files['two/docs/a.md'].replace('/v', '../v'))
    await page.rules().toEqual(['invalid-data'])
    await change({added: two, removed: []})
    await page.rules().toEqual(['stale-table'])
    await change({added: [], removed: two})
    await page.rules().toEqual(['invalid-data'])
  })
})

describe('the rename of a file that is none of ours', () => {
  const files = {
    'site/a.md': '[b](b.md) ![p](p.png)\n',
    'site/b.md': '',
    'site/p.png': '',
    'site/util.ts': '',
    'site/main.ts': "import './util.ts'\n",
    'loose/a.md': '[b](b.md)\n',
    'loose/b.md': ''
  }
  const open = (more = {}) => openEditor({...files, ...more}, {}, undefined, ['site'])

  test.each([
    ['in its folder', 'site/util.ts', 'site/tools.ts', {}],
    ['over another file', 'site/util.ts', 'site/main.ts', {}],
    ['out of the project', 'site/util.ts', 'util.ts', {}],
    ['before it is saved', 'site/new.ts', 'site/newer.ts', {}],
    ['outside the workspace', 'loose/b.md', 'loose/c.md', {}],
    ['beside a bad config', 'site/util.ts', 'site/tools.ts', {'site/tidymark.config.json': '{'}]
  ])('%s gets no edit and no message', async (_, from, to, more) => {
    const editor = await open(more)
    expect([await rename(editor, [from, to]), editor.told]).toEqual([null, []])
  })

  test('does not hold up the pages that move with it', async () => {
    const editor = await open()
    const edit = await rename(editor, ['site/util.ts', 'site/main.ts'], ['site/b.md', 'site/c.md'])
    expect(editedBy(editor, edit)).toEqual(['site/a.md'])
  })

  test('links that cannot follow are still reported', async () => {
    const editor = await open()
    expect(await rename(editor, ['site/p.png', 'p.png'])).toBeNull()
    expect(editor.told).toEqual([expect.stringMatching(/not changed.*outside the project/)])
    await expect(rename(editor, ['site/b.md', 'b.md'])).rejects.toThrow('outside the project')
  })
})
