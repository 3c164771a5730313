// The engines' own includes. test/slow/random-moves.test.ts has the real engines judge the results.
import {symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {project, tidymark} from '../../../../test/support/command.ts'

const lint = {'no-broken-anchor': 'warn', 'no-missing-file': 'warn'}
const snippets = 'site_name: S\nmarkdown_extensions:\n  - pymdownx.snippets\n'
const engines = {
  mdbook: ['src', {'book.toml': ''}],
  mkdocs: ['docs', {'mkdocs.yml': snippets}],
  vitepress: ['docs', {'docs/.vitepress/config.mjs': 'export default {}\n'}],
  jekyll: ['.', {'_config.yml': 'title: S\n'}],
  docusaurus: ['docs', {'docusaurus.config.js': 'export default {}\n'}],
  hugo: ['content', {'hugo.toml': ''}]
}

/** As `--init` sets it up: what is outside the site's folder is for GitHub. */
function site(flavor, files, config = {}) {
  const [root, own] = engines[flavor]
  const overrides = root === '.' ? [] : [{files: ['*', `!/${root}/`], flavor: 'gfm'}]
  return project({
    '.git/HEAD': '',
    'tidymark.config.json': {lint, flavor, site: {root}, overrides, ...config},
    ...own,
    ...files
  })
}

/** The places, as `file:line`, that a change warns of. */
async function change({run}, ...args) {
  const {status, stdout, stderr} = await run(...args, '--write')
  expect(status, stdout + stderr).toBe(0)
  return (stdout + stderr).match(/^\S+?:\d+(?=:\d+ +warning)/gm) ?? []
}

async function broken({run}, ...args) {
  const {stdout, stderr} = await run('--check', '.', ...args)
  const found = (stdout + stderr).matchAll(/^(\S+?):\d+:\d+ .*?Unexpected \w+ (?:to|of) (\S+): /gm)
  return Array.from(found, ([, file, url]) => `${file} ${url}`)
}

describe('an include follows its file', () => {
  const fence = (line) => `\`\`\`\n${line}\n\`\`\``
  test.each([
    ['mdbook', 'src/p/a.rs', '{{#include p/a.rs}}'],
    ['mdbook', 'src/p/a.rs', fence('{{ #include ./p/a.rs:2:5 }}')],
    ['mdbook', 'src/p/a.rs', fence('{{#rustdoc_include p/a.rs:main}}')],
    ['mdbook', 'p/a.rs', '{{#playground ../p/a.rs editable}}'],
    ['mkdocs', 'p/a.rs', '--8<-- "p/a.rs"'],
    ['mkdocs', 'p/a.rs', `=== "Tab"\n\n    -8<- 'p/a.rs:main'`],
    ['mkdocs', 'p/a.rs', fence('--8<--\n; off.rs\np/a.rs:1:3\n--8<--')],
    ['vitepress', 'docs/p/a.rs', '<!--@include: ./p/a.rs{3,}-->'],
    ['vitepress', 'docs/p/a.rs', '<!-- @include: @/p/a.rs#main{,2} -->'],
    ['vitepress', 'docs/p/a.rs', '::: code-group\n<<< @/p/a.rs#main{1,2 rust} [A]\n:::'],
    ['vitepress', 'docs/p/a.rs', "<script setup>\nimport A from './p/a.rs'\n</script>"],
    ['jekyll', '_includes/p/a.rs', '{% include p/a.rs kind="x" %}'],
    ['jekyll', 'p/a.rs', fence('{%- include_relative p/a.rs -%}')],
    ['docusaurus', 'docs/p/a.rs', "import A from '!!raw-loader!./p/a.rs'"],
    ['docusaurus', 'src/p/a.rs', "import {\n  A\n} from '@site/src/p/a.rs'"],
    ['docusaurus', 'docs/p/a.rs', "<img src={require('./p/a.rs').default} />"]
  ])('%s, %s: %j', async (flavor, from, typed) => {
    const page = `${engines[flavor][0]}/page.md${flavor === 'docusaurus' ? 'x' : ''}`
    const files = site(flavor, {[page]: `# Page\n\n${typed}\n`, [from]: 'fn a() {}\n'})
    expect(await change(files, '--move', from, from.replace('p/a', 'q/r/b'))).toEqual([])
    expect(files.read(page)).toBe(`# Page\n\n${typed.replace('p/a', 'q/r/b')}\n`)
  })

  test('an import keeps leaving out its ending', async () => {
    const files = site('docusaurus', {'docs/a.mdx': "import A from './A'\n", 'docs/A.jsx': ''})
    expect(await change(files, '--move', 'docs/a.mdx', 'docs/b/a.mdx')).toEqual([])
    expect(files.read('docs/b/a.mdx')).toBe("import A from '../A'\n")
  })

  test.each([
    ['mdbook', 'src/', '\\{{#include a.rs}}'],
    ['vitepress', 'docs/', fence('<<< ./a.rs')],
    ['jekyll', '', '{% raw %}{% include_relative a.rs %}{% endraw %}']
  ])('%s: an example stays', async (flavor, folder, typed) => {
    const files = site(flavor, {[`${folder}page.md`]: `${typed}\n`, [`${folder}a.rs`]: ''})
    await change(files, '--move', `${folder}a.rs`, `${folder}b.rs`)
    expect(files.read(`${folder}page.md`)).toBe(`${typed}\n`)
  })

  test('`include_relative` cannot climb, so it gets a warning', async () => {
    const files = site('jekyll', {'a.md': '# A\n\n{% include_relative b.txt %}\n', 'b.txt': ''})
    expect(await change(files, '--move', 'a.md', 'c/a.md')).toEqual(['c/a.md:3'])
    expect(files.read('c/a.md')).toContain('include_relative b.txt')
  })

  test('`post_url` follows a post, and warns if that is no post any more', async () => {
    const files = site('jekyll', {
      'a.md': '[a]({% post_url 2024-01-02-a %}#b)\n',
      '_posts/2024-01-02-a.md': '---\n---\n## B\n'
    })
    const post = '_posts/old/2024-01-03-c.md'
    expect(await change(files, '--move', '_posts/2024-01-02-a.md', post)).toEqual([])
    expect(await change(files, 'section', 'rename', post, 'B', 'D')).toEqual([])
    expect(files.read('a.md')).toBe('[a]({% post_url old/2024-01-03-c %}#d)\n')
    expect(await change(files, '--move', post, 'c.md')).toContain('a.md:1')
  })

  test('a site that moves as a whole keeps its includes', async () => {
    const text = '<!--@include: @/p/a.md-->\n\n[b](/b)\n'
    const files = site('vitepress', {'docs/a.md': text, 'docs/b.md': '', 'docs/p/a.md': 'A\n'})
    await change(files, '--move', 'docs', 'web/pages')
    expect(files.read('web/pages/a.md')).toBe(text)
  })
})

describe('a link in an included file counts from the including page', () => {
  const shed = (files) =>
    site('mkdocs', {
      'docs/guide/a.md': '# A\n\n## Use\n\n--8<-- "parts/note.md"\n\n## Café & co\n\n[n](#note)\n',
      'docs/guide/b.md': '# B\n\n[n](a.md#note)\n',
      'parts/note.md': '### Note\n\n[b](b.md) [c](#cafe-co) [n](#note)\n',
      ...files
    })

  test('for the rules', async () => {
    expect(await broken(shed())).toEqual([])
    const files = shed({'parts/note.md': '[b](../parts/note.md#x) [c](c.md) [d](#gone)\n'})
    expect((await broken(files)).sort()).toEqual([
      'docs/guide/a.md #note',
      'docs/guide/b.md a.md#note',
      'parts/note.md #gone',
      'parts/note.md ../parts/note.md#x',
      'parts/note.md c.md'
    ])
  })

  test('it has to be right in each page, and the cache sees a new one', async () => {
    const files = shed()
    const options = {cwd: files.folder, env: process.env}
    const built = {run: (...args) => tidymark(args, options)}
    expect(await broken(built, '--cache')).toEqual([])
    files.write('docs/c.md', '## Cafe co\n\n--8<-- "parts/note.md"\n')
    expect(await broken(built, '--cache')).toEqual(['parts/note.md b.md'])
  })

  test('a page that takes only some lines gives no verdict of its own', async () => {
    const files = site('mdbook', {
      'src/a.md': '{{#include ../README.md:1}}\n',
      'README.md': 'Saw\n\n[a](src/a.md) [b](b.md)\n'
    })
    expect(await broken(files)).toEqual(['README.md b.md'])
  })

  test('when the including page moves, and not when the file does', async () => {
    const files = shed()
    expect(await change(files, '--move', 'parts/note.md', 'more/deep/note.md')).toEqual([])
    expect(files.read('more/deep/note.md')).toContain('[b](b.md)')
    expect(await change(files, '--move', 'docs/guide/a.md', 'docs/a.md')).toEqual([])
    expect(files.read('more/deep/note.md')).toContain('[b](guide/b.md) [c](#cafe-co)')
  })

  test('two pages that need different paths get a warning', async () => {
    const files = shed({'docs/guide/c.md': '--8<-- "parts/note.md"\n'})
    expect(await change(files, '--move', 'docs/guide/c.md', 'docs/c.md')).toEqual([
      'parts/note.md:3'
    ])
    expect(files.read('parts/note.md')).toContain('[b](b.md)')
  })

  test('when a heading is renamed, in either file', async () => {
    const files = shed()
    expect(await change(files, 'section', 'rename', 'docs/guide/a.md', 'Café & co', 'End')).toEqual(
      []
    )
    expect(await change(files, 'section', 'rename', 'parts/note.md', 'Note', 'Thé & tea')).toEqual(
      []
    )
    expect(files.read('parts/note.md')).toContain('[c](#end) [n](#the-tea)')
    expect(files.read('docs/guide/a.md')).toContain('[n](#the-tea)')
    expect(files.read('docs/guide/b.md')).toContain('[n](a.md#the-tea)')
  })

  test('when the include moves with its section', async () => {
    const files = shed()
    await change(files, 'section', 'move', 'docs/guide/a.md', 'Use', '--to-file', 'docs/use.md')
    expect(files.read('parts/note.md')).toContain(
      '[b](guide/b.md) [c](guide/a.md#cafe-co) [n](#note)'
    )
    expect(files.read('docs/guide/a.md')).toContain('[n](../use.md#note)')
    expect(files.read('docs/guide/b.md')).toContain('[n](../use.md#note)')
  })

  test('a page that includes the page which loses a section gets a warning', async () => {
    const files = site('vitepress', {
      'docs/a.md': '# A\n\n<!--@include: ./b.md{5,}-->\n',
      'docs/b.md': '# B\n\n## C\n\n## D\n'
    })
    expect(
      await change(files, 'section', 'move', 'docs/b.md', 'C', '--to-file', 'docs/c.md')
    ).toEqual(['docs/a.md:3'])
  })
})

test('a missing included file is reported only where that is certain', async () => {
  const inPage = (flavor, text, name = 'a.md') =>
    broken(site(flavor, {[`${engines[flavor][0]}/${name}`]: `${text}\n`}))
  expect(await inPage('mdbook', '```\n{{#include x.rs:2}}\n```')).toEqual(['src/a.md x.rs'])
  expect(await inPage('vitepress', '<<< @/x.js')).toEqual(['docs/a.md @/x.js'])
  expect(await inPage('mkdocs', '--8<-- "x.md"')).toEqual(['docs/a.md x.md'])
  expect(await inPage('jekyll', '{% include_relative x.md %}')).toEqual(['a.md x.md'])
  expect(await inPage('jekyll', '[a]({% post_url 2024-01-02-x %})')).toEqual(['a.md 2024-01-02-x'])
  expect(await inPage('vitepress', '```\n<!--@include: ./x.md-->\n```')).toEqual([])
  expect(await inPage('jekyll', '{% include theme.html %}')).toEqual([])
  expect(await inPage('mkdocs', '--8<-- "https://example.com/x.md"')).toEqual([])
  expect(await inPage('mdbook', '{{#include ../../x.rs}}')).toEqual([])
  expect(await inPage('docusaurus', "import X from './X'", 'a.mdx')).toEqual([])
})

describe('the navigation of MkDocs', () => {
  const nav = (...paths) =>
    `${snippets}x: !ENV [A, b]\nnav:\n  - ${paths[0]} # first\n  - All:\n      - B: '${paths[1]}'\n  - [{C: ${paths[2]}}]\n`
  const pages = {'docs/g/a.md': '## S\n', 'docs/g/b.md': '', 'docs/g/c.md': ''}
  const listed = () => site('mkdocs', {...pages, 'mkdocs.yml': nav('g/a.md', './g/b.md', 'g/c.md')})

  test('follows, with quotes where a path needs them', async () => {
    const files = listed()
    expect(await change(files, '--move', 'docs/g', 'docs/h')).toEqual([])
    expect(await change(files, '--move', 'docs/h/c.md', 'docs/c, d.md')).toEqual([])
    expect(files.read('mkdocs.yml')).toBe(nav('h/a.md', './h/b.md', '"c, d.md"'))
  })

  test('lacks a page that is split off', async () => {
    const {stdout, stderr} = await listed().run(
      'section',
      'move',
      'docs/g/a.md',
      'S',
      '--to-file',
      'docs/s.md'
    )
    expect(stdout + stderr).toContain('is not in the nav of mkdocs.yml. Add s.md there.')
  })
})

describe('a move warns of', () => {
  test('any other text that is a path to a file', async () => {
    const files = site('hugo', {
      'content/a.md':
        '---\ncover: img/a.png\n---\n\n[img/a.png](/b/)\n\nSee `b.md`.\n\nNot c.md.\n',
      'content/b.md': '',
      'content/img/a.png': ''
    })
    expect(await change(files, '--move', 'content/a.md', 'content/d.md')).toEqual([])
    expect(await change(files, '--move', 'content/d.md', 'content/e/d.md')).toEqual([
      'content/e/d.md:2',
      'content/e/d.md:7'
    ])
  })

  test.each([
    ['content/en/a.md', 'content/pt-br/a.md'],
    ['content/a.en.md', 'content/a.fr.md'],
    ['docs/a.md', 'i18n/fr/docusaurus-plugin-content-docs/current/a.md']
  ])('the translation of %s in %s', async (page, translation) => {
    const files = project({'.git/HEAD': '', [page]: '', [translation]: '', 'content/js/a.md': ''})
    expect(await change(files, '--move', page, page.replace('/a.', '/b.'))).toEqual([
      `${translation}:1`
    ])
  })

  test('an included file that may become a page', async () => {
    const files = site('vitepress', {
      'docs/a.md': '<!--@include: ../p/n.md-->\n',
      'docs/a.svg': '',
      'p/n.md': 'See\n\n![a](./a.svg)\n'
    })
    expect(await change(files, '--move', 'p/n.md', 'docs/p/n.md')).toEqual(['docs/p/n.md:1'])
  })

  test('a wiki link in front matter, if it breaks', async () => {
    const files = project({'.git/HEAD': '', 'a.md': '---\nup: "[[b]]"\n---\n', 'b.md': ''})
    expect(await change(files, '--move', 'b.md', 'c/b.md')).toEqual([])
    expect(await change(files, '--move', 'c/b.md', 'c/d.md')).toEqual(['a.md:2'])
  })
})

test('an id in HTML gets an address in VitePress, which leaves `a.md` there as it is', async () => {
  const files = site('vitepress', {'docs/a.md': '# A\n\nSee <a href="#b">B</a>.\n\n## B\n'})
  await change(files, 'section', 'move', 'docs/a.md', 'B', '--to-file', 'docs/b.md')
  expect(files.read('docs/a.md')).toContain('href="b.html#b"')
})

test('mdBook’s include is no anchor', async () => {
  const files = site('mdbook', {'src/a.md': '[a](#include)\n\n{{#include b.md}}\n', 'src/b.md': ''})
  expect(await broken(files)).toEqual(['src/a.md #include'])
})

describe('a rename follows', () => {
  test('a link through a symbolic link, which a move warns of', async () => {
    const files = project({'.git/HEAD': '', 'a.md': '## Old\n', 'c.md': '[a](b.md#old)\n'})
    symlinkSync('a.md', files.path('b.md'))
    expect(await change(files, 'section', 'rename', 'a.md', 'Old', 'New')).toEqual([])
    expect(files.read('c.md')).toBe('[a](b.md#new)\n')
    expect(await change(files, '--move', 'a.md', 'd.md')).toEqual(['b.md:1'])
  })

  test('each spelling under `<div markdown>`', async () => {
    const page = (id) =>
      `<div markdown>\n[a](#${id} "T") [b](<#${id}>) [c](<g/../a.md#${id}>)\n</div>\n`
    const files = site('mkdocs', {'docs/a.md': `## Old\n\n${page('old')}`})
    expect(await change(files, 'section', 'rename', 'docs/a.md', 'Old', 'New')).toEqual([])
    expect(files.read('docs/a.md')).toBe(`## New\n\n${page('new')}`)
  })
})
