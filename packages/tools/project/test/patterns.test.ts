import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {Project} from '../src/index.ts'

const names = ['a.md', 'b.mdx', 'c.markdown', 'docs/d.md', 'docs/old/e.md']

test.each([
  [['*.{md,mdx}'], ['a.md', 'b.mdx', 'docs/d.md', 'docs/old/e.md']],
  [['docs/{old,new}'], ['docs/old/e.md']],
  [['/*.md'], ['a.md']],
  [
    ['*.md', '!d.md'],
    ['a.md', 'docs/old/e.md']
  ]
])('%j names the same files in `ignore` and in `overrides`', async (patterns, named) => {
  const {folder} = project(Object.fromEntries(names.map((name) => [name, ''])))
  const filesWith = async (config, isWanted = (_) => true) => {
    const opened = new Project({folder, config})
    const {targets} = await opened.findFiles(['.'])
    return targets.filter(isWanted).map(({path}) => opened.nameOf(path))
  }
  expect(await filesWith({ignore: patterns})).toEqual(names.filter((name) => !named.includes(name)))
  const overrides = [{files: patterns, alignTables: false}]
  expect(await filesWith({overrides}, ({config}) => config.options.alignTables === false)).toEqual(
    named
  )
})
