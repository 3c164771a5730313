// How links are resolved, checked and followed. test/slow/site-links.test.ts has the real engines judge the results.
import {existsSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'

const lint = {'no-broken-anchor': 'warn', 'no-missing-file': 'warn'}
const site = (config, files) =>
  project({'.git/HEAD': '', 'tidymark.config.json': {lint, ...config}, ...files})
const inDocs = (flavor, base) => ({flavor, site: {root: 'docs', base}})
const links = (...urls) => urls.map((url) => `[a](${url})\n`).join('\n')
const target = '# Page\n\n## Set up\n'

async function check({run}) {
  const {stdout, stderr} = await run('--verbose', '.')
  const urlsAt = (pattern) => (stdout + stderr).match(pattern) ?? []
  return {
    broken: urlsAt(/(?<=Unexpected link to )\S+(?=: )/g),
    unchecked: urlsAt(/(?<= {2}not checked {2}).*/g)
  }
}

/** The places, as `file:line`, that a change lists. */
async function change({run}, ...args) {
  const {status, stdout, stderr} = await run(...args, '--write')
  expect(status, stdout + stderr).toBe(0)
  return (stdout + stderr).match(/^\S+?:\d+(?=:\d+ +warning)/gm) ?? []
}

describe('rename follows exactly the links that no-broken-anchor checks', () => {
  const withMatter = (line) => `---\n${line}\n---\n\n${target}`
  // Each has the config, the page's path and text, the linking page, and spellings with `%` for the id.
  test.each([
    [
      'GitHub',
      {},
      'docs/guide/README.md',
      target,
      'docs/a.md',
      [
        'guide#%',
        'guide/#%',
        './guide/README.md#user-content-%',
        '/docs/guide/README.md#%',
        'guide/README.md?plain=0#%'
      ]
    ],
    [
      'VitePress',
      inDocs('vitepress', '/v2/'),
      'docs/guide/x.md',
      target,
      'docs/guide/a.md',
      ['/guide/x#%', '/v2/guide/x.html#%', 'x#%', './x.md#%', '/guide/x.md#%']
    ],
    [
      'an index',
      inDocs('vitepress'),
      'docs/guide/index.md',
      target,
      'docs/a.md',
      ['/guide/#%', 'guide/index.html#%']
    ],
    [
      'Hugo',
      inDocs('hugo'),
      'docs/guide/x.md',
      target,
      'docs/guide/a.md',
      ['../x/#%', '/guide/x/#%', 'x/#%', '{{< ref "x.md#%" >}}', '{{< relref "/guide/x" >}}#%']
    ],
    [
      'from a Hugo bundle',
      inDocs('hugo'),
      'docs/x.md',
      target,
      'docs/guide/a/index.md',
      ['../../x/#%', '../x/#%']
    ],
    [
      'slug',
      inDocs('hugo'),
      'docs/guide/x.md',
      withMatter('slug: y'),
      'docs/a.md',
      ['/guide/y/#%']
    ],
    ['url', inDocs('hugo'), 'docs/guide/x.md', withMatter('url: /y/'), 'docs/a.md', ['/y/#%']],
    [
      'id',
      inDocs('docusaurus', '/docs/'),
      'docs/01-guide/x.md',
      withMatter('id: y'),
      'docs/b/a.md',
      ['/docs/guide/y#%', '../guide/y#%', '01-guide/x.md#%']
    ],
    [
      'Jekyll',
      inDocs('jekyll'),
      'docs/x.md',
      withMatter('permalink: /y/'),
      'docs/a.md',
      ['/y/#%', '{% link x.md %}#%', '{{ site.baseurl }}/y/#%']
    ],
    [
      'mdBook',
      inDocs('mdbook'),
      'docs/x/README.md',
      target,
      'docs/a.md',
      ['x/index.md#%', 'x/index.html#%']
    ],
    [
      'a site in overrides',
      {overrides: [{files: ['docs/**'], ...inDocs('vitepress')}]},
      'docs/x.md',
      target,
      'docs/a.md',
      ['/x#%']
    ]
  ])('%s', async (_, config, path, text, linking, spellings) => {
    const page = (id) => links(...spellings.map((url) => url.replace(/(?<=#|content-)%/, id)))
    const files = site(config, {[path]: text, [linking]: page('gone')})
    expect((await check(files)).broken).toHaveLength(spellings.length)
    files.write(linking, page('set-up'))
    expect(await check(files)).toEqual({broken: [], unchecked: []})
    expect(await change(files, 'section', 'rename', path, 'Set up', 'Install')).toEqual([])
    expect(files.read(linking)).toBe(page('install'))
  })

  test('a link that is not checked is not followed, and is listed', async () => {
    const text = links('/elsewhere/x#set-up')
    const files = site({}, {'x.md': target, 'a.md': text})
    expect(await check(files)).toEqual({broken: [], unchecked: ['/elsewhere/x#set-up']})
    expect((await files.run('.')).stdout).toContain('1 of 1 link')
    expect(await change(files, 'section', 'rename', 'x.md', 'Set up', 'Install')).toEqual([
      'a.md:1'
    ])
    expect(files.read('a.md')).toBe(text)
  })

  test('a wiki link names the heading by its text', async () => {
    const files = site(
      {},
      {'notes/x.md': target, 'a.md': '[[x#Set up]] [[x#Set up|b]] [[x#Gone]] [[new page]]\n'}
    )
    expect((await check(files)).broken).toEqual(['x#Gone'])
    await change(files, 'section', 'rename', 'notes/x.md', 'Set up', 'Install it')
    expect(files.read('a.md')).toBe('[[x#Install it]] [[x#Install it|b]] [[x#Gone]] [[new page]]\n')
  })
})

describe('what is not called broken', () => {
  test('a MyST label in another page', async () => {
    const files = site(
      {},
      {'conf.py': '', 'a/a.md': links('#label', '#gone'), 'b/b.md': '(label)=\n# B\n'}
    )
    expect((await check(files)).broken).toEqual(['#gone'])
  })

  test('a file that Hugo mounts, and a link that starts with the address of another site', async () => {
    const files = site(inDocs('hugo'), {
      'hugo.yaml':
        'params:\n  repo: &repo https://example.com\nmodule:\n  mounts:\n    - source: ../README.md\n      target: content/README.md\n',
      'docs/a.md': links(
        'README.md',
        'gone.md',
        '<{{% param repo %}}/a>',
        '<{{% param folder %}}/a>'
      )
    })
    expect(await check(files)).toEqual({
      broken: ['gone.md'],
      unchecked: ['README.md', '{{% param folder %}}/a']
    })
  })

  test('an id that a shortcode may add, which `ref` does not', async () => {
    const files = site(inDocs('hugo'), {
      'docs/a.md': `{{% steps %}}\n\n${links('#a')}`,
      'docs/b.md': links('{{< ref "a" >}}', '#b')
    })
    expect(await check(files)).toEqual({broken: ['#b'], unchecked: ['#a']})
  })

  test('a page of another mdBook on the same host', async () => {
    const files = site(inDocs('mdbook'), {'docs/a.md': links('../std/a.md', 'gone.md')})
    expect(await check(files)).toEqual({broken: ['gone.md'], unchecked: ['../std/a.md']})
  })

  test("VitePress's id for a character reference", async () => {
    const files = site(inDocs('vitepress'), {
      'docs/a.md': `# A &amp; B\n\n${links('#a-amp-b', '#a-b')}`
    })
    expect((await check(files)).broken).toEqual(['#a-b'])
  })
})

test('no-missing-file is off by default, and names the right case or the nearest file', async () => {
  const pages = {
    'a.md': '![a](Logo.png) [b](b.md) <img src="gone.png">\n',
    'logo.png': '',
    'guide/b.md': '# B\n'
  }
  expect((await project(pages).run('.')).stdout).not.toContain('no-missing-file')
  const {stdout} = await site({}, pages).run('.')
  expect(stdout).toContain('the file is logo.png')
  expect(stdout).toContain('Did you mean `guide/b.md`?')
  expect(stdout).toContain('link to gone.png: there is no such file')
})

test.each([
  ['vitepress', 'docs/.vitepress/config.js', 'docs/a.md', {root: 'docs'}],
  ['hugo', 'hugo.toml', 'content/a.md', {root: 'content'}],
  ['docusaurus', 'docusaurus.config.js', 'docs/a.md', {root: 'docs', base: '/docs/'}],
  ['mdbook', 'book.toml', 'src/a.md', {root: 'src'}]
])(
  '--init finds %s, runs no config, and makes the check strict',
  async (flavor, marker, page, place) => {
    const {run, read, path} = project({
      [marker]: 'require("fs").writeFileSync("ran", "")',
      [page]: `# A\n\n${links('#a', '/made/later')}`
    })
    expect((await run('--init')).stdout).toContain('it finds 1 of 2 links broken')
    expect(JSON.parse(read('tidymark.config.json'))).toMatchObject({
      flavor,
      site: place,
      lint: {'no-broken-anchor': 'warn', 'no-missing-file': ['warn', {strict: true}]}
    })
    expect(existsSync(path('ran'))).toBe(false)
  }
)

test.each([
  ['config.toml', 'baseURL = "https://example.com/v2/"\n', 'content', 'hugo'],
  ['config.yaml', 'baseURL: https://example.com/v2/\n', 'content', 'hugo'],
  ['astro.config.mjs', "export default {\n  base: '/v2/'\n}\n", 'src/content/docs', 'gfm']
])('--init finds the pages and the base of a site in %s', async (marker, text, root, expected) => {
  const files = project({
    [marker]: text,
    [`${root}/a.md`]: links('/v2/x/#set-up', '/v2/x/#gone'),
    [`${root}/x.md`]: target
  })
  await files.run('--init')
  const {flavor = 'gfm', site: place} = JSON.parse(files.read('tidymark.config.json'))
  expect([flavor, place]).toEqual([expected, {root, base: '/v2/'}])
  expect(await check(files)).toEqual({broken: ['/v2/x/#gone'], unchecked: []})
})

test.each([
  ['config.toml', 'port = 8080\n'],
  ['astro.config.mjs', 'export default {}\n']
])('--init finds no site where %s is not that of Hugo or Starlight', async (marker, text) => {
  const {run, read} = project({[marker]: text, 'content/a.md': target})
  await run('--init')
  expect(JSON.parse(read('tidymark.config.json'))).not.toHaveProperty('site')
})

describe('a rename', () => {
  const rename = (files, path, title = 'Install') =>
    change(files, 'section', 'rename', path, 'Set up', title)

  test('lists navigation, generated regions and pages that a plugin puts the page in, and edits none', async () => {
    const others = {
      'nav.yml': '- link: /x#set-up\n',
      'docs/nav.ts': "\nexport default ['/x.html#set-up', '/y#set-up']\n",
      'docs/made.md': `<!-- BEGIN_TF_DOCS -->\n\n${links('x.md#set-up')}\n<!-- END_TF_DOCS -->\n`,
      'docs/all.md': '{! x.md !}\n',
      'docs/a.md': links('/all#set-up')
    }
    const files = site(inDocs('vitepress'), {'docs/x.md': target, ...others})
    expect((await rename(files, 'docs/x.md')).sort()).toEqual([
      'docs/a.md:1',
      'docs/made.md:3',
      'docs/nav.ts:2',
      'nav.yml:1'
    ])
    for (const [path, text] of Object.entries(others)) expect(files.read(path)).toBe(text)
  })

  test('tells `api/` from `api.md`', async () => {
    const files = site(
      {},
      {'api.md': target, 'api/README.md': target, 'a.md': links('api/#set-up', 'api.md#set-up')}
    )
    await rename(files, 'api.md')
    expect(files.read('a.md')).toBe(links('api/#set-up', 'api.md#install'))
  })

  test('keeps a table aligned', async () => {
    const files = site(
      {},
      {
        'x.md': target,
        'a.md':
          '| a                | b   |\n| ---------------- | --- |\n| [a](x.md#set-up) | c   |\n'
      }
    )
    await rename(files, 'x.md')
    expect(files.read('a.md')).toBe(
      '| a                 | b   |\n| ----------------- | --- |\n| [a](x.md#install) | c   |\n'
    )
  })

  test('to a title without an id is refused only if a link needs one', async () => {
    const files = site({}, {'x.md': target, 'y.md': target, 'a.md': links('x.md#set-up')})
    expect((await files.run('section', 'rename', 'x.md', 'Set up', '???', '--write')).status).toBe(
      2
    )
    expect(files.read('x.md')).toBe(target)
    await rename(files, 'y.md', '???')
    expect(files.read('y.md')).toContain('## ???')
  })
})

describe('--move', () => {
  test('prints its plan or a diff, writes only with --write, and never overwrites', async () => {
    const {run, read, path} = site({}, {'x.md': target, 'a.md': links('x.md')})
    expect((await run('--move', 'x.md', 'b/y.md')).stdout).toMatch(/x\.md to b\/y\.md/)
    expect((await run('--move', 'x.md', 'b/y.md', '--diff')).stdout).toContain('+[a](b/y.md)')
    expect(await run('--move', 'x.md', 'a.md', '--write')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('never overwritten')
    })
    expect([read('x.md'), read('a.md'), existsSync(path('b'))]).toEqual([
      target,
      links('x.md'),
      false
    ])
  })

  test('takes a folder, with images, definitions and `src=`', async () => {
    const table = (src) => `<!-- data-table src=${src} -->\n<!-- /data-table -->\n`
    const files = site(
      {},
      {
        'a.md': `<img src="old/a.png"> [b]\n\n[b]: <old/x y.md>\n\n${table('old/a.csv')}`,
        'old/x y.md': `${links('../a.md', 'a.png')}\n${table('../b.csv')}`,
        'old/a.png': '',
        'old/a.csv': 'a\n1\n',
        'b.csv': 'b\n1\n'
      }
    )
    await change(files, '--move', 'old', 'new/er')
    expect(files.read('a.md')).toBe(
      `<img src="new/er/a.png"> [b]\n\n[b]: <new/er/x y.md>\n\n${table('new/er/a.csv')}`
    )
    expect(files.read('new/er/x y.md')).toBe(
      `${links('../../a.md', 'a.png')}\n${table('../../b.csv')}`
    )
  })

  test.each([
    [
      'guide',
      'docs/manual',
      ['docs/manual/', './docs/manual', '/docs/manual/#set-up', 'docs/manual/img/']
    ],
    ['guide/README.md', 'start.md', ['start.md', './start.md', '/start.md#set-up', 'guide/img/']]
  ])('from %s to %s, a link to a folder leads to what it did', async (from, to, after) => {
    const files = site(
      {},
      {
        'guide/README.md': target,
        'guide/img/a.png': '',
        'a.md': links('guide/', './guide', '/guide/#set-up', 'guide/img/')
      }
    )
    expect(await change(files, '--move', from, to)).toEqual([])
    expect(files.read('a.md')).toBe(links(...after))
  })

  test.each([
    ['x.md', 'y (1).md', 'y%20%281%29.md'],
    ['<x.md>', 'y (1).md', '<y (1).md>'],
    ['<x.md>', 'C# 100%.md', '<C%23 100%25.md>'],
    ['x.md', 'y\u00A0z.md', 'y%C2%A0z.md']
  ])('the link %s to a file that becomes %j is %s', async (before, to, after) => {
    const files = site({}, {'x.md': target, 'a.md': links(before)})
    await change(files, '--move', 'x.md', to)
    expect(files.read('a.md')).toBe(links(after))
  })

  test('has links in JSX follow, and leaves other attributes alone', async () => {
    const page = (path) =>
      `<Card title="x.md" href="${path}" />\n\nSee <Link to='${path}#set-up'>this</Link>.\n`
    const files = site({}, {'x.md': target, 'a.mdx': page('x.md')})
    await change(files, '--move', 'x.md', 'b/y.md')
    expect(files.read('a.mdx')).toBe(page('b/y.md'))
  })

  test("a `src=` from the project's root follows its file, and not its page", async () => {
    const table = (src) => `<!-- data-table src=${src} -->\n<!-- /data-table -->\n`
    const files = site({}, {'docs/a.md': table('/a.csv'), 'a.csv': 'a\n1\n'})
    await change(files, '--move', 'a.csv', 'data/a.csv')
    await change(files, '--move', 'docs/a.md', 'docs/b/a.md')
    expect(files.read('docs/b/a.md')).toBe(table('/data/a.csv'))
  })

  // Each has the flavor, the new path of docs/guide/x.md, the page with the links, and the links before and after.
  test.each([
    [
      'vitepress',
      'guide/x/index.md',
      'a.md',
      ['/guide/x', 'guide/x.html'],
      ['/guide/x/', 'guide/x/index.html']
    ],
    ['hugo', 'guide/b/x.md', 'guide/x.md', ['../y/'], ['../../y/']],
    ['hugo', 'b/z.md', 'a.md', ['{{< relref "guide/x/" >}}'], ['{{< relref "b/z/" >}}']],
    ['hugo', 'b/_index.md', 'a.md', ['{{< relref "guide/x/" >}}'], ['{{< relref "b/" >}}']],
    ['mdbook', 'x/README.md', 'a.md', ['guide/x.md'], ['x/index.md']],
    ['mdbook', 'x/README.md', 'SUMMARY.md', ['guide/x.md'], ['x/README.md']],
    [
      'mdbook',
      'guide/b/x.md',
      'guide/x.md',
      ['../../std/a.html', '../../std/a.md'],
      ['../../../std/a.html', '../../../std/a.md']
    ]
  ])('in %s, to %s, has %s follow', async (flavor, to, linking, before, after) => {
    const files = site(inDocs(flavor), {
      'docs/guide/x.md': target,
      'docs/guide/y.md': target,
      [`docs/${linking}`]: links(...before)
    })
    expect(await change(files, '--move', 'docs/guide/x.md', `docs/${to}`)).toEqual([])
    expect(files.read(`docs/${linking === 'guide/x.md' ? to : linking}`)).toBe(links(...after))
  })

  test('lists a sidebar, but no label or import that only has the same name', async () => {
    const files = site(inDocs('vitepress'), {
      'docs/api/store.md': target,
      'docs/a.md': "```js\nimport store from './store'\n```\n",
      'sidebar.js': "export default {\n  text: 'Store',\n  link: 'store'\n}\n"
    })
    expect(await change(files, '--move', 'docs/api/store.md', 'docs/api/shop.md')).toEqual([
      'sidebar.js:3'
    ])
  })
})

describe('section move --to-file', () => {
  const page = `# A\n\n${links('#set-up')}\n## Set up\n\n[b] ${links('#a')}\n### Linux\n\n[b]: b.md\n`
  const move = (to) => ['section', 'move', 'docs/a.md', 'Set up', '--to-file', to]

  test('adds the section to a page, with its definitions and a free id', async () => {
    const files = site(
      {},
      {'docs/a.md': page, 'docs/b.md': links('a.md#linux'), 'docs/c/c.md': '# C\n\n## Linux\n'}
    )
    expect(await change(files, ...move('docs/c/c.md'))).toEqual([])
    expect(files.read('docs/a.md')).toBe(`# A\n\n${links('c/c.md#set-up')}`)
    expect(files.read('docs/b.md')).toBe(links('c/c.md#linux-1'))
    expect(files.read('docs/c/c.md')).toBe(
      `# C\n\n## Linux\n\n## Set up\n\n[b] ${links('../a.md#a')}\n### Linux\n\n[b]: ../b.md\n`
    )
  })

  test('in Hugo, a link that needs a path gets an address', async () => {
    const files = site(inDocs('hugo'), {'docs/a.md': page, 'docs/b.md': target})
    await change(files, ...move('docs/new.md'))
    expect(files.read('docs/a.md')).toBe(`# A\n\n${links('../new/#set-up')}`)
  })

  test('in mdBook, a new page has to be listed', async () => {
    const {run} = site(inDocs('mdbook'), {'docs/a.md': page, 'docs/b.md': target})
    const {stdout, stderr} = await run(...move('docs/new.md'), '--write')
    expect(stdout + stderr).toContain('mdBook builds only the pages in SUMMARY.md')
  })
})

describe('in MkDocs', () => {
  const mkdocs = (files) =>
    site(
      {...inDocs('mkdocs'), overrides: [{files: ['/*.md'], flavor: 'gfm'}]},
      {'docs/x.png': '', ...files}
    )

  test('Markdown in `<div markdown>` and in the title of an admonition counts, and code there does not', async () => {
    const files = mkdocs({
      'docs/a.md': `<div markdown>\n## Card\n[a](one.md) \`[a](code.md)\` a](text.md)\n<!-- [a](comment.md) -->\n</div>\n\n<div>\n[a](raw.md)\n</div>\n\n!!! note "[a](two.md)"\n    Text\n\n${links('#card')}`
    })
    expect((await check(files)).broken).toEqual(['one.md', 'two.md'])
  })

  test('a section takes along what its HTML uses, and HTML gets addresses', async () => {
    const figure = (path) => `<figure markdown="span">\n![x](${path}) [y][b]\n</figure>\n`
    const files = mkdocs({
      'docs/index.md': `# T\n\n<a href="#s">s</a>\n\n[b]: x.png\n\n## S\n\n${figure('x.png')}\n<a href="#t"><img src="x.png"></a>\n`
    })
    expect(
      await change(files, 'section', 'move', 'docs/index.md', 'S', '--to-file', 'docs/a/s.md')
    ).toEqual([])
    expect(files.read('docs/index.md')).toBe('# T\n\n<a href="a/s/#s">s</a>\n')
    expect(files.read('docs/a/s.md')).toBe(
      `# S\n\n${figure('../x.png')}\n<a href="../../#t"><img src="../../x.png"></a>\n\n[b]: ../x.png\n`
    )
  })

  test('a page that enters the site gets its ids, and a warning for a link that leaves it', async () => {
    const files = mkdocs({
      'README.md': `# Café & co\n\n${links('#café--co', 'LICENSE')}`,
      LICENSE: ''
    })
    expect(await change(files, '--move', 'README.md', 'docs/r.md')).toEqual(['docs/r.md:5'])
    expect(files.read('docs/r.md')).toBe(`# Café & co\n\n${links('#cafe-co', '../LICENSE')}`)
  })

  test.each([
    ['markdown_extensions:\n  - toc:\n      separator: "_"\n', '_'],
    ['markdown_extensions:\n- toc: {separator: _}\n', '_'],
    [
      'markdown_extensions:\n  - toc:\n      permalink: true\nplugins:\n  - search:\n      separator: "_"\n',
      undefined
    ]
  ])('--init reads the separator of %j', async (text, separator) => {
    const files = project({
      'mkdocs.yml': text,
      'docs/a.md': `${target}\n${links('#set_up', '#set-up')}`
    })
    await files.run('--init')
    expect(JSON.parse(files.read('tidymark.config.json')).slugSeparator).toBe(separator)
    expect((await check(files)).broken).toEqual([separator ? '#set-up' : '#set_up'])
  })

  // The ids are those of Python-Markdown 3.4 with PyMdown Extensions 9.5.
  test.each([
    ['!!python/name:markdown.extensions.toc.slugify_unicode', '#café-co'],
    ['!!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}', '#café--co'],
    ['!!python/object/apply:pymdownx.slugs.slugify {}', '#Café--Co']
  ])('with the `slugify` %s, a link needs %s', async (slugify, right) => {
    const urls = ['#cafe-co', '#café-co', '#café--co', '#Café--Co']
    const files = project({
      'mkdocs.yml': `markdown_extensions:\n  - toc:\n      slugify: ${slugify}\n`,
      'docs/a.md': `# Café & Co\n\n${links(...urls)}`
    })
    await files.run('--init')
    expect((await check(files)).broken).toEqual(urls.filter((url) => url !== right))
  })

  test('an abbreviation that is parted from its uses is listed', async () => {
    const files = mkdocs({'docs/a.md': '# A\n\n*[HTML]: Markup\n*[CSS]: Style\n\n## S\n\nHTML\n'})
    expect(
      await change(files, 'section', 'move', 'docs/a.md', 'S', '--to-file', 'docs/s.md')
    ).toEqual(['docs/a.md:3'])
  })
})

describe('in Hugo', () => {
  const hugo = (files) =>
    site(inDocs('hugo'), {
      'docs/b/index.md': `${target}\n![r](r.png)\n`,
      'docs/b/r.png': '',
      ...files
    })

  test("an image counts from the page's address", async () => {
    const files = hugo({'docs/a.md': '# A\n'})
    await change(files, '--move', 'docs/b/index.md', 'docs/b.md')
    expect(files.read('docs/b.md')).toContain('![r](r.png)')
    await change(files, 'section', 'move', 'docs/b.md', 'Set up', '--to-file', 'docs/a.md')
    expect(files.read('docs/a.md')).toContain('![r](../b/r.png)')
  })

  test("a bundle's file is found under the bundle's `slug`, and follows there", async () => {
    const files = hugo({
      'docs/b/index.md': '---\nslug: trip\n---\n',
      'docs/a.md': links('../trip/r.png', '/trip/r.png')
    })
    expect(await change(files, '--move', 'docs/b/r.png', 'docs/b/img/s.png')).toEqual([])
    expect(files.read('docs/a.md')).toBe(links('../trip/img/s.png', '/trip/img/s.png'))
  })

  test('a translated bundle is named by its index without a language', async () => {
    const files = hugo({'docs/a.md': target, 'docs/b/index.fr.md': target})
    expect((await files.run('--move', 'docs/a.md', 'docs/b/a.md')).stderr).toContain(
      'because docs/b/index.md makes its folder a leaf bundle'
    )
  })

  test('`figure` follows, and a file in another shortcode is listed', async () => {
    const text = (src) =>
      `{{< figure\n  alt="a" src="${src}" >}}\n\n{{< img "../b/r.png" >}}\n\n{{</* figure src="../b/r.png" */>}}\n`
    const files = hugo({'docs/a.md': text('../b/r.png')})
    expect(await change(files, '--move', 'docs/a.md', 'docs/c/a.md')).toEqual(['docs/c/a.md:4'])
    expect(files.read('docs/c/a.md')).toBe(text('../../b/r.png'))
  })

  test.each([
    ['--move docs/a.md docs/b/pic.md', 'docs/b/pic.md'],
    ['--move docs/c docs/b/c', 'docs/b/c/d.md'],
    ['--move docs/a.md docs/c/index.md', 'docs/c/d.md'],
    ['section move docs/a.md Page --to-file docs/b/pic.md', 'docs/b/pic.md']
  ])('%s would unpublish a page', async (command, page) => {
    const files = hugo({'docs/a.md': target, 'docs/c/d.md': target})
    expect(await files.run(...command.split(' '), '--write')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`no page for ${page}`)
    })
    expect(files.read('docs/a.md')).toBe(target)
  })

  test.each([
    ['hugo.toml', '[permalinks]\nposts = "/:year/:title/"\n'],
    [
      'hugo.toml',
      '[permalinks]\n  [permalinks.page]\n    posts = "/:year/:slug/"\n  [permalinks.section]\n    posts = "/all/"\n'
    ],
    [
      'hugo.yaml',
      'permalinks:\n  page:\n    posts: /:year/:title/\n  section:\n    posts: /all/\n'
    ],
    ['hugo.json', '{"permalinks": {"posts": "/:year/:title/"}}'],
    ['config/_default/permalinks.toml', 'posts = "/:year/:title/"\n']
  ])('permalinks in %s: %j', async (name, text) => {
    const files = hugo({
      [name]: text,
      'docs/x.md': '---\ntitle: Hi there\ndate: 2020-01-02\n---\n',
      'docs/a.md': links('/x/')
    })
    await change(files, '--move', 'docs/x.md', 'docs/posts/')
    expect(files.read('docs/a.md')).toBe(links('/2020/hi-there/'))
  })

  test('a permalink that cannot be worked out is not guessed', async () => {
    const files = hugo({
      'hugo.toml': '[permalinks]\nposts = "/:weekday/:filename/"\n',
      'docs/x.md': target,
      'docs/a.md': links('/x/')
    })
    expect(await change(files, '--move', 'docs/x.md', 'docs/posts/')).toEqual(['docs/a.md:1'])
    expect(files.read('docs/a.md')).toBe(links('/x/'))
    files.write('docs/a.md', links('/monday/x/#set-up'))
    expect(await change(files, 'section', 'rename', 'docs/posts/x.md', 'Set up', 'Go')).toEqual([
      'docs/a.md:1'
    ])
  })

  test('`ref` means the page in the same language', async () => {
    const ref = (path) => links(`{{< ref "${path}" >}}`)
    const files = hugo({
      'hugo.toml': '[languages.en]\n[languages.fr]\n',
      'docs/a.md': target,
      'docs/a.fr.md': '## Installer\n',
      'docs/c.fr.md': ref('a.md#installer')
    })
    expect(await check(files)).toEqual({broken: [], unchecked: []})
    await change(files, '--move', 'docs/a.md', 'docs/z.md')
    await change(files, 'section', 'rename', 'docs/a.fr.md', 'Installer', 'Poser')
    expect(files.read('docs/c.fr.md')).toBe(ref('a.md#poser'))
  })
})

test.each([
  ['## S\n\narr[i]\n', '# B\n\n[i]: x.md\n', '`[i]` in the section, on line 3'],
  [
    '## S\n\n[docs]\n\n[docs]: x.md\n',
    '# B\n\n\ncfg[docs]\n',
    '`[docs]` in the other page, on line 4'
  ]
])('section move makes no link of text: %j', async (origin, other, reason) => {
  const {run, read} = site({}, {'a.md': origin, 'b.md': other})
  expect(await run('section', 'move', 'a.md', 'S', '--to-file', 'b.md', '--write')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason)
  })
  expect(read('b.md')).toBe(other)
})

test('neither an end tag nor the name of any README is left behind', async () => {
  const files = site(
    {},
    {
      'a.md': target,
      'x/y/README.md': target,
      'b.md': '<a>b</a>\n\nWrite a `README.md`, or `y.md`.\n\n`y/README.md`\n'
    }
  )
  expect(await change(files, '--move', 'a.md', 'c.md')).toEqual([])
  expect(await change(files, '--move', 'x/y/README.md', 'd.md')).toEqual(['b.md:5'])
})
