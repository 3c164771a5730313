import {symlinkSync} from 'node:fs'
import {posix} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith} from '../../../../test/support/folders.ts'
import {fileSystem} from '../src/absent.ts'
import {decodeText} from '../src/decode-text.ts'
import {glob} from '../src/glob.ts'
import {isUnder, normalizePath, relativePath} from '../src/index.ts'
import {configMatcher} from '../src/patterns.ts'
import {confine, findRoot} from '../src/root.ts'

const paths = ['/', '/a', '/a/b', '/ab/c', '/a/./b//c/', '/a/b/../../d']

test.each(paths)('%s is normalized and related to others as in Node', (path) => {
  expect(normalizePath(path)).toBe(posix.resolve(path))
  for (const folder of paths.map(normalizePath)) {
    const way = posix.relative(folder, path)
    expect(relativePath(folder, normalizePath(path))).toBe(way)

    expect(isUnder(normalizePath(path), folder)).toBe(!way.startsWith('..'))
  }
})

test("a config's pattern has braces, a leading ./ and exceptions", () => {
  const matches = configMatcher(['./docs/*.{md,mdx}', '!docs/keep.md'])
  expect(['docs/a.mdx', 'docs/keep.md', 'x/docs/a.md'].map(matches)).toEqual([
    true,
    false,
    undefined
  ])
})

test('the root is the nearest folder with a config, and no link leads out of it', () => {
  const {path} = folderWith({'site/tidymark.config.json': {}, 'site/a/b.csv': '', 'secret.csv': ''})
  symlinkSync(path('secret.csv'), path('site/a/link.csv'))
  expect(findRoot(path('site/a'))).toBe(path('site'))
  expect(confine(path('site/a/b.csv'), path('site'))).toBe(path('site/a/b.csv'))
  expect(() => confine(path('site/a/link.csv'), path('site'))).toThrow('outside the project root')
})

test('a glob takes symbolic links only on request, and enters none', () => {
  const {path} = folderWith({'docs/a.md': '', 'other/b.md': ''})
  symlinkSync(path('other/b.md'), path('docs/link.md'))
  symlinkSync(path('other'), path('docs/folder'))
  const matches = (options) => glob('**/*.md', path('docs'), options).paths.sort()
  expect(matches({})).toEqual(['a.md'])
  expect(matches({takesLinks: true})).toEqual(['a.md', 'link.md'])
})

test('bytes are read as Unicode, or else as Windows-1252 with a note', () => {
  expect(decodeText(Buffer.from('\uFEFFé€', 'utf16le'))).toEqual({text: 'é€'})
  expect(decodeText(Buffer.from([0xe9, 0x80]))).toEqual({
    text: 'é€',
    note: expect.stringContaining('Windows-1252')
  })
})

test('outside Node, reading a file says what to give instead', () => {
  expect(() => fileSystem.find({src: 'a.csv'})).toThrow('`readFile`')
})
