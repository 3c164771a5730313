// After a rename or a move, the real engine builds a site without a dead link.
import {expect, test} from 'vitest'
import {project} from '../support/built-command.ts'
import {followLinks} from '../support/dead-links.ts'
import {buildSite, mkdocs, siteEngines} from '../support/site-engines.ts'

const image = '<svg xmlns="http://www.w3.org/2000/svg"/>'
const list = (...urls) => urls.map((url) => `- [link](${url})\n`).join('')
const setUp = (...urls) =>
  `# Start\n\n${list('#set-up', '#on-linux')}\n## Set up\n\n${list('#next', ...urls)}\n### On Linux\n\n[Again][ref]\n\n## Next\n\n${list('#set-up', ...urls)}\n[ref]: ${urls[0]}\n`
const usage = (...urls) => `# Usage\n\n## Flags\n\n${list(...urls)}`
const ref = (path, name = 'ref') => `{{< ${name} "${path}" >}}`

const sites = {
  vitepress: {
    'docs/index.md': `# Home\n\n${list('/guide/start#set-up', '/guide/start.html#on-linux', './guide/start.md#set-up', 'guide/start', '/guide/', 'guide/usage#flags')}`,
    'docs/guide/index.md': `# Guide\n\n${list('./start#set-up', '../guide/start.html#next', '../')}`,
    'docs/guide/start.md': `${setUp('./usage#flags', '/guide/usage', './', '../index.md')}\n![a](./a.svg) ![b](/b.svg)\n`,
    'docs/guide/usage.md': usage('start#set-up', 'start.md#on-linux', '/guide/start#next'),
    'docs/guide/a.svg': image.replace('/>', `>${' '.repeat(5000)}</svg>`),
    'docs/public/b.svg': image
  },
  hugo: {
    'content/_index.md': `# Home\n\n${list('/guide/start/#set-up', 'guide/start/#on-linux', ref('guide/start.md#set-up'), ref('start#next', 'relref'), '/guide/', '/guide/how-to/#flags')}`,
    'content/guide/_index.md': `# Guide\n\n${list('start/#set-up', `${ref('start', 'relref')}#on-linux`, '../', 'notes/')}`,
    'content/guide/start.md': `${setUp('../how-to/#flags', '../notes/', ref('usage.md#flags'), '../', '../../')}\n![a](../a.svg) ![b](/b.svg)\n`,
    'content/guide/usage.md': `---\nslug: how-to\n---\n\n${usage('../start/#set-up', ref('/guide/start#on-linux'), '/guide/start/#next')}`,
    'content/guide/notes.md': `# Notes\n\n${list('../start/', '../how-to/')}`,
    'content/guide/a.svg': image,
    'static/b.svg': image
  },
  mdbook: {
    'src/SUMMARY.md': `# Summary\n\n${list('README.md', 'guide/README.md', 'guide/start.md', './guide/usage.md')}`,
    'src/README.md': `# Home\n\n${list('guide/start.md#set-up', 'guide/start.html#on-linux', './guide/index.html', 'guide/', 'guide/usage.md#flags')}`,
    'src/guide/README.md': `# Guide\n\n${list('start.md#set-up', '../guide/start.html#next', '../index.html')}`,
    'src/guide/start.md': `${setUp('usage.md#flags', 'usage.html', 'index.html', '../index.md')}\n![a](a.svg) <img src="../b.svg">\n`,
    'src/guide/usage.md': usage('start.md#set-up', './start.html#on-linux'),
    'src/guide/a.svg': image,
    'src/b.svg': image
  }
}

for (const [engine, {isAvailable, files: skeleton, pages}] of Object.entries(siteEngines))
  test.skipIf(!isAvailable)(engine, () => {
    const site = project({
      ...skeleton,
      ...sites[engine],
      '.gitignore': '/public\n/book\ndist\ncache\n'
    })
    const build = () => followLinks(buildSite(engine, site))
    const change = (...args) => {
      const {status, stdout, stderr} = site.run(...args, '--write')
      expect(status, stdout + stderr).toBe(0)
      expect(stdout + stderr).not.toMatch(/left-behind|broken-link/)
    }
    const {count, dead} = build()
    expect(dead).toEqual([])
    expect(count).toBeGreaterThan(20)
    expect(site.run('--init').stdout).toContain(`flavor: "${engine}"`)
    const at = (path) => `${pages}/${path}`

    change('section', 'rename', at('guide/start.md'), 'Set up', '2. Install & run -- fast')
    change('--move', at('guide/start.md'), at('guide/first/steps.md'))
    expect(build(), 'a rename, and a page one folder down').toEqual({count, dead: []})

    change(
      'section',
      'move',
      at('guide/first/steps.md'),
      '2. Install & run -- fast',
      '--to-file',
      at('guide/usage.md')
    )
    if (engine === 'vitepress') change('--move', at('guide/usage.md'), at('guide/usage/index.md'))
    change('--move', at('guide'), at('manual/basics'))
    const index = {vitepress: 'index', hugo: '_index', mdbook: 'README'}[engine]
    change('--move', at('manual/basics/first/steps.md'), at(`steps/${index}.md`))
    expect(build(), 'a section, a folder, and a page that becomes an index').toEqual({
      count,
      dead: []
    })
    expect(site.run('.').stdout).not.toMatch(/no-broken-anchor|no-missing-file|not checked/)
  })

