// Edits that reach into several files of a project.
import {lstatSync, symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {folderWith} from '../../../../test/support/folders.ts'
import {openProject} from '../src/index.ts'

async function open(files) {
  const own = folderWith({'tidymark.config.json': {}, ...files})
  return {...own, project: await openProject(own.folder)}
}

const places = ({messages}) => messages.map(({path, line, ruleId}) => [path, line, ruleId])

describe('moveSection', () => {
  test('in the page, links in other files follow the ids that change', async () => {
    const {project, read} = await open({
      'a.md': '## A\n\n### Use\n\n## B\n\n### Use\n',
      'b.md': '[of A](a.md#use), [of B](a.md#use-1)\n'
    })
    await (await project.moveSection('a.md', 'B', {before: 'A'})).write()
    expect([read('a.md'), read('b.md')]).toEqual([
      '## B\n\n### Use\n\n## A\n\n### Use\n',
      '[of A](a.md#use-1), [of B](a.md#use)\n'
    ])
  })

  test('a move that cannot be made is refused', async () => {
    const {project} = await open({'a.md': '## A\n\n### X\n\n## B\n'})
    await expect(project.moveSection('a.md', 'X', {after: 'B'})).rejects.toThrow('different levels')
  })

  test('to another page, links follow the HTML anchors that go along, and no others', async () => {
    const {project, read} = await open({
      'a.md': '## A\n\n<a id="stays"></a>[go](#goes)\n\n## B\n\n<a id="goes"></a>[stay](#stays)\n',
      'b.md': '[stay](a.md#stays), [go](a.md#goes)\n'
    })
    await (await project.moveSection('a.md', 'B', {toFile: 'new.md'})).write()
    expect(['a.md', 'new.md', 'b.md'].map(read)).toEqual([
      '## A\n\n<a id="stays"></a>[go](new.md#goes)\n',
      '# B\n\n<a id="goes"></a>[stay](a.md#stays)\n',
      '[stay](a.md#stays), [go](new.md#goes)\n'
    ])
  })

  test('a link that an ignore comment keeps from following is named once, in the section or outside', async () => {
    const ignored = (link) => `<!-- tidymark-ignore -->\n\n${link}\n`
    const {project} = await open({
      'a.md': `## A\n\n${ignored('[b](#b)')}\n## B\n\n${ignored('[a](#a)')}`
    })
    expect(places(await project.moveSection('a.md', 'B', {toFile: 'new.md'}))).toEqual([
      ['a.md', 5, 'broken-link'],
      ['new.md', 5, 'broken-link']
    ])
  })
})

describe('renameSection', () => {
  test('names the place where the config has the old title', async () => {
    const {project} = await open({
      'tidymark.config.json': '{\n"reorderSections": {\n"order": ["Set up", "Use"]\n}\n}\n',
      'other.json': '["Set up"]\n',
      'a.md': '## Set up\n\n## Use\n'
    })
    expect(places(await project.renameSection('a.md', 'Set up', 'Install'))).toEqual([
      ['tidymark.config.json', 3, 'left-behind']
    ])
  })

  test('goes on past a .github without Markdown', async () => {
    const {project} = await open({'.github/ci.yml': '', 'a.md': '## A\n', 'b.md': '[a](a.md#a)\n'})
    expect((await project.renameSection('a.md', 'A', 'B')).files).toEqual(['a.md', 'b.md'])
  })

  test.skipIf(process.platform === 'win32')(
    'edits a page once, although the search finds it under a symbolic link',
    async () => {
      const {project, path, read} = await open({
        '.notes/b.md': '## A\n\n[a](#a) [b](/.notes/b.md#a)\n'
      })
      symlinkSync('.notes/b.md', path('a.md'))
      await (await project.renameSection('.notes/b.md', 'A', 'B')).write()
      expect([read('.notes/b.md'), lstatSync(path('a.md')).isSymbolicLink()]).toEqual([
        '## B\n\n[a](#b) [b](/.notes/b.md#b)\n',
        true
      ])
    }
  )
})

describe('a write that fails halfway changes no file', () => {
  test('the links are put back if the new name has been taken', async () => {
    const {project, read, write} = await open({'a.md': '[b](b.md)\n', 'b.md': '# B\n'})
    const changes = await project.move('b.md', 'c.md')
    write('c.md', 'Theirs\n')
    await expect(changes.write()).rejects.toThrow('c.md: it exists. No file was changed.')
    expect(['a.md', 'b.md', 'c.md'].map(read)).toEqual(['[b](b.md)\n', '# B\n', 'Theirs\n'])
  })

  test('a section stays in its page if the new page has been made meanwhile', async () => {
    const text = '## A\n\n## B\n'
    const {project, read, write} = await open({'a.md': text})
    const changes = await project.moveSection('a.md', 'B', {toFile: 'new.md'})
    write('new.md', 'Theirs\n')
    await expect(changes.write()).rejects.toThrow('No file was changed.')
    expect(['a.md', 'new.md'].map(read)).toEqual([text, 'Theirs\n'])
  })
})
