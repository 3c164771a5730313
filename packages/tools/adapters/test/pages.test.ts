import {execFileSync} from 'node:child_process'
import {utimesSync, writeFileSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import markdownIt from 'markdown-it'
import {markdownToHtml, mdxToJs} from 'satteri'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import forMarkdownIt from '../../../../dist/markdown-it.js'
import forSatteri from '../../../../dist/satteri.js'
import {project, tidymark} from '../../../../test/support/command.ts'
import {textsOf} from '../../../../test/support/page.ts'

const hosts = {
  satteri: (text, path, options = undefined) =>
    markdownToHtml(text, {
      mdastPlugins: [forSatteri(options)],
      fileURL: pathToFileURL(path),
      features: {smartPunctuation: true}
    }).html,
  'markdown-it': (text, path, options = undefined) =>
    markdownIt({html: true, typographer: true, linkify: true})
      .use(forMarkdownIt, options)
      .render(text, {path})
}
const values = ['--force', `"a" it's`, 'a...b', '(c) +- ,, ????', '/users/{id}', '<b>&amp;', 'a|b']
const csv = `v\n${values.map((value) => `"${value.replaceAll('"', '""')}"\n`).join('')}`
const region = '<!-- data-table src=v.csv caption="--x" -->\n<!-- /data-table -->\n'
const fence = '```csv\na\n1\n```\n'

test("Prettier's comment alone does not make a page ours", () => {
  const source = '<!-- prettier-ignore -->\n|a|\n|-|\n\n|b|\n|-|\n'
  expect(forSatteri()({source, sourceFormat: 'md', features: {}})).toBeUndefined()
})

describe.each(Object.entries(hosts))('%s', (_, render) => {
  test('data stays text under the typographer, also in a region that --write has filled', async () => {
    const {path, run} = project({'.git/HEAD': '', 'v.csv': csv, 'a.md': `"Prose"\n\n${region}`})
    for (const text of [`"Prose"\n\n${region}`, (await run('a.md')).stdout]) {
      const html = render(text, path('a.md'))
      expect(textsOf(html, 'td')).toEqual(values)
      expect(textsOf(html, 'p')).toEqual(['“Prose”', '--x'])
    }
  })

  test.each([
    ['tidymark.config.json', '{"dataTables": {"auto": ["csv"]}}'],
    [
      'tidymark.config.mjs',
      "export default {overrides: [{files: ['docs'], dataTables: {auto: ['csv']}}]}"
    ]
  ])('%s counts, also for a page with no directive', (name, config) => {
    const {path} = project({[name]: config})
    expect(render(fence, path('docs/a.md'))).toContain('<table>')
  })

  test('the option `config` names another config, and a change to it is seen', () => {
    const {path, write} = project({'c.json': {dataTables: {empty: 'old'}}})
    const cells = () =>
      textsOf(render('```csv table\na,b\nx,\n```', path('a.md'), {config: path('c.json')}), 'td')
    expect(cells()).toEqual(['x', 'old'])
    write('c.json', {dataTables: {empty: 'new'}})
    utimesSync(path('c.json'), 1, 1)
    expect(cells()).toEqual(['x', 'new'])
    expect(() => render('', path('a.md'), {dataTables: {}})).toThrow('expected only `config`')
  })

  test('an error has the line of the file, whose front matter the host has taken off', () => {
    const body = '---\n\n```json table\n[\n{"a": }]\n```\n\n---\n'
    const {path} = project({'a.md': `---\ntitle: A\n---\n${body}`})
    expect(() => render(body, path('a.md'))).toThrow(`${path('a.md')}:8:7: Unexpected \`}\``)
  })

  test('a misspelled directive gets a warning, and a merge conflict fails', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const {path} = project()
    render('# A\n\n<!-- omit-sections -->\n', path('a.md'))
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/a\.md:3:1: .*`omit-section`/)]])
    expect(() => render('<<<<<<< a\nb\n=======\nc\n>>>>>>> d\n', path('a.md'))).toThrow('conflict')
  })
})

test('satteri keeps its front matter, and data stays text under its other features', () => {
  const {path} = project({'a.md': 'Something else\n'})
  const render = (features) =>
    markdownToHtml('---\ntitle: Hi\n---\n\n```csv table\na\nnode:20 docs:build ^a^\n```\n', {
      mdastPlugins: [forSatteri()],
      fileURL: pathToFileURL(path('a.md')),
      features
    })
  for (const features of [{}, {directive: true, superscript: true}, {gfm: false}]) {
    const {html, frontmatter} = render(features)
    expect([textsOf(html, 'td'), frontmatter.value]).toEqual([
      ['node:20 docs:build ^a^'],
      'title: Hi'
    ])
  }
})