/** Each change starts from the same site, and leaves as many links as the site had, none of them dead. `warnings` has the one warning of a change. */
function eachChange(engine, files, changes, warnings = {}) {
  test.skipIf(!(siteEngines[engine] ?? mkdocs).isAvailable).each(changes)(
    `${engine}: %s`,
    (command) => {
      const site = project({...files, '.gitignore': '/public\n/site\n'})
      const build = () => followLinks(buildSite(engine, site))
      const {count, dead} = build()
      expect(dead).toEqual([])
      expect(count).toBeGreaterThan(5)
      site.run('--init')
      const check = () =>
        expect(site.run('.').stdout).not.toMatch(/no-broken-anchor|no-missing-file|not checked/)
      check()
      const {status, stdout, stderr} = site.run(...command.split(' '), '--write')
      expect(status, stdout + stderr).toBe(0)
      expect((stdout + stderr).match(/^.*(left-behind|broken-link)/gm) ?? []).toEqual(
        warnings[command] ? [expect.stringMatching(warnings[command])] : []
      )
      const after = build()
      expect(after.dead).toEqual([])
      // The links of a README come on top.
      if (command.includes('README')) expect(after.count).toBeGreaterThan(count)
      else expect(after.count).toBe(count)
      check()
    }
  )
}

const mkdocsSite = (settings = '') => ({
  'mkdocs.yml': `site_name: A\ntheme:\n  name: null\n  custom_dir: theme\n${settings}markdown_extensions:\n  - md_in_html\n  - admonition\n  - toc:\n      separator: "_"\n`,
  'theme/main.html': '<main>{{ page.content }}</main>',
  'README.md': `# R\n\n## Café & co\n\n${list('#café--co', 'docs/b.md#set-up')}\n<img src="docs/img/x.svg">\n`,
  'docs/index.md': [
    '# Home',
    '<a href="#cards">a</a> [b](#a_card)',
    '## Cards',
    '<figure markdown>\n![x](img/x.svg)\n<figcaption>[no](link.md)</figcaption>\n</figure>',
    '<div markdown>\n## A card\n[b][set]\n</div>',
    '!!! note "[t](b.md#set_up)"\n    Text',
    '<img src="img/x.svg"> <a href="#home">a</a>',
    '## End',
    '[set]: b.md#set_up\n'
  ].join('\n\n'),
  'docs/b.md': `# B\n\n## Set up\n\n${list('index.md#a_card')}`,
  'docs/img/x.svg': image
})

eachChange('mkdocs', mkdocsSite(), [
  '--move docs/index.md docs/about.md',
  '--move docs/index.md docs/a/b/about.md',
  '--move docs/img docs/a/images',
  '--move README.md docs/r.md',
  'section move docs/index.md Cards --to-file docs/a/s.md',
  'section move README.md #café--co --to-file docs/use.md',
  'section rename docs/b.md #set_up Get-going'
])
eachChange('mkdocs', mkdocsSite('use_directory_urls: false\n'), [
  'section move docs/index.md Cards --to-file docs/s.md'
])

const post = (title) => `---\ntitle: "${title}"\ndate: 2020-03-04\n---\n\n`

eachChange(
  'hugo',
  {
    ...siteEngines.hugo.files,
    'hugo.toml': `${siteEngines.hugo.files['hugo.toml']}[permalinks]\nposts = "/:year/:title/"\n[languages.en]\nweight = 1\n[languages.fr]\nweight = 2\n`,
    'content/_index.md':
      post('Home') + list('/docs/b/', '/2020/dont-panic-yet/#one', '/docs/b/r.svg', 'docs/a/'),
    'content/docs/a.md': `${post('A')}## Install\n\n## Figure\n\n{{< figure src="../x.svg" link="../b/" >}}\n`,
    'content/docs/a.fr.md': `${post('A')}## Installer\n`,
    'content/docs/c.fr.md':
      post('C') + list(ref('a.md#installer'), ref('/docs/a#installer', 'relref')),
    'content/docs/b/index.md': `${post('B')}## Picture\n\n![r](r.svg)\n`,
    'content/docs/b/r.svg': image,
    'content/docs/x.svg': image,
    'content/posts/hello.md': `${post("Don't panic - yet!")}## One\n\n${list('../../docs/a/#install')}`
  },
  [
    '--move content/docs/b/index.md content/docs/b.md',
    '--move content/docs/b content/posts/bundle',
    '--move content/docs/a.md content/docs/deep/a.md',
    '--move content/docs/a.fr.md content/docs/deep/z.fr.md',
    '--move content/docs/a.md content/posts/',
    '--move content/docs/x.svg content/docs/b/',
    '--move content/posts/hello.md content/docs/deep/',
    'section move content/docs/b/index.md Picture --to-file content/docs/a.md',
    'section move content/docs/a.md Figure --to-file content/top.md',
    'section rename content/docs/a.fr.md Installer Poser',
    'section rename content/posts/hello.md One Two'
  ],
  {
    '--move content/docs/a.md content/docs/deep/a.md': /^content\/docs\/a\.fr\.md.*stays behind/,
    '--move content/docs/a.fr.md content/docs/deep/z.fr.md': /^content\/docs\/a\.md.*stays behind/,
    '--move content/docs/a.md content/posts/': /^content\/docs\/a\.fr\.md.*stays behind/,
    'section move content/docs/a.md Figure --to-file content/top.md': /^content\/top\.md.*`date`/
  }
)
