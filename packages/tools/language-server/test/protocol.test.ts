import {describe, expect, test} from 'vitest'
import {CancellationTokenSource, ErrorCodes, LSPErrorCodes} from 'vscode-languageserver/node'
import {openEditor} from '../../../../test/support/editor.ts'

const [typed, aligned] = ['|a‸|b|\n|-|-|\n', '| a   | b   |\n| --- | --- |\n']

test('a cancelled request is answered as such, and edits nothing', async () => {
  const {open, received, atOnce} = await openEditor()
  const page = open('a.md', typed)
  const source = new CancellationTokenSource()
  const answers = await atOnce(() => {
    const asked = [
      page.ask('formatting', {}, source.token),
      page.send('table.nextCell', {}, source.token)
    ]
    source.cancel()
    return asked
  })
  const {RequestCancelled} = LSPErrorCodes
  expect(answers.map(({reason}) => reason?.code)).toEqual([RequestCancelled, RequestCancelled])
  expect(received).toEqual([])
})

test('after `shutdown`, requests are refused', async () => {
  const {open, connection} = await openEditor()
  const page = open('a.md', typed)
  await connection.sendRequest('shutdown')
  for (const ask of [() => page.ask('formatting'), () => page.send('table.nextCell')])
    await expect(ask()).rejects.toMatchObject({code: ErrorCodes.InvalidRequest})
})

describe("the client's capabilities", () => {
  test('a client that has none gets flat symbols, plain text, commands, and the edit as the answer', async () => {
    const {open, received} = await openEditor({}, {}, {})
    expect(await open('a.md', '# A\n\n## B\n').ask('documentSymbol')).toMatchObject([
      {name: 'A', location: {}},
      {name: 'B', containerName: 'A'}
    ])
    const {contents} = await open('a.md', '<!-- format-table st‸yle=tight -->').ask('hover')
    expect(contents.kind).toBe('plaintext')
    const page = open('a.md', typed)
    const [fix] = await page.ask('codeAction')
    expect(fix).toMatchObject({title: 'Tidy this table', command: 'tidymark.applyFix'})
    const {edit} = await page.send('applyFix', fix.arguments[0])
    expect([page.after(edit.changes[page.uri]), received]).toEqual([aligned, []])
    await expect(open('a.md', `\n${typed}`).send('applyFix', fix.arguments[0])).rejects.toThrow(
      'has changed'
    )
  })

  test.each([{documentChanges: true}, {resourceOperations: ['rename']}])(
    'with %j an edit has its version, and the cursor is moved',
    async (workspaceEdit) => {
      const {open, received, connection} = await openEditor(
        {},
        {},
        {
          workspace: {applyEdit: true, workspaceEdit},
          window: {showDocument: {support: true}}
        }
      )
      const shown = []
      connection.onRequest('window/showDocument', ({selection}) => ({
        success: shown.push(selection) > 0
      }))
      const page = open('a.md', typed)
      const {selection} = await page.send('table.nextCell')
      expect(received[0].documentChanges[0].textDocument).toEqual({uri: page.uri, version: 1})
      expect([page.text(), shown]).toEqual([aligned, [selection]])
    }
  )
})

test('each language of Markdown is served, and so is a page that the editor takes for plain text', async () => {
  const {open} = await openEditor()
  for (const language of ['prompt', 'instructions', 'chatagent', 'skill', 'quarto', 'rmd', 'mdx'])
    await open(`untitled:${language}`, '* a\n', language).rules().toEqual(['bullet-style'])
  for (const name of ['a.mdx', 'a.qmd'])
    await open(name, '* a\n', 'plaintext').rules().toEqual(['bullet-style'])
  expect(await open('a.txt', '* a\n', 'plaintext').ask('formatting')).toBe(null)
})

describe('when the editor renames a file', () => {
  const files = {
    '.git/HEAD': '',
    'README.md': '[a](docs/a.md#use) ![p](docs/p.png)\n',
    'docs/a.md': '# Use\n\n[home](../README.md) ![p](p.png)\n',
    'docs/b.md': '',
    'docs/p.png': '',
    'nav.yml': '- docs/a.md\n'
  }
  const rename = ({connection, uriOf}, from, to) =>
    connection.sendRequest('workspace/willRenameFiles', {
      files: [{oldUri: uriOf(from), newUri: uriOf(to)}]
    })
  const textsAfter = ({applied, uriOf}, {changes}, texts) =>
    Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => {
        const name = Object.keys(texts).find((known) => uriOf(known) === uri)
        return [name, applied(texts[name], edits)]
      })
    )

  test("the baseline's entry follows in the same edit", async () => {
    const baseline = (name) =>
      `{\n  "version": 1,\n  "files": {\n    "${name}": {"bullet-style": 1}\n  }\n}\n`
    const texts = {'a.md': '* a\n', 'tidymark.baseline.json': baseline('a.md')}
    const editor = await openEditor(texts)
    expect(textsAfter(editor, await rename(editor, 'a.md', 'b.md'), texts)).toEqual({
      'tidymark.baseline.json': baseline('b.md')
    })
  })

  test('the links to it and in it follow, also in unsaved text, and the rest is named', async () => {
    const editor = await openEditor(files)
    const unsaved = 'Unsaved [a](./a.md)\n'
    editor.open('docs/b.md', unsaved)
    const edit = await rename(editor, 'docs/a.md', 'guide/deep/use.md')
    expect(textsAfter(editor, edit, {...files, 'docs/b.md': unsaved})).toEqual({
      'README.md': '[a](guide/deep/use.md#use) ![p](docs/p.png)\n',
      'docs/a.md': '# Use\n\n[home](../../README.md) ![p](../../docs/p.png)\n',
      'docs/b.md': 'Unsaved [a](../guide/deep/use.md)\n'
    })
    expect(editor.told).toEqual([expect.stringContaining('nav.yml:1')])
    expect(editor.read('docs/a.md')).toBe(files['docs/a.md'])
  })

  test('a folder is followed as `--move` follows it, and then an image in it', async () => {
    const editor = await openEditor(files)
    const texts = textsAfter(editor, await rename(editor, 'docs', 'guide'), files)
    expect((await editor.run('--move', 'docs', 'guide', '--write')).stderr).not.toContain('Cannot')
    expect(texts).toEqual({'README.md': editor.read('README.md')})
    const now = {'README.md': editor.read('README.md'), 'guide/a.md': editor.read('guide/a.md')}
    expect(textsAfter(editor, await rename(editor, 'guide/p.png', 'p.png'), now)).toEqual({
      'README.md': '[a](guide/a.md#use) ![p](p.png)\n',
      'guide/a.md': '# Use\n\n[home](../README.md) ![p](../p.png)\n'
    })
  })
})
