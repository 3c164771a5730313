import {rmSync} from 'node:fs'
import {expect, onTestFinished, test} from 'vitest'
import {example} from '../support/example.ts'
import {badData, contentOf, expectedContent, textsOf} from '../support/page.ts'

const {run, sh, read, write, path} = example('astro')

function add(name, content) {
  write(name, content)
  onTestFinished(() => rmSync(path(name)))
}

function addCollection(entry) {
  add('src/notes/a.md', entry)
  add(
    'src/content.config.js',
    `import {glob} from 'astro/loaders'
    export const collections = {notes: {type: 'content_layer', loader: glob({pattern: '*.md', base: 'src/notes'})}}`
  )
  add(
    'src/pages/note.astro',
    `---\nimport {getEntry, render} from 'astro:content'\nconst {Content} = await render(await getEntry('notes', 'a'))\n---\n<Content />`
  )
}

test('Markdown and MDX pages get their tables and their order', () => {
  sh('npm', 'run', 'build')
  expect(contentOf(read('dist/markdown/index.html'))).toEqual(expectedContent)
  expect(contentOf(read('dist/mdx/index.html'))).toEqual(expectedContent)
})

test('so does an entry of a collection, whose first rule is no front matter', () => {
  addCollection(read('src/pages/markdown.md').replace('# Markdown', '---\n\nIntro\n\n---\n\n# A'))
  sh('npm', 'run', 'build')
  expect(contentOf(read('dist/note/index.html'))).toEqual(expectedContent)
  expect(textsOf(read('dist/note/index.html'), 'p')).toContain('Intro')
})

test.each(['bad.md', 'bad.mdx'])('bad data in %s fails the build with file and line', (name) => {
  add(`src/pages/${name}`, badData)
  const {status, output} = run('npm', 'run', 'build')
  expect(status).not.toBe(0)
  expect(output).toContain(`${name}:9:7`)
  expect(output).toContain('Unexpected `}` in JSON')
})

test('Astro only logs an error in a Markdown collection, so the docs run --check first', () => {
  addCollection(badData)
  expect(run('npm', 'run', 'build')).toMatchObject({
    status: 0,
    output: expect.stringContaining('Error rendering a.md')
  })
  expect(run('npx', 'tidymark', '--check', 'src/notes')).toMatchObject({
    status: 1,
    output: expect.stringContaining('a.md:9:7')
  })
})
