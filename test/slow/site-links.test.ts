// After a rename or a move, the real engine builds a site without a dead link.
import {expect, test} from 'vitest'
import {project} from '../support/command.ts'
import {followLinks} from '../support/dead-links.ts'
import {buildSite, siteEngines} from '../support/site-engines.ts'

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
