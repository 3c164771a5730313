import {expect, test} from 'vitest'
import {pageWithData, riskyValues, wrongRows} from '../support/engine-data.ts'
import {example} from '../support/example.ts'
import {badData, contentOf, expectedContent, textsOf} from '../support/page.ts'

const {run, sh, read, write} = example('docusaurus')

test('each spelling works, and the sidebar of headings follows the new order', () => {
  const page = read('docs/markdown.md').replace('slug: /', 'description: Plans')
  write('docs/plain.md', page.replace('---', '---\nmdx: {format: md}'))
  write(
    'docs/colons.mdx',
    page.replace(/<!-- ([a-z-]+) ?(.*) -->/g, (_, name, options) => `::${name}{${options}}`)
  )
  sh('npm', 'run', 'build')
  for (const name of ['.', 'mdx', 'plain', 'colons']) {
    const html = read(`build/${name}/index.html`)
    expect(contentOf(html), name).toEqual(expectedContent)
    expect(textsOf(html, 'a', 'table-of-contents__link'), name).toEqual(expectedContent.headings)
  }
})

test('a table that the command wrote shows its data as text', () => {
  write('docs/written.md', pageWithData(riskyValues))
  sh('npx', 'tidymark', '--write', '--flavor', 'docusaurus', 'docs/written.md')
  sh('npm', 'run', 'build')
  expect(wrongRows(read('build/written/index.html'), riskyValues)).toEqual([])
})

test('a changed CSV gets past the cache of the last build', () => {
  write('data/parts.csv', read('data/parts.csv').replace('Nut', 'Rivet'))
  sh('npm', 'run', 'build')
  expect(textsOf(read('build/index.html'), 'td')).toContain('Rivet')
})

test('bad data fails the build with file and line', () => {
  write('docs/bad.md', badData)
  const {status, output} = run('npm', 'run', 'build')
  expect(status).not.toBe(0)
  expect(output).toMatch(/bad\.md[\s\S]*Unexpected `}` in JSON[\s\S]*"line": 9/)
})
