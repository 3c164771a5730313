import {rmSync} from 'node:fs'
import {describe, expect, onTestFinished, test} from 'vitest'
import {example} from '../support/example.ts'
import {hasMicromamba} from '../support/other-node.ts'
import {badData, contentOf, expectedContent, textsOf} from '../support/page.ts'

describe.skipIf(!hasMicromamba)('Astro', () => {
  const {run, sh, read, write, path} = example('astro', {node: '24'})

  function add(name, content) {
    write(name, content)
    onTestFinished(() => rmSync(path(name)))
  }

  function edit(name, change) {
    const before = read(name)
    write(name, change(before))
    onTestFinished(() => write(name, before))
  }

  function addCollection(entry) {
    add('src/notes/a.md', entry)
    add(
      'src/content.config.js',
      `import {defineCollection} from 'astro:content'
      import {glob} from 'astro/loaders'
      const loader = glob({pattern: '*.md', base: 'src/notes', deferRender: true})
      export const collections = {notes: defineCollection({loader})}`
    )
    add(
      'src/pages/note.astro',
      `---\nimport {getEntry, render} from 'astro:content'\nconst {Content} = await render(await getEntry('notes', 'a'))\n---\n<Content />`
    )
  }

  test('pages and entries get their tables and their order, and follow a changed CSV', () => {
    // The entry's first rule is no front matter.
    addCollection(read('src/pages/markdown.md').replace('# Markdown', '---\n\nIntro\n\n---\n\n# A'))
    const pages = () => ['markdown', 'mdx', 'note'].map((name) => read(`dist/${name}/index.html`))
    sh('npm', 'run', 'build')
    for (const page of pages()) expect(contentOf(page)).toEqual(expectedContent)
    expect(textsOf(read('dist/note/index.html'), 'p')).toContain('Intro')
    edit('src/data/parts.csv', (text) => text.replace('Nut', 'Rivet'))
    sh('npm', 'run', 'build')
    for (const page of pages()) expect(textsOf(page, 'td')).toContain('Rivet')
  })

  test.each(['bad.md', 'bad.mdx'])('bad data in %s fails the build with file and line', (name) => {
    add(`src/pages/${name}`, badData)
    const {status, output} = run('npm', 'run', 'build')
    expect(status).not.toBe(0)
    expect(output).toContain(`${name}:9:7`)
    expect(output).toContain('Unexpected `}` in JSON')
  })

  test('so does bad data in an entry of a collection', () => {
    addCollection(badData)
    const {status, output} = run('npm', 'run', 'build')
    expect(status).not.toBe(0)
    expect(output).toMatch(/a\.md[\s\S]*Unexpected `}` in JSON|Unexpected `}` in JSON[\s\S]*a\.md/)
  })

  const withSatteri = ['npm', 'run', 'build', '--', '--config', 'astro.satteri.config.js']

  test('so does the default processor, with tidymark/satteri', () => {
    addCollection(read('src/pages/markdown.md'))
    sh(...withSatteri)
    for (const name of ['markdown', 'mdx', 'note'])
      expect(contentOf(read(`dist/${name}/index.html`)), name).toEqual(expectedContent)
  })

  test.each(['bad.md', 'bad.mdx'])('there too, bad data in %s fails with file and line', (name) => {
    add(`src/pages/${name}`, badData)
    const {status, output} = run(...withSatteri)
    expect(status).not.toBe(0)
    expect(output).toContain(`${name}:9:7: Unexpected \`}\` in JSON`)
  })
})
