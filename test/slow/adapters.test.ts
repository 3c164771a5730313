// Each example is built by its real host, from the packed package.
import {describe, expect, onTestFinished, test} from 'vitest'
import {example} from '../support/example.ts'
import {hasMicromamba} from '../support/other-node.ts'
import {badData, contentOf, expectedContent} from '../support/page.ts'
import {siteEngines} from '../support/site-engines.ts'

const hosts = [
  {name: 'vitepress', page: 'docs/index.md', html: 'docs/.vitepress/dist/index.html'},
  {name: 'eleventy', page: 'pages/index.md', html: '_site/index.html'},
  {name: 'mdbook', page: 'src/index.md', html: 'book/index.html', needsConda: true},
  {name: 'mdsvex', page: 'src/page.svx'},
  {name: 'fumadocs', page: 'content/page.mdx', node: '24', needsConda: true}
]

for (const {name, page, html, node, needsConda} of hosts) {
  describe.skipIf(needsConda && !hasMicromamba)(name, () => {
    const {sh, read, write, folder} = example(name, {node})
    const build = () =>
      name === 'mdbook' ? siteEngines.mdbook.build(folder) : sh('npm', 'run', 'build')

    test('the page has its tables and its order, and no omitted text', () => {
      const printed = build()
      const built = html ? read(html) : printed
      expect(contentOf(/<main\b.*<\/main>/s.exec(built)?.[0] ?? built)).toEqual(expectedContent)
      if (name === 'fumadocs') expect(printed).toContain('#plans #whats-in-stock #support\n')
    })

    test('bad data fails the build with file and line', () => {
      const before = read(page)
      write(page, badData)
      onTestFinished(() => write(page, before))
      expect(build).toThrow(new RegExp(`${page}:9:7[^]*Unexpected \`}\` in JSON`))
    })
  })
}