test.each([
  'usage: |\n  ```sh\n  saw\n  ```\n  <!-- note -->',
  'about: "Use <!-- omit-section --> to hide"',
  '\ntitle: A\n'
])('%j stays front matter', (matter) => {
  const {html, frontmatter} = markdownToHtml(
    `---\n${matter}\n---\n\n\`\`\`csv table\na\n1\n\`\`\`\n`,
    {
      mdastPlugins: [forSatteri()],
      fileURL: pathToFileURL(project().path('a.md'))
    }
  )
  expect([html.startsWith('<table>'), frontmatter.value]).toEqual([true, matter])
})

test('a section between two rules is omitted although it reads as YAML, and --build says that it is not', async () => {
  const {path, run} = project({'a.md': '---\n\n## A\n\n<!-- omit-section -->\n\nb\n\n---\n'})
  const text = '---\n## Staff <!-- omit-section -->\n\nDoor: blue\n\n---\n\n## Hours\n'
  expect(hosts['markdown-it'](text, path('b.md'))).toBe('<hr>\n<h2>Hours</h2>\n')
  expect((await run('--build', 'a.md')).stderr).toMatch(/warning.*`omit-section` in front matter/)
})

test('an error on a line that the file has twice is placed by the lines around it', () => {
  const body = '```text\n{"a": }\n```\n\n```json table\n{"a": }\n```\n'
  const {path} = project({'a.md': `---\ntitle: A\n---\n${body}`})
  expect(() =>
    markdownIt()
      .use(forMarkdownIt)
      .render(body, {path: path('a.md')})
  ).toThrow(`${path('a.md')}:9:7: `)
})

test("without the page's path, a relative `src` is an error", () => {
  expect(() => markdownIt().use(forMarkdownIt).render(region)).toThrow('has not given the path')
})

test('an omitted section leaves the scripts of the page, and a directive inside HTML gets a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const script = '<script setup>\nconst n = 1\n</script>\n'
  const text = `<details>\n${region}</details>\n\n# A\n\n<!-- omit-section -->\n\nSecret\n\n${script}`
  expect(hosts['markdown-it'](text, project().path('a.md'))).toMatch(
    /<\/details>\n<script setup>.*<\/script>\n$/s
  )
  expect(warn.mock.calls).toEqual([[expect.stringContaining('`data-table` inside an HTML block')]])
})

test('satteri gets no plugin for a page with nothing for us, and MDX is read as MDX', () => {
  const source = '# A\n\nA stable table. <!-- note -->\n\n```js\n/* a */\n```\n'
  expect(forSatteri()({source, features: {}})).toBeUndefined()
  const mdx =
    '<A b={1} />\n\n# A\n\n{/* omit-section */}\n\nSecret\n\n# B\n\n```csv table\na\n{x}\n```'
  const {code} = mdxToJs(mdx, {mdastPlugins: [forSatteri()]})
  expect(code).not.toContain('Secret')
  expect(code).toContain('"{x}"')
})

test('markdown-it tells VitePress of data files, and escapes for Vue', () => {
  const {path} = project({'.git/HEAD': '', 'v.csv': 'v\n{{ a }}\n'})
  const env = {
    path: path('rewritten/a.md'),
    realPath: path('a.md'),
    relativePath: 'a.md',
    includes: []
  }
  const tokens = markdownIt({html: true}).use(forMarkdownIt).parse(region, env)
  expect(tokens.map(({content}) => content)).toContain('&#123;&#123; a }}')
  expect(env.includes).toEqual([path('v.csv')])
})

test('where markdown-it allows no HTML, a line break in data is a space', () => {
  const html = markdownIt().use(forMarkdownIt).render('```json table\n[{"a": "b\\nc"}]\n```')
  expect(textsOf(html, 'td')).toEqual(['b c'])
})

