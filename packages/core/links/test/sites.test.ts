// What a site's own config changes. test/slow/addresses.test.ts has the real engines judge the addresses.
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'

const links = (...urls) => urls.map((url) => `[a](${url})\n`).join('\n')
const target = '---\ntitle: X\n---\n\n## Set up\n'

function site(flavor, files, options = {strict: true}) {
  const lint = {'no-broken-anchor': 'warn', 'no-missing-file': ['warn', options]}
  const root = Object.keys(files).some((name) => name.startsWith('astro'))
    ? 'src/content/docs'
    : 'docs'
  return project({'tidymark.config.json': {flavor, site: {root}, lint}, ...files})
}

async function output({run}, ...args) {
  const {stdout, stderr} = await run(...args)
  return stdout + stderr
}

const broken = async (files) =>
  (await output(files, '--check', '.')).match(/(?<=Unexpected link to )\S+(?=: )/g) ?? []

const starlight = (rest = '') => ({
  'astro.config.mjs': `import starlight from '@astrojs/starlight'\nexport default {${rest} integrations: [starlight({})]}`
})

describe('a strict check', () => {
  // Each has the flavor, the config, the links of docs/a.md that work, and those that do not.
  test.each([
    [
      'hugo',
      {'hugo.toml': ''},
      ['../x/', '/x', '/guide/', '/', '/old/'],
      ['x/', 'x.md', '/x.html', '/guide/deep/', '{{< ref "gone" >}}']
    ],
    ['hugo', {'hugo.toml': 'theme = "a"'}, ['x/', 'x.md', 'guide/deep/y'], ['/gone/']],
    ['hugo', {'hugo.toml': 'uglyURLs = true'}, ['x.html', '/x.html'], ['/x/']],
    [
      'hugo',
      {'hugo.toml': 'baseURL = "https://e.com/v2/"'},
      ['/v2/x/', '/other-site/'],
      ['/x/', '/v2/gone/']
    ],
    ['jekyll', {'_config.yml': 'source: docs'}, ['x.html', 'x', 'x.md'], ['/x/', 'guide/']],
    [
      'mkdocs',
      {'mkdocs.yml': 'plugins: [redirects: {redirect_maps: {was.md: x.md}}]'},
      ['x.md', '../x/', '../was/'],
      ['x', '../gone/', '../README.md']
    ],
    [
      'mdbook',
      {'docs/SUMMARY.md': '- [a](a.md)\n- [x](x.md)\n'},
      ['x.md', 'x.html', '../other/a.html'],
      ['guide/deep/y.md', 'gone.html']
    ],
    ['vitepress', {}, ['./x', '/x.md'], ['/guide/', '/gone', '/gone.png']],
    [
      'docusaurus',
      {'docusaurus.config.js': '', 'src/pages/help.tsx': ''},
      ['x', '/docs/x', '/help'],
      ['/x', 'gone']
    ]
  ])('in %s with %j', async (flavor, config, right, wrong) => {
    const files = site(flavor, {
      ...config,
      'README.md': 'Text\n',
      'docs/x.md': target.replace('title', 'aliases: [/old/]\ntitle'),
      'docs/guide/deep/y.md': target,
      'docs/a.md': links(...right, ...wrong)
    })
    expect(await broken(files)).toEqual(wrong.map((url) => url.replace(/.*"(.*)".*/, '$1')))
  })

  test('in Astro, a link to a file is dead, and a page without a translation is there', async () => {
    const files = site('gfm', {
      'astro.config.mjs': starlight()['astro.config.mjs'].replace(
        '({})',
        '({locales: {root: {}, fr: {}}})'
      ),
      'src/content/docs/x.md': target,
      'src/content/docs/x.png': '',
      'src/content/docs/a.md': `![a](x.png)\n\n${links('/fr/x/', './x.md', '/X/')}`
    })
    expect(await broken(files)).toEqual(['./x.md', '/X/'])
    expect(await output(files, '--check', '.')).toContain('Write ../x/')
  })

  test('outside a site, a path without an ending has to be there, unless it leaves the project', async () => {
    const files = project({
      'tidymark.config.json': {lint: {'no-missing-file': ['warn', {strict: true}]}},
      LICENSE: '',
      'a.md': links('LICENSE', 'NOTICE', '../../issues')
    })
    expect(await broken(files)).toEqual(['NOTICE'])
  })

  test.each([
    ['/tags/**', ['/tags/', '/tags/a/b/', 'tags/a'], ['/tagsx/']],
    ['/page*', ['/page2/'], ['/page2/a/']],
    ['/**/index.xml', ['/index.xml', '/a/b/index.xml'], ['/a/index.json']]
  ])('allows %s', async (pattern, right, wrong) => {
    const files = site(
      'vitepress',
      {'docs/a.md': links(...right, ...wrong)},
      {strict: true, allow: [pattern]}
    )
    expect(await broken(files)).toEqual(wrong)
  })

  test('reports no address that a page may have by a setting which we do not model', async () => {
    const files = site('vitepress', {
      'docs/.vitepress/config.js': 'export default {rewrites: (id) => id.slice(3)}',
      'docs/en/x.md': target,
      'docs/a.md': links('/x', '/gone')
    })
    expect(await broken(files)).toEqual(['/gone'])
  })

  test("in Hugo, knows a list's further pages, and that a deeper folder needs its own page", async () => {
    const files = site('hugo', {
      'hugo.toml': 'theme = "a"',
      'docs/guide/deep/y.md': target,
      'docs/a.md': links('/guide/page/2/', '/guide/page/size/', '/guide/', '/guide/deep/')
    })
    expect(await broken(files)).toEqual(['/guide/page/size/', '/guide/deep/'])
  })

  test.each([
    ['prettier', true, ['gone.md']],
    ['prettier', false, []],
    ['tidymark', true, []]
  ])('under %s-ignore, with strict %s, reports %j', async (tool, strict, urls) => {
    const page = `<!-- ${tool}-ignore-start -->\n\n${links('gone.md', '#gone')}\n<!-- ${tool}-ignore-end -->\n`
    expect(await broken(site('gfm', {'docs/a.md': page}, {strict}))).toEqual(urls)
  })

  const config = 'docs/.vitepress/config.js'
  const withPaths =
    "import {InputPathToUrlTransformPlugin as a} from '@11ty/eleventy'\nexport default (config) => { config.addPlugin(a) }"
  test.each([
    ['hugo', {'hugo.toml': ''}, '{{< hint >}}\n[a](/gone/) [a](/x/)\n{{< /hint >}}', ['/gone/']],
    ['hugo', {'hugo.toml': '', 'docs/Big.md': ''}, links('/Big/', '/big/'), ['/Big/']],
    [
      'jekyll',
      {'_config.yml': 'source: docs\npermalink: pretty', 'docs/b.png': '', 'docs/m.scss': ''},
      links('x', 'b.png', '/m.css', '#markdown-toc'),
      ['x']
    ],
    [
      'jekyll',
      {'_config.yml': 'source: docs\npermalink: pretty', Gemfile: 'gem "jekyll"', 'docs/b.png': ''},
      links('b.png', '../b.png', 'x.md'),
      ['b.png', 'x.md']
    ],
    [
      'jekyll',
      {'_config.yml': 'source: docs\nexclude: [dev]', 'docs/dev/b.md': '[a](../gone)'},
      links('/dev/b.html', '/x.html'),
      ['/dev/b.html']
    ],
    [
      'mdbook',
      {'book.toml': '', 'README.md': '', 'docs/g/README.md': ''},
      links('g/README.md', 'g/index.md', '../README.md', '../../other/a.md'),
      ['g/README.md', '../README.md']
    ],
    ['mkdocs', {'mkdocs.yml': ''}, links('/x.md', '/docs/x.md', '/x/'), ['/x.md', '/docs/x.md']],
    [
      'vitepress',
      {[config]: '', 'docs/f.pdf': '', 'docs/public/p.pdf': '', 'docs/g/index.md': ''},
      `${links('./f.pdf', '/p.pdf', '/g', '/g/')}![a](./f.pdf)`,
      ['./f.pdf', '/g']
    ],
    [
      'gfm',
      {'eleventy.config.js': withPaths, 'docs/b/c.md': '[a](x.md) <a href="/x.md">a</a>'},
      links('gone.md'),
      ['gone.md']
    ]
  ])('in %s with %j, of %j it reports %j', async (flavor, others, page, urls) => {
    const files = site(flavor, {
      ...others,
      'docs/x.md': target,
      'docs/a.md': `${target}\n${page}\n`
    })
    expect(await broken(files)).toEqual(urls)
  })

  test('sees a change of the config past the cache', async () => {
    const files = site('hugo', {'hugo.toml': '', 'docs/x.md': target, 'docs/a.md': links('/x/')})
    expect((await files.run('--check', '--cache', '.')).status).toBe(0)
    files.write('hugo.toml', 'uglyURLs = true')
    expect((await files.run('--check', '--cache', '.')).status).toBe(1)
  })
})

