// What a move would break on the built site, although every file is in its place.
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/command.ts'

async function change(flavor, files, line) {
  const own = project({'tidymark.config.json': {flavor, site: {root: 'docs'}}, ...files})
  const {status, stdout, stderr} = await own.run(...(line.split?.(' ') ?? line), '--write')
  expect(status, stderr).toBe(0)
  return {...own, warnings: (stdout + stderr).match(/^\S+ +warning.*/gm) ?? []}
}

describe('a section that is parted from what its page supplies', () => {
  const split = (name) => `section move docs/a.md ${name} --to-file docs/b.md`
  const page = (use, last, first = '') =>
    `${first}\n\n## One\n\n${use}\n\n## Two\n\n${use}\n\n${last}\n`

  // The last two tell where the warning is when One moves, and when Two does. A comment at the end of a page stays.
  test.each([
    ['jekyll', '[faq]: {{ site.baseurl }}/faq.html', 'b.md:7', 'a.md:5'],
    ['hugo', '[faq]: {{< relref "faq.md" >}}', 'b.md:3', 'a.md:5'],
    ['mdbook', '{{#include links.md}}', 'b.md:3', 'a.md:5'],
    ['vitepress', '<!--@include: ./links.md-->', 'b.md:3', 'b.md:3']
  ])('in %s gets a warning for %s', async (flavor, last, One, Two) => {
    const files = {
      'docs/a.md': page('[x][FAQ], `[faq]` and [other]', last),
      'docs/faq.md': '',
      'docs/links.md': '[faq]: https://example.com\n'
    }
    for (const [name, place] of Object.entries({One, Two})) {
      const {warnings} = await change(flavor, files, split(name))
      expect(warnings.filter((one) => one.includes('its definition'))).toEqual([
        expect.stringContaining(`docs/${place}:4  warning  "[FAQ]"`)
      ])
    }
  })

  test.each([
    ['jekyll', '[x]({{ dl }})', '{% assign dl = "a" %}', /sets its variable/],
    ['jekyll', '![x]({{ page.shot }})', '', /front matter/],
    ['vitepress', 'Version {{ $frontmatter.v }}', '', /front matter/],
    ['jekyll', '{{ site.dl }} and {{ "dl" }}', '{% assign dl = "a" %}', /^$/]
  ])('in %s, %s', async (flavor, use, first, pattern) => {
    const {warnings} = await change(flavor, {'docs/a.md': page(use, '', first)}, split('One'))
    expect(warnings.join('\n')).toMatch(pattern)
  })
})

describe('a page that the site would lose', () => {
  const files = {'docs/a.md': '# A\n\n## One\n', 'docs/guide/README.md': '# G\n'}
  test.each([
    [
      'mkdocs',
      {},
      '--move docs/a.md docs/guide.md',
      /^docs\/guide\.md.*README\.md will both have the address \/guide\//
    ],
    ['mkdocs', {}, 'section move docs/a.md One --to-file docs/guide.md', /both have the address/],
    ['mkdocs', {}, '--move docs/a.md docs/templates/a.md', /MkDocs does not publish/],
    [
      'mkdocs',
      {'mkdocs.yml': ''},
      '--move docs manual',
      /^mkdocs\.yml.*takes its pages from docs/m
    ],
    [
      'jekyll',
      {'docs/x.md': '---\npermalink: /faq/\n---\n'},
      '--move docs/a.md docs/faq/index.md',
      /docs\/x\.md will both have/
    ],
    ['jekyll', {'docs/_d/b.md': ''}, '--move docs/_d/b.md docs/_d/_old/b.md', /does not publish/],
    [
      'hugo',
      {'docs/b.md': '+++\ntitle = "B"\ndraft = true\n+++\n'},
      'section move docs/a.md One --to-file docs/b.md',
      /is a draft/
    ],
    [
      'hugo',
      {'hugo.toml': '', 'static/i/a.png': '', 'docs/b.md': '![a](/i/a.png)\n'},
      '--move static/i assets/i',
      /^docs\/b\.md:1:1/m
    ],
    [
      'hugo',
      {
        'hugo.toml': 'languages = {en = {}, fr = {}}',
        'docs/b.fr.md': '[a](c.fr.md)\n',
        'docs/c.fr.md': ''
      },
      '--move docs/c.fr.md docs/d.md',
      /^docs\/b\.fr\.md:1:1.*another language/m
    ],
    ['mkdocs', {}, '--move docs/a.md docs/guide/a.md', /^$/]
  ])('in %s with %j, by %s', async (flavor, others, line, pattern) => {
    const {warnings} = await change(flavor, {...files, ...others}, line)
    expect(warnings.join('\n')).toMatch(pattern)
  })
})

test.each([
  [
    'vitepress',
    {'docs/g/d/b.md': '<img src="../x.svg">\n', 'docs/g/x.svg': ''},
    '--move docs/g/d/b.md docs/b.md',
    {'docs/b.md': '<img src="./g/x.svg">\n'}
  ],
  [
    'vitepress',
    {'docs/b.md': 'See <a href="/g/">a</a> and [a](/g/).\n', 'docs/g/index.md': ''},
    '--move docs/g/index.md docs/g/c.md',
    {'docs/b.md': 'See <a href="/g/c.html">a</a> and [a](/g/c).\n'}
  ],
  [
    'mdbook',
    {'docs/b.md': '[a](g) [b](/g/)\n', 'docs/g/README.md': ''},
    '--move docs/g/README.md docs/g/c.md',
    {'docs/b.md': '[a](g/c.html) [b](/g/c.html)\n'}
  ],
  [
    'mdbook',
    {'docs/SUMMARY.md': '- [A](a.md)\n'},
    ['--move', 'docs/a.md', "docs/what's (new).md"],
    {'docs/SUMMARY.md': "- [A](what's%20\\(new\\).md)\n"}
  ],
  [
    'mkdocs',
    {
      'mkdocs.yml': 'markdown_extensions: [pymdownx.snippets: {auto_append: [parts/links.md]}]',
      'docs/b.md': '[a]\n',
      'parts/links.md': '[a]: a.md#one\n'
    },
    '--move docs/a.md docs/start.md',
    {'parts/links.md': '[a]: start.md#one\n'}
  ],
  [
    'mkdocs',
    {'docs/b.md': '<object data="../x.svg"></object> <x-y data="a"></x-y>\n', 'docs/x.svg': ''},
    '--move docs/b.md docs/c/b.md',
    {'docs/c/b.md': '<object data="../../x.svg"></object> <x-y data="a"></x-y>\n'}
  ],
  [
    'hugo',
    {'hugo.toml': '', 'docs/b.md': '[a]({{< ref "/a" >}})\n'},
    '--move docs/a.md docs/a.en.md',
    {'docs/b.md': '[a]({{< ref "/a.en.md" >}})\n'}
  ],
  [
    'hugo',
    {'hugo.toml': '', 'docs/c/b.md': '[a]({{< ref "setup" >}})\n', 'docs/d/setup.md': ''},
    'section move docs/a.md One --to-file docs/e/setup.md',
    {'docs/c/b.md': '[a]({{< ref "d/setup.md" >}})\n'}
  ]
])('in %s, %j follows %s', async (flavor, files, line, expected) => {
  const {read} = await change(flavor, {'docs/a.md': '# A\n\n## One\n', ...files}, line)
  for (const [path, text] of Object.entries(expected)) expect(read(path)).toBe(text)
})
