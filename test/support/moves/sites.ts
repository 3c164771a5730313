// For each engine: a site's files, its settings, and the spellings of links and includes that are tried in it.
import {posix} from 'node:path'

const {basename, dirname, relative} = posix

const pathTo = (to, from) => relative(dirname(from), to)
const dotted = (path) => (path.startsWith('.') ? path : `./${path}`)
const stem = (path) => path.replace(/\.md$/, '')

/** A spelling takes `from` and `to`. Each has its `path`, the `inner` path under the site's root, and its `address`. */
const anywhere = [
  (from, to) => pathTo(to.path, from.path),
  (from, to) => dotted(pathTo(to.path, from.path)),
  (from, to) => stem(pathTo(to.path, from.path)),
  (from, to) => pathTo(to.path, from.path).replace(/\.md$/, '.html'),
  (from, to) => pathTo(to.path, from.path).replace(/(README|_?index)\.md$/, '') || './',
  (_, to) => to.address,
  (_, to) => to.address.replace(/(?<=.)\/$/, ''),
  (from, to) =>
    (pathTo(to.address, `${from.address}_`) || '.') + (to.address.endsWith('/') ? '/' : '')
]

const pagesIn = (root, index) =>
  [
    index,
    'about.md',
    `guide/${index}`,
    'guide/start.md',
    'guide/usage.md',
    'guide/deep/tips.md',
    'api/calls.md'
  ].map((name) => `${root}${name}`)

const picturesIn = (root) => [`${root}img/plan.svg`, `${root}guide/shot.svg`]

const mdbook = {
  root: 'src',
  index: 'README.md',
  pages: pagesIn('src/', 'README.md'),
  pictures: picturesIn('src/'),
  partFolders: ['src/parts', 'listings'],
  region: ['ANCHOR: cut', 'ANCHOR_END: cut'],
  settings: [{name: 'defaults'}],
  files: ({pages}) => ({
    'book.toml': '[output.html]\nprint.enable = false\nsearch.enable = false\n',
    'src/SUMMARY.md': `# Summary\n\n${pages
      .map(({inner}, index) => `- [Page](${index % 2 ? './' : ''}${inner})\n`)
      .join('')}`
  }),
  spellings: [
    ...anywhere,
    (from, to) => pathTo(to.path, from.path).replace('README.md', 'index.md')
  ],
  includes: [
    (from, to) => `{{#include ${pathTo(to, from)}}}`,
    (from, to) => `{{ #include ${dotted(pathTo(to, from))} }}`,
    (from, to) => `{{#include ${pathTo(to, from)}:1:}}`
  ],
  codeIncludes: [
    (from, to) => `\`\`\`text\n{{#include ${pathTo(to, from)}:2}}\n\`\`\``,
    (from, to) => `\`\`\`text\n{{#include ${pathTo(to, from)}:cut}}\n\`\`\``,
    (from, to) => `\`\`\`rust\n{{#rustdoc_include ${pathTo(to, from)}:1:3}}\n\`\`\``,
    (from, to) => `{{#playground ${pathTo(to, from)} editable}}`
  ]
}