test.each(['items', 'sections'])(
  '--mdbook builds the chapters in %s, at any depth',
  async (key) => {
    const {folder, run} = project({'tidymark.config.json': {}, 'docs/a/v.csv': 'v\n--x\n'})
    const book = (content) => ({
      [key]: [
        'Separator',
        {PartTitle: 'Part'},
        {
          Chapter: {
            content: '',
            source_path: null,
            sub_items: [{Chapter: {content, source_path: 'a/b.md', sub_items: []}}]
          }
        }
      ]
    })
    const input = JSON.stringify([{root: folder, config: {book: {src: 'docs'}}}, book(region)])
    expect(JSON.parse((await tidymark(['--mdbook'], {input})).stdout)).toEqual(
      book('**\\-\\-x**\n\n| v     |\n| ----- |\n| \\-\\-x |\n')
    )
    expect(await run('--mdbook', 'supports', 'html')).toMatchObject({status: 0, stdout: ''})
    expect(await tidymark(['--mdbook'], {input: '# A'})).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Expected a book')
    })
  }
)

describe("satteri's features", () => {
  const data = '```csv table\na\n$x$\n```\n'
  const html = (text, features) =>
    markdownToHtml(text, {mdastPlugins: [forSatteri()], features}).html

  test.each([
    [{directive: true}, ':::note[T]{.wide #id}\nA :b[c]{.d}\n:::'],
    [{math: true}, '$a{b c}<d$'],
    [{headingAttributes: true}, '# A {.b #c}'],
    [{attributes: true}, '# A {.b #c}']
  ])('%j: MDX may have %j', (features, text) => {
    const table = `| a |\n| - |\n| \\$x\\$ |\n`
    expect(mdxToJs(`${text}\n\n${data}`, {mdastPlugins: [forSatteri()], features}).code).toBe(
      mdxToJs(`${text}\n\n${table}`, {features}).code
    )
  })

  test('with `directive`, ours can be spelled with colons', () => {
    const text =
      '# A\n\n::omit-section\n\nSecret\n\n# B\n\n::format-table{sort=a}\n\n|a|\n|-|\n|y|\n|x|\n'
    const page = html(text, {directive: true})
    expect([textsOf(page, 'h1'), textsOf(page, 'td')]).toEqual([['B'], ['x', 'y']])
  })

  test.each([': ', ':   '])(
    'with `definitionList`, a table stays in its definition: %j',
    (marker) => {
      const under = (block) =>
        `T\n${marker}d\n\n${block.replace(/^(?=.)/gm, ' '.repeat(marker.length))}\nU\n: e\n`
      const features = {definitionList: true}
      expect(html(under(data), features)).toBe(html(under('| a |\n| - |\n| $x$ |\n'), features))
    }
  )

  test('with `headingAttributes`, the contents have the id and not the braces', () => {
    const text = '<!-- table-of-contents -->\n<!-- /table-of-contents -->\n\n## A {.b #c}\n'
    expect(html(text, {headingAttributes: true})).toContain('<a href="#c">A</a>')
  })

  test('with `math`, data is no formula', () => {
    expect(html(data, {math: true})).toContain('<td>$x$</td>')
  })
})

describe.each(Object.entries(hosts))('%s', (_, render) => {
  test('a page that starts with a rule hides no directive', () => {
    const text = '---\nNote: read this\n\n## A\n\n<!-- omit-section -->\n\nSecret\n\n## B\n\n---\n'
    const page = render(text, project().path('a.md'))
    expect([textsOf(page, 'p'), textsOf(page, 'h2')]).toEqual([['Note: read this'], ['B']])
  })
})

test('an example of a relative `src` needs no path', () => {
  const text = `\`\`\`md\n${region}\`\`\`\n\n<!-- data-table src=/package.json path=engines -->\n<!-- /data-table -->\n`
  expect(markdownIt().use(forMarkdownIt).render(text)).toContain('<table>')
})

test('a config above the working directory is found, from a relative path too', () => {
  const {path} = project({'tidymark.config.json': {dataTables: {auto: ['csv']}}, 'site/a.md': ''})
  const script = `import markdownIt from '${import.meta.resolve('markdown-it')}'
    import tidymark from '${new URL('../../../../dist/markdown-it.js', import.meta.url)}'
    console.log(markdownIt().use(tidymark).render(${JSON.stringify(fence)}, {page: {inputPath: './a.md'}}))`
  writeFileSync(path('site/build.mjs'), script)
  const html = execFileSync(process.execPath, ['build.mjs'], {cwd: path('site'), encoding: 'utf8'})
  expect(textsOf(html, 'td')).toEqual(['1'])
})
