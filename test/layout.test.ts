// The list at the top of docs/architecture.md is the layout, and these tests hold the packages to it.
import {existsSync, readdirSync} from 'node:fs'
import {posix} from 'node:path'
import {expect, test} from 'vitest'
import {filesIn, root} from './support/folders.ts'

const {path, read} = filesIn(root)
const [, list] = /```text\n(.*?)```/s.exec(read('docs/architecture.md'))
/** The folders of the packages, from the top down. */
const packages = list.split('\n\n').flatMap((floor) => {
  const [heading, ...lines] = floor.split('\n')
  return lines
    .join(' ')
    .match(/\S+/g)
    .map((name) => `packages/${heading.split(' ')[0]}/${name}`)
})

/** What a source file imports from further up the list, or from behind another package's entries. */
function wrongImports(file, code) {
  const home = packages.find((folder) => file.startsWith(`${folder}/`))
  const below = packages.slice(packages.indexOf(home) + 1).map((folder) => posix.basename(folder))
  const imports = code.matchAll(/(?:\bfrom |\bimport[ (]|\brequire\()'([^']+)'/g)
  return Array.from(imports, ([, name]) => name).filter((name) =>
    name.startsWith('.')
      ? !posix.join(file, '..', name).startsWith(`${home}/`)
      : name.startsWith('@tidymark/') && !below.includes(name.split('/')[1])
  )
}

test('the list has every package, on its floor', () => {
  const onDisk = readdirSync(path('packages')).flatMap((floor) =>
    readdirSync(path(`packages/${floor}`)).map((name) => `packages/${floor}/${name}`)
  )
  expect(onDisk.toSorted()).toEqual(packages.toSorted())
})

test.each(packages)('the imports of %s point down the list', (folder) => {
  const files = readdirSync(path(`${folder}/src`), {recursive: true})
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `${folder}/src/${name.replaceAll('\\', '/')}`)
  expect(files).not.toEqual([])
  expect(
    files.flatMap((file) => wrongImports(file, read(file)).map((name) => `${file}: ${name}`))
  ).toEqual([])
})

test.each([
  ["import {check} from '@tidymark/engine'", ['@tidymark/engine']],
  ["import type {Data} from '@tidymark/table/model'", ['@tidymark/table/model']],
  ["await import('@tidymark/sections')", ['@tidymark/sections']],
  ["export * from '../../files/src/paths.ts'", ['../../files/src/paths.ts']],
  ["import {nameOf} from '@tidymark/files'\nimport './link.ts'", []]
])('in links, the check sees %j', (code, wrong) => {
  expect(wrongImports('packages/core/links/src/a.ts', code)).toEqual(wrong)
})

test.each(packages)('%s has a README and tests', (folder) => {
  expect(read(`${folder}/README.md`)).toMatch(`# ${posix.basename(folder)}\n`)
  expect(readdirSync(path(`${folder}/test`)).join()).toContain('.test.ts')
})

test.each(['docs/architecture.md', 'CONTRIBUTING.md'])('the paths in %s exist', (page) => {
  const named = read(page).matchAll(/`(?:packages\/)?((?:tools|plugins|core)\/[a-z./-]+)`/g)
  const paths = Array.from(named, ([, name]) => `packages/${name}`)
  expect(paths).not.toEqual([])
  expect(paths.filter((name) => !existsSync(path(name)))).toEqual([])
})
