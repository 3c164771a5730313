import {rmSync, utimesSync} from 'node:fs'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'
import {Project} from '../src/project.ts'

test.each([
  ['tidymark.config.json', (flavor) => ({flavor})],
  ['tidymark.config.mjs', (flavor) => `export default {flavor: '${flavor}'}`]
])('%s is read once, and again after `forget`', async (name, content) => {
  const {path, write} = project({[name]: content('mkdocs'), 'a/b.md': ''})
  const {configs} = new Project()
  const flavor = async () => (await configs.find(path('a'))).options.flavor
  expect(await flavor()).toBe('mkdocs')
  write(name, content('jekyll'))
  utimesSync(path(name), 1, 1)
  expect(await flavor()).toBe('mkdocs')
  configs.forget()
  expect(await flavor()).toBe('jekyll')
  rmSync(path(name))
  configs.forget()
  expect(await flavor()).toBeUndefined()
})

test('a project in a subfolder names a bad config, and reads ignore files, from the working directory', async () => {
  const {
    folder: cwd,
    path,
    write
  } = project({'.gitignore': 'b.md', 'docs/a.md': '', 'docs/b.md': ''})
  const find = () => new Project({cwd, folder: path('docs')}).findFiles(['.'])
  expect((await find()).targets.map((target) => target.path)).toEqual([path('docs/a.md')])
  write('docs/tidymark.config.json', '{')
  await expect(find()).rejects.toThrow(/^docs\/tidymark.config.json:1:2: /)
})