const mkdocs = {
  root: 'docs',
  index: 'index.md',
  pages: pagesIn('docs/', 'index.md'),
  pictures: picturesIn('docs/'),
  partFolders: ['includes', 'includes/more'],
  settings: [
    {name: 'defaults'},
    {name: 'nav and base_path', hasNav: true, basePath: 'includes'},
    {name: 'use_directory_urls', hasNav: true, config: 'use_directory_urls: false\n'}
  ],
  files({pages, marker}, {config = '', hasNav, basePath}) {
    const quotes = ['', '"', "'"]
    const entries = pages.map((page, index) => {
      const quote = quotes[index % 3]
      return `    - ${marker('link')}: ${quote}${page.inner}${quote}\n`
    })
    return {
      'mkdocs.yml': [
        `site_name: Shed\n${config}theme: {name: null, custom_dir: theme}\nplugins: []\n`,
        'markdown_extensions:\n  - md_in_html\n  - admonition\n',
        `  - pymdownx.snippets${basePath ? `:\n      base_path: [${basePath}]` : ''}\n`,
        hasNav ? `nav:\n  - All:\n${entries.join('')}` : ''
      ].join(''),
      'theme/main.html':
        '<main>{{ page.content }}{% if config.nav %}{% for item in nav.items[0].children %}' +
        '<a href="{{ item.url | url }}">{{ item.title }}</a>{% endfor %}{% endif %}</main>'
    }
  },
  spellings: anywhere,
  wrappers: [(link) => `<div markdown>\n${link}\n</div>`, (link) => `!!! note\n    ${link}`],
  includes: [
    (_, to, {basePath = '.'}) => `--8<-- "${relative(basePath, to)}"`,
    (_, to, {basePath = '.'}) => `--8<-- '${relative(basePath, to)}'`,
    (_, to, {basePath = '.'}) => `--8<--\n${relative(basePath, to)}\n--8<--`
  ],
  codeIncludes: [(_, to, {basePath = '.'}) => `\`\`\`\n--8<-- "${relative(basePath, to)}"\n\`\`\``]
}

const hugoLayout =
  '<main>{{ .Content }}{{ range .Translations }}<a href="{{ .RelPermalink }}">{{ $.Params.translation }}</a>{{ end }}</main>'

const hugo = {
  root: 'content',
  index: '_index.md',
  pages: [...pagesIn('content/', '_index.md'), 'content/api/_index.md', 'content/trip/index.md'],
  pictures: ['static/img/plan.svg', 'content/guide/shot.svg', 'content/trip/map.svg'],
  settings: [
    {name: 'defaults'},
    {name: 'uglyURLs', config: 'uglyURLs = true\n'},
    {name: 'permalinks', config: '[permalinks]\nguide = "/read/:year/:contentbasename/"\n'},
    {
      name: 'languages',
      config:
        'defaultContentLanguage = "de"\n[languages.de]\nweight = 1\n[languages.en]\nweight = 2\n',
      pages: ['content/about.en.md', 'content/guide/start.en.md']
    }
  ],
  files: (_, {config = ''}) => ({
    'hugo.toml': `disableKinds = ["taxonomy", "term", "RSS", "sitemap"]\n${config}[markup.goldmark.renderer]\nunsafe = true\n`,
    'layouts/_default/single.html': hugoLayout,
    'layouts/_default/list.html': hugoLayout
  }),
  frontMatter: (path, marker) =>
    `---\ndate: 2024-01-02\ntranslation: ${marker('link')}\n${path.endsWith('usage.md') ? 'slug: how-to\n' : ''}---\n\n`,
  spellings: anywhere,
  pageSpellings: [
    (_, to) => `{{< ref "/${to.inner}" >}}`,
    (_, to) => `{{< relref "/${stem(to.inner).replace(/\/?_?index$/, '')}" >}}`,
    (from, to) => `{{% relref "${pathTo(to.path, from.path)}" %}}`
  ].map(
    (spell) => (from, to) => ((from.path + to.path).includes('.en.') ? to.address : spell(from, to))
  ),
  pictureForms: [(text, url) => `{{< figure src="${url}" alt="${text}" >}}`]
}

