// Sites that use the settings which change addresses and ids. In each, `pages` has each page's path and front matter,
// and `unchecked` names the pages whose addresses we know that we cannot work out.

const hugoLayout = '<main>{{ .Content }}</main>'
const hugoFiles = {
  'layouts/_default/single.html': hugoLayout,
  'layouts/_default/list.html': hugoLayout
}
const hugoPages = {
  'content/_index.md': '',
  'content/docs/_index.md': '',
  'content/docs/My Café.md': '',
  'content/docs/node.js.md': '',
  'content/docs/README.md': '',
  'content/docs/trip/index.md': 'Slug: Long Trip',
  'content/docs/deep/_index.md': '',
  'content/docs/deep/a.md': 'url: /Own/Place',
  'content/docs/deep/b.md': 'url: other/b.html',
  'content/posts/2020-01-02-hi.md': 'title: Hi there\ndate: 2020-01-02',
  'content/posts/b.md': 'title: B\nslug: bee\ndate: 2021-03-04'
}

const jekyllFiles = {'_layouts/page.html': '<main>{{ content }}</main>'}
const jekyllDefaults = 'defaults:\n  - values: {layout: page}\n'
const jekyllPages = {
  'index.md': '',
  'about.md': '',
  'guide/index.md': '',
  'guide/Set Up.md': '',
  'guide/own.md': 'permalink: /Own/place/',
  'guide/plain.md': 'permalink: /plain',
  '_posts/2020-01-02-Hi there.md': '',
  '_posts/2020-01-03-b.md': 'slug: bee\ncategories: Shop news\ndate: 2021-03-04 10:00',
  'news/_posts/2020-01-04-c.md': 'category: tools',
  '_docs/index.md': '',
  '_docs/deep/My_page.md': ''
}

const docs = (root, pages) =>
  Object.fromEntries(pages.map((page) => [`${root}/${[page].flat()[0]}`, [page].flat()[1] ?? '']))
const plainPages = [
  'index.md',
  'a.md',
  'v2.0.md',
  'Big Name.md',
  'guide/README.md',
  'guide/guide.md',
  'deep/index.md'
]

const starlight = (options, rest = '') =>
  `import starlight from '@astrojs/starlight'\nimport {defineConfig} from 'astro/config'\nexport default defineConfig({${rest} integrations: [starlight({title: 'S', pagefind: false, ${options}})]})\n`
const starlightFiles = {
  'src/content.config.ts': `import {defineCollection} from 'astro:content'
import {docsLoader} from '@astrojs/starlight/loaders'
import {docsSchema} from '@astrojs/starlight/schema'
export const collections = {docs: defineCollection({loader: docsLoader(), schema: docsSchema()})}\n`
}
const titled = (pages) =>
  Object.fromEntries(Object.entries(pages).map(([path, matter]) => [path, `title: T\n${matter}`]))