describe('a setting that we do not model', () => {
  test.each([
    ['hugo', {'hugo.toml': '[[cascade]]\nurl = "/:slug/"'}, '/x/', 'cascade'],
    ['hugo', {'hugo.toml': 'a = '}, '/x/', 'outputformats'],
    [
      'jekyll',
      {'_config.yml': 'source: docs\nplugins: [jekyll-polyglot]'},
      '/x.html',
      'plugins.jekyll-polyglot'
    ],
    ['mkdocs', {'mkdocs.yml': 'use_directory_urls: !ENV [A, true]'}, '../x/', 'use_directory_urls'],
    [
      'vitepress',
      {'docs/.vitepress/config.js': 'export default {rewrites: (id) => id}'},
      './x.md',
      'rewrites'
    ],
    [
      'docusaurus',
      {
        'docusaurus.config.js':
          "export default {presets: [['classic', {docs: {numberPrefixParser: a}}]]}"
      },
      '/docs/x',
      'numberPrefixParser'
    ],
    [
      'gfm',
      {'eleventy.config.js': '', 'docs/docs.json': {permalink: '/p/{{ title }}/'}},
      '/p/x/',
      'permalink'
    ]
  ])('in %s, %j keeps %s as it is, with a warning', async (flavor, config, url, setting) => {
    const files = site(flavor, {...config, 'docs/x.md': target, 'docs/a.md': links(url)})
    const text = await output(files, '--move', 'docs/x.md', 'docs/b/y.md', '--write')
    expect(text).toMatch(new RegExp(`docs/a.md:1:1 +warning.*\`${setting}`))
    expect(files.read('docs/a.md')).toBe(links(url))
  })

  test.each([
    ['section rename docs/x.md Again Anew', ['x.md#again', 'x.md#Odd']],
    ['section move docs/x.md Again --to-file docs/y.md', ['x.md#Odd']]
  ])('for ids makes %s warn of each link that it may concern', async (line, doubted) => {
    const urls = ['x.md#set-up', 'x.md#again', 'x.md#Odd']
    const files = site('vitepress', {
      'docs/.vitepress/config.js': 'export default {markdown: {anchor: {slugify}}}',
      'docs/x.md': `${target}\n## Again\n`,
      'docs/a.md': links(...urls.slice(0, 2)),
      'docs/b.md': links(urls[2])
    })
    const text = await output(files, ...line.split(' '), '--write')
    expect(text.match(/(?<=The link to )\S+(?= may have to change.*slugify)/g)).toEqual(doubted)
    const again = doubted.includes(urls[1]) ? urls[1] : 'y.md#again'
    expect(files.read('docs/a.md')).toBe(links(urls[0], again))
  })

  test('for ids keeps the links of a page whose sections move', async () => {
    const files = site('vitepress', {
      'docs/.vitepress/config.js': 'export default {markdown: {anchor: {slugify}}}',
      'docs/a.md':
        '<!-- reorder-sections order="B, A" -->\n\n[a](#x)\n\n## A\n\n### X\n\n## B\n\n### X\n'
    })
    expect(await output(files, '--write', 'docs/a.md')).toMatch(/may have to become #x-1.*slugify/)
    expect(files.read('docs/a.md')).toMatch(/\(#x\)\n\n## B/)
  })

  test('does not stop a link by path, which the engine follows by itself', async () => {
    const files = site('mkdocs', {
      'mkdocs.yml': 'plugins: [i18n]',
      'docs/x.md': target,
      'docs/a.md': links('x.md')
    })
    await files.run('--move', 'docs/x.md', 'docs/y.md', '--write')
    expect(files.read('docs/a.md')).toBe(links('y.md'))
  })
})

describe('a list of contents', () => {
  const page =
    '<!-- table-of-contents -->\n<!-- /table-of-contents -->\n\n## The --force flag\n\n## Ü & b\n'
  const eleventy = (body) => ({
    'eleventy.config.js': `import {IdAttributePlugin} from '@11ty/eleventy'\nexport default (config) => { ${body} }`
  })

  test.each([
    ['gfm', starlight(), 'src/content/docs/a.md', ['the-force-flag', 'ü--b']],
    [
      'gfm',
      starlight('markdown: {smartypants: false},'),
      'src/content/docs/a.md',
      ['the---force-flag', 'ü--b']
    ],
    ['gfm', starlight(), 'README.md', ['the---force-flag', 'ü--b']],
    [
      'gfm',
      eleventy('config.addPlugin(IdAttributePlugin)'),
      'docs/a.md',
      ['the-force-flag', 'ue-and-b']
    ],
    [
      'mdbook',
      {'book.toml': 'output.html.smart-punctuation = false'},
      'docs/a.md',
      ['the---force-flag', 'ü--b']
    ]
  ])('in %s with %j, in %s', async (flavor, config, path, ids) => {
    const files = site(flavor, {...config, 'src/content/docs/x.md': target, [path]: page})
    expect(await output(files, '--write', path)).not.toContain('warning')
    expect(files.read(path).match(/(?<=\(#)[^)]+/g)).toEqual(ids)
  })

  test.each([
    ['^5.18.0', ['deploy', 'deploy--1']],
    ['^6.0.0', ['deploy-', 'deploy--1']]
  ])('in Astro %s, an id that ends in a hyphen is %j', async (astro, ids) => {
    const path = 'src/content/docs/a.md'
    const text = page.replace(/## .*/g, '## Deploy 🚀')
    const files = site('gfm', {
      ...starlight(),
      'package.json': {dependencies: {astro}},
      [path]: text
    })
    await files.run('--write', path)
    expect(files.read(path).match(/(?<=\(#)[^)]+/g)).toEqual(ids)
  })

  test('says that its ids are a guess, and fails no check for that', async () => {
    const config = {'hugo.toml': 'markup.goldmark.parser.autoIDType = "blackfriday"'}
    const files = site('hugo', {...config, 'docs/a.md': page})
    expect(await output(files, '--write', 'docs/a.md')).toMatch(/:1:1 .*depend on `.*autoIDType`/)
    expect((await files.run('--check', 'docs/a.md')).status).toBe(0)
  })

  test('says that Eleventy makes no ids without its plugin', async () => {
    const files = site('gfm', {...eleventy(''), 'docs/a.md': page})
    expect(await output(files, '--write', 'docs/a.md')).toMatch(
      /:1:1 +warning +Eleventy gives headings no ids without `IdAttributePlugin`/
    )
  })
})

test("a file that moves into a Jekyll collection gets the collection's address", async () => {
  const files = site('jekyll', {
    '_config.yml': 'source: docs\ncollections: {tools: {output: true, permalink: "/t/:path/"}}',
    'docs/img/shot.svg': '',
    'docs/a.md': links('/img/shot.svg')
  })
  await files.run('--move', 'docs/img', 'docs/_tools/img', '--write')
  expect(files.read('docs/a.md')).toBe(links('/t/img/shot.svg'))
  expect(await broken(files)).toEqual([])
  expect(await output(files, '--move', 'docs/_tools/img', 'docs/_img')).toMatch(
    /a\.md:1:1 +warning/
  )
})

test('a heading that is only a comment may get any id from a hook', async () => {
  const files = site('mkdocs', {'docs/a.md': `## <!-- md:setting size -->\n\n${links('#size')}`})
  expect(await broken(files)).toEqual([])
})

test('a move prints the addresses that change, and none that stays', async () => {
  const files = site('hugo', {
    'hugo.toml': 'baseURL = "https://e.com/v2/"',
    'docs/old/x.md': target,
    'docs/old/y.md': '---\nurl: /why/\n---\n'
  })
  expect(await output(files, '--move', 'docs/old', 'docs/new')).toContain(
    'redirect:\n  /v2/old/x/ to /v2/new/x/\nRun'
  )
})

test('in MkDocs, a path with a space is a link', async () => {
  const page =
    '![a](img/Screen Shot.png "T") [b](Go on.md#set-up) `[c](Go on.md)` [d](x.md "A b.md")\n'
  const files = site('mkdocs', {
    'docs/img/Screen Shot.png': '',
    'docs/Go on.md': target,
    'docs/x.md': '[a](Not there.md)\n',
    'docs/a.md': page
  })
  await files.run('--move', 'docs/a.md', 'docs/b/a.md', '--write')
  expect(files.read('docs/b/a.md')).toBe(
    '![a](../img/Screen Shot.png "T") [b](../Go on.md#set-up) `[c](Go on.md)` [d](../x.md "A b.md")\n'
  )
  expect((await output(files, '--check', '.')).match(/Unexpected link to [^:]+/g)).toEqual([
    'Unexpected link to Not there.md'
  ])
})

test("a download that leaves VitePress's public folder gets a warning", async () => {
  const files = site('vitepress', {'docs/public/z.zip': '', 'docs/a.md': links('/z.zip')})
  expect(await output(files, '--move', 'docs/public/z.zip', 'docs/files/')).toMatch(
    /a\.md:1:1 +warning.*does not publish/
  )
})
