// How links are resolved, checked and followed. test/slow/site-links.test.ts has the real engines judge the results.
import {existsSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {project} from './support/command.ts'

const lint = {'no-broken-anchor': 'warn', 'no-missing-file': 'warn'}
const site = (config, files) =>
  project({'.git/HEAD': '', 'tidymark.config.json': {lint, ...config}, ...files})
const inDocs = (flavor, base) => ({flavor, site: {root: 'docs', base}})
const links = (...urls) => urls.map((url) => `[a](${url})\n`).join('\n')
const target = '# Page\n\n## Set up\n'

function check({run}) {
  const {stdout, stderr} = run('--verbose', '.')
  const urlsAt = (pattern) => (stdout + stderr).match(pattern) ?? []
  return {
    broken: urlsAt(/(?<=Unexpected link to )\S+(?=: )/g),
    unchecked: urlsAt(/(?<= {2}not checked {2}).*/g)
  }
}

/** The places, as `file:line`, that a change lists. */
function change({run}, ...args) {
  const {status, stdout, stderr} = run(...args, '--write')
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
  ])('%s', (_, config, path, text, linking, spellings) => {
    const page = (id) => links(...spellings.map((url) => url.replace(/(?<=#|content-)%/, id)))
    const files = site(config, {[path]: text, [linking]: page('gone')})
    expect(check(files).broken).toHaveLength(spellings.length)
    files.write(linking, page('set-up'))
    expect(check(files)).toEqual({broken: [], unchecked: []})
    expect(change(files, 'section', 'rename', path, 'Set up', 'Install')).toEqual([])
    expect(files.read(linking)).toBe(page('install'))
  })

  test('a link that is not checked is not followed, and is listed', () => {
    const text = links('/elsewhere/x#set-up')
    const files = site({}, {'x.md': target, 'a.md': text})
    expect(check(files)).toEqual({broken: [], unchecked: ['/elsewhere/x#set-up']})
    expect(files.run('.').stdout).toContain('1 of 1 link')
    expect(change(files, 'section', 'rename', 'x.md', 'Set up', 'Install')).toEqual(['a.md:1'])
    expect(files.read('a.md')).toBe(text)
  })

  test('a wiki link names the heading by its text', () => {
    const files = site(
      {},
      {'notes/x.md': target, 'a.md': '[[x#Set up]] [[x#Set up|b]] [[x#Gone]] [[new page]]\n'}
    )
    expect(check(files).broken).toEqual(['x#Gone'])
    change(files, 'section', 'rename', 'notes/x.md', 'Set up', 'Install it')
    expect(files.read('a.md')).toBe('[[x#Install it]] [[x#Install it|b]] [[x#Gone]] [[new page]]\n')
  })
})

describe('what is not called broken', () => {
  test('a MyST label in another page', () => {
    const files = site(
      {},
      {'conf.py': '', 'a/a.md': links('#label', '#gone'), 'b/b.md': '(label)=\n# B\n'}
    )
    expect(check(files).broken).toEqual(['#gone'])
  })

  test('a file that Hugo mounts, and a link that starts with the address of another site', () => {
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
    expect(check(files)).toEqual({
      broken: ['gone.md'],
      unchecked: ['README.md', '{{% param folder %}}/a']
    })
  })

  test('an id that a shortcode may add, which `ref` does not', () => {
    const files = site(inDocs('hugo'), {
      'docs/a.md': `{{% steps %}}\n\n${links('#a')}`,
      'docs/b.md': links('{{< ref "a" >}}', '#b')
    })
    expect(check(files)).toEqual({broken: ['#b'], unchecked: ['#a']})
  })

  test('a page of another mdBook on the same host', () => {
    const files = site(inDocs('mdbook'), {'docs/a.md': links('../std/a.md', 'gone.md')})
    expect(check(files)).toEqual({broken: ['gone.md'], unchecked: ['../std/a.md']})
  })

  test("VitePress's id for a character reference", () => {
    const files = site(inDocs('vitepress'), {
      'docs/a.md': `# A &amp; B\n\n${links('#a-amp-b', '#a-b')}`
    })
    expect(check(files).broken).toEqual(['#a-b'])
  })
})

test('no-missing-file is off by default, and names the right case or the nearest file', () => {
  const pages = {
    'a.md': '![a](Logo.png) [b](b.md) <img src="gone.png">\n',
    'logo.png': '',
    'guide/b.md': '# B\n'
  }
  expect(project(pages).run('.').stdout).not.toContain('no-missing-file')
  const {stdout} = site({}, pages).run('.')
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
  '--init finds %s, runs no config, and counts what it cannot check',
  (flavor, marker, page, place) => {
    const {run, read, path} = project({
      [marker]: 'require("fs").writeFileSync("ran", "")',
      [page]: `# A\n\n${links('#a', '/made/later')}`
    })
    expect(run('--init').stdout).toContain('1 of 2 links')
    expect(JSON.parse(read('tidymark.config.json'))).toMatchObject({flavor, site: place, lint})
    expect(existsSync(path('ran'))).toBe(false)
  }
)

describe('a rename', () => {
  const rename = (files, path, title = 'Install') =>
    change(files, 'section', 'rename', path, 'Set up', title)

  test('lists navigation, generated regions and pages that include the page, and edits none', () => {
    const others = {
      'nav.yml': '- link: /x#set-up\n',
      'docs/nav.ts': "\nexport default ['/x.html#set-up', '/y#set-up']\n",
      'docs/made.md': `<!-- BEGIN_TF_DOCS -->\n\n${links('x.md#set-up')}\n<!-- END_TF_DOCS -->\n`,
      'docs/all.md': '<!--@include: ./x.md-->\n',
      'docs/a.md': links('/all#set-up')
    }
    const files = site(inDocs('vitepress'), {'docs/x.md': target, ...others})
    expect(rename(files, 'docs/x.md').sort()).toEqual([
      'docs/a.md:1',
      'docs/made.md:3',
      'docs/nav.ts:2',
      'nav.yml:1'
    ])
    for (const [path, text] of Object.entries(others)) expect(files.read(path)).toBe(text)
  })

  test('tells `api/` from `api.md`', () => {
    const files = site(
      {},
      {'api.md': target, 'api/README.md': target, 'a.md': links('api/#set-up', 'api.md#set-up')}
    )
    rename(files, 'api.md')
    expect(files.read('a.md')).toBe(links('api/#set-up', 'api.md#install'))
  })

  test('keeps a table aligned', () => {
    const files = site(
      {},
      {
        'x.md': target,
        'a.md':
          '| a                | b   |\n| ---------------- | --- |\n| [a](x.md#set-up) | c   |\n'
      }
    )
    rename(files, 'x.md')
    expect(files.read('a.md')).toBe(
      '| a                 | b   |\n| ----------------- | --- |\n| [a](x.md#install) | c   |\n'
    )
  })

  test('to a title without an id is refused only if a link needs one', () => {
    const files = site({}, {'x.md': target, 'y.md': target, 'a.md': links('x.md#set-up')})
    expect(files.run('section', 'rename', 'x.md', 'Set up', '???', '--write').status).toBe(2)
    expect(files.read('x.md')).toBe(target)
    rename(files, 'y.md', '???')
    expect(files.read('y.md')).toContain('## ???')
  })
})

describe('--move', () => {
  test('prints its plan or a diff, writes only with --write, and never overwrites', () => {
    const {run, read, path} = site({}, {'x.md': target, 'a.md': links('x.md')})
    expect(run('--move', 'x.md', 'b/y.md').stdout).toMatch(/x\.md to b\/y\.md/)
    expect(run('--move', 'x.md', 'b/y.md', '--diff').stdout).toContain('+[a](b/y.md)')
    expect(run('--move', 'x.md', 'a.md', '--write')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('never overwritten')
    })
    expect([read('x.md'), read('a.md'), existsSync(path('b'))]).toEqual([
      target,
      links('x.md'),
      false
    ])
  })

  test('takes a folder, with images, definitions and `src=`', () => {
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
    change(files, '--move', 'old', 'new/er')
    expect(files.read('a.md')).toBe(
      `<img src="new/er/a.png"> [b]\n\n[b]: <new/er/x y.md>\n\n${table('new/er/a.csv')}`
    )
    expect(files.read('new/er/x y.md')).toBe(
      `${links('../../a.md', 'a.png')}\n${table('../../b.csv')}`
    )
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
    ['mdbook', 'x/README.md', 'a.md', ['guide/x.md'], ['x/index.md']],
    ['mdbook', 'x/README.md', 'SUMMARY.md', ['guide/x.md'], ['x/README.md']],
    [
      'mdbook',
      'guide/b/x.md',
      'guide/x.md',
      ['../../std/a.html', '../../std/a.md'],
      ['../../../std/a.html', '../../../std/a.md']
    ]
  ])('in %s, to %s, has %s follow', (flavor, to, linking, before, after) => {
    const files = site(inDocs(flavor), {
      'docs/guide/x.md': target,
      'docs/guide/y.md': target,
      [`docs/${linking}`]: links(...before)
    })
    expect(change(files, '--move', 'docs/guide/x.md', `docs/${to}`)).toEqual([])
    expect(files.read(`docs/${linking === 'guide/x.md' ? to : linking}`)).toBe(links(...after))
  })

  test('lists a sidebar, but no label or import that only has the same name', () => {
    const files = site(inDocs('vitepress'), {
      'docs/api/store.md': target,
      'docs/a.md': "```js\nimport store from './store'\n```\n",
      'sidebar.js': "export default {\n  text: 'Store',\n  link: 'store'\n}\n"
    })
    expect(change(files, '--move', 'docs/api/store.md', 'docs/api/shop.md')).toEqual([
      'sidebar.js:3'
    ])
  })
})

describe('section move --to-file', () => {
  const page = `# A\n\n${links('#set-up')}\n## Set up\n\n[b] ${links('#a')}\n### Linux\n\n[b]: b.md\n`
  const move = (to) => ['section', 'move', 'docs/a.md', 'Set up', '--to-file', to]

  test('adds the section to a page, with its definitions and a free id', () => {
    const files = site(
      {},
      {'docs/a.md': page, 'docs/b.md': links('a.md#linux'), 'docs/c/c.md': '# C\n\n## Linux\n'}
    )
    expect(change(files, ...move('docs/c/c.md'))).toEqual([])
    expect(files.read('docs/a.md')).toBe(`# A\n\n${links('c/c.md#set-up')}`)
    expect(files.read('docs/b.md')).toBe(links('c/c.md#linux-1'))
    expect(files.read('docs/c/c.md')).toBe(
      `# C\n\n## Linux\n\n## Set up\n\n[b] ${links('../a.md#a')}\n### Linux\n\n[b]: ../b.md\n`
    )
  })

  test('in Hugo, a link that needs a path gets an address', () => {
    const files = site(inDocs('hugo'), {'docs/a.md': page, 'docs/b.md': target})
    change(files, ...move('docs/new.md'))
    expect(files.read('docs/a.md')).toBe(`# A\n\n${links('../new/#set-up')}`)
  })

  test('in mdBook, a new page has to be listed', () => {
    const {run} = site(inDocs('mdbook'), {'docs/a.md': page, 'docs/b.md': target})
    const {stdout, stderr} = run(...move('docs/new.md'), '--write')
    expect(stdout + stderr).toContain('mdBook builds only the pages in SUMMARY.md')
  })
})