const jekyll = {
  root: '.',
  index: 'index.md',
  pages: [
    ...pagesIn('', 'index.md'),
    '_posts/2024-01-02-hello.md',
    '_posts/2024-03-04-news.md',
    '_tools/saw.md'
  ],
  pictures: picturesIn(''),
  partFolders: ['_includes', 'guide/_parts'],
  settings: [
    {name: 'defaults'},
    {name: 'pretty', config: 'permalink: pretty\n'},
    {name: 'baseurl', config: 'baseurl: /shed\npermalink: /:year/:title/\n', base: '/shed'},
    {name: 'collections', collection: '    permalink: /kit/:name/\n'}
  ],
  files: (_, {config = '', collection = ''}) => ({
    '_config.yml': `${config}collections:\n  tools:\n    output: true\n${collection}`,
    '_layouts/page.html': '<main>{{ content }}</main>'
  }),
  frontMatter: (path) =>
    `---\nlayout: page\n${path.endsWith('usage.md') ? 'permalink: /how-to/\n' : ''}---\n\n`,
  spellings: [
    ...anywhere,
    (_, to) => `{% link ${to.path} %}`,
    (_, to) => `{%- link ${to.path} -%}`,
    (_, to, {base = ''}) => `{{ site.baseurl }}${to.address.slice(base.length)}`,
    (_, to, {base = ''}) => `{{ "${to.address.slice(base.length)}" | relative_url }}`,
    (_, to) =>
      to.path.startsWith('_posts/') ? `{% post_url ${stem(basename(to.path))} %}` : undefined
  ],
  wrappers: [(link) => `<div markdown="1">\n${link}\n</div>`],
  includes: [
    (from, to) => liquidInclude(from, to, (tag) => `{% ${tag} %}`),
    (from, to) => liquidInclude(from, to, (tag) => `{% ${tag} kind="a b" %}`)
  ],
  codeIncludes: [(from, to) => liquidInclude(from, to, (tag) => `\`\`\`\n{% ${tag} %}\n\`\`\``)]
}

/** `include_relative` cannot climb, and counts from the page even in an included file. */
function liquidInclude(from, to, wrap) {
  if (to.startsWith('_includes/')) return wrap(`include ${relative('_includes', to)}`)
  const path = pathTo(to, from)
  if (!path.startsWith('.') && !from.includes('_parts/')) return wrap(`include_relative ${path}`)
}

const vitepress = {
  root: 'docs',
  index: 'index.md',
  pages: pagesIn('docs/', 'index.md'),
  pictures: [...picturesIn('docs/'), 'docs/public/logo.svg'],
  partFolders: ['docs/parts', 'parts'],
  settings: [
    {name: 'defaults'},
    {
      name: 'cleanUrls and base',
      config: "cleanUrls: true, base: '/shed/'",
      base: '/shed',
      cleanUrls: true
    },
    {name: 'rewrites', config: "rewrites: {'api/calls.md': 'reference/calls.md'}"}
  ],
  files: (_, {config = ''}) => ({
    'docs/.vitepress/config.mjs': `export default {ignoreDeadLinks: true, srcExclude: ['parts/**'], ${config}}\n`,
    // The default theme takes most of a build's time.
    'docs/.vitepress/theme/index.js':
      "import {Content} from 'vitepress'\nimport {h} from 'vue'\nexport default {Layout: () => h('main', h(Content))}\n"
  }),
  // A picture that Vite cannot find fails the build.
  spellings: [],
  pageSpellings: [...anywhere, (_, to) => `/${to.inner}`, (_, to) => `/${stem(to.inner)}`],
  pictureSpellings: [
    (from, to) => (to.inner.startsWith('public/') ? undefined : dotted(pathTo(to.path, from.path))),
    (_, to) => `/${to.inner.replace(/^public\//, '')}`
  ],
  includes: [
    (from, to) => `<!--@include: ${dotted(pathTo(to, from))}-->`,
    (from, to) => `<!-- @include: ${pathTo(to, from)}{1,} -->`,
    (_, to) => `<!--@include: @/${relative('docs', to)}-->`
  ],
  codeIncludes: [
    (from, to) => `<<< ${dotted(pathTo(to, from))}`,
    (from, to) => `<<< ${pathTo(to, from)}{2} [Title]`,
    (_, to) => `<<< @/${relative('docs', to)}#cut`
  ]
}

export const sites = {mdbook, mkdocs, hugo, jekyll, vitepress}
