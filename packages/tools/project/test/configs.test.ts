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