export const addressSites = [
  {
    engine: 'hugo',
    files: {...hugoFiles, 'hugo.toml': 'baseURL = "https://example.com/v2/"\n'},
    base: 'v2/',
    pages: hugoPages
  },
  {
    engine: 'hugo',
    files: {
      ...hugoFiles,
      'config/_default/hugo.json':
        '{"UglyUrls": {"posts": true}, "disablePathToLower": true, "removePathAccents": true}',
      'config/_default/permalinks.yaml':
        'page: {posts: "/:year/:month/:slug/"}\nsection: {docs: "/all/:sections/"}\n',
      'config/_default/markup.toml':
        'goldmark.extensions.typographer.enDash = "--"\ngoldmark.parser.autoIDType = "github-ascii"\n'
    },
    pages: hugoPages
  },
  {
    engine: 'hugo',
    files: {
      ...hugoFiles,
      'hugo.yaml':
        'defaultContentLanguage: de\npermalinks: {posts: "/:weekdayname/:contentbasename/"}\nmarkup: {goldmark: {extensions: {typographer: {disable: true}}}}\nlanguages:\n  de: {weight: 1}\n  en: {weight: 2, permalinks: {docs: "/manual/:contentbasename/"}}\n  fr: {weight: 3, contentDir: french}\n'
    },
    pages: {
      ...hugoPages,
      'content/docs/x.en.md': '',
      'content/y.en.md': 'url: why/',
      'french/docs/x.md': ''
    },
    unchecked: ['content/posts/2020-01-02-hi.md', 'content/posts/b.md']
  },
  {
    engine: 'hugo',
    files: {
      ...hugoFiles,
      'config/_default/hugo.toml': 'title = "S"\n',
      'config/_default/languages.en.toml': 'weight = 1\ncontentDir = "content/en"\n',
      'config/_default/languages.fr.toml': 'weight = 2\ncontentDir = "content/fr"\n'
    },
    pages: {'content/fr/docs/x.md': '', 'content/en/docs/x.md': '', 'content/en/y.md': ''}
  },
  {
    engine: 'jekyll',
    files: {
      ...jekyllFiles,
      '_docs/deep/shot.svg': '',
      '_config.yml': `${jekyllDefaults}baseurl: /v2\ninclude: [_pages]\ncollections: {docs: {output: true}}\n`
    },
    base: 'v2/',
    pages: {...jekyllPages, '_pages/cv.md': 'permalink: /cv/', '_pages/team.md': ''}
  },
  {
    engine: 'jekyll',
    files: {
      ...jekyllFiles,
      '_docs/deep/shot.svg': '',
      '_config.yml': `${jekyllDefaults}  - {scope: {path: guide, type: pages}, values: {permalink: "/g/:basename/"}}\npermalink: pretty\ncollections:\n  docs: {output: true, permalink: "/:collection/:name/"}\n`
    },
    pages: jekyllPages
  },
  {
    engine: 'jekyll',
    files: {
      ...jekyllFiles,
      '_config.yml': `${jekyllDefaults}permalink: /blog/:y_day/:slug\ncollections: {docs: {output: yes}}\n`
    },
    pages: jekyllPages,
    unchecked: [
      '_posts/2020-01-02-Hi there.md',
      '_posts/2020-01-03-b.md',
      'news/_posts/2020-01-04-c.md'
    ]
  },
  {
    engine: 'mkdocs',
    files: {
      'mkdocs.yml': 'INHERIT: base.yml\nsite_name: S\nsite_url: https://example.com/v2/\n',
      'base.yml':
        'docs_dir: pages\nuse_directory_urls: no\nmarkdown_extensions:\n  toc:\n    slugify: !!python/name:markdown.extensions.toc.slugify_unicode\n'
    },
    base: 'v2/',
    pages: docs('pages', plainPages)
  },
  {
    engine: 'mdbook',
    files: {
      'book.toml':
        'book.src = "pages"\noutput.html = {smart-punctuation = false, print = {enable = false}}\n',
      'pages/SUMMARY.md': plainPages.map((page) => `- [p](<${page}>)\n`).join('')
    },
    lacksFrontMatter: true,
    pages: docs('pages', plainPages)
  },
  {
    engine: 'vitepress',
    files: {
      'docs/.vitepress/config.mts': `import {defineConfig, type UserConfig} from 'vitepress'
import {shared} from './shared.mjs'
const themeConfig = {sidebar: [{base: '/other/', items: []}]}
export default defineConfig({...shared, themeConfig, rewrites: {'en/:rest*': ':rest*', 'old.md': 'new/one.md'}} satisfies UserConfig)\n`,
      'docs/.vitepress/shared.mts':
        "export const shared = {base: '/v2/' as string, srcDir: `src`}\n"
    },
    base: 'v2/',
    pages: {...docs('docs/src/en', plainPages), ...docs('docs/src', ['old.md', 'zh/a.md'])}
  },
  {
    engine: 'eleventy',
    files: {
      'eleventy.config.mjs': `import {IdAttributePlugin as ids} from '@11ty/eleventy'
export default function (config) {
  config.addPlugin(ids)
}
export const config = {dir: {input: 'pages'}}\n`,
      'pages/posts/posts.json': '{"permalink": "/blog/{{ title | slugify }}/"}'
    },
    pages: docs('pages', [
      ...plainPages,
      '2020-01-02-a.md',
      ['own.md', 'permalink: mine/index.html'],
      ['posts/a.md', 'title: Hi there']
    ]),
    unchecked: ['pages/posts/a.md']
  },
  {
    engine: 'astro',
    files: {
      ...starlightFiles,
      'astro.config.mjs': starlight(
        "locales: {root: {label: 'E', lang: 'en'}, fr: {label: 'F'}}",
        "base: '/v2',"
      )
    },
    base: 'v2/',
    pages: titled({
      ...docs('src/content/docs', [...plainPages, 'fr/a.md', ['own.md', 'slug: my/Place']]),
      ...docs('src/pages', ['Plain.md', 'more/index.md'])
    })
  },
  {
    engine: 'docusaurus',
    files: {
      'docusaurus.config.ts': `import type {Config} from '@docusaurus/types'
const config: Config = {
  title: 'S', url: 'https://example.com', baseUrl: '/v2/', onBrokenLinks: 'ignore',
  presets: [['classic', {blog: {path: 'news', routeBasePath: 'n'}, docs: {routeBasePath: 'manual'}}]],
  plugins: [['@docusaurus/plugin-content-docs', {id: 'api', path: 'reference', routeBasePath: 'api'}]]
}
export default config\n`,
      'versions.json': '["2.0", "1.0"]'
    },
    base: 'v2/',
    pages: {
      ...docs('docs', [
        'index.md',
        '01-guide/02-a.md',
        'v2.0.md',
        'deep/deep.md',
        ['deep/b.md', 'id: bee'],
        ['deep/c.md', 'slug: /sea']
      ]),
      ...docs('versioned_docs', ['version-2.0/a.md', 'version-1.0/a.md']),
      ...docs('news', [
        '2020-01-02-hi.md',
        '2020-01-03-trip/index.md',
        ['b.md', 'slug: bee\ndate: 2020-01-04']
      ]),
      ...docs('reference', ['a.md']),
      ...docs('src/pages', ['index.md', 'Help.md'])
    }
  }
]
