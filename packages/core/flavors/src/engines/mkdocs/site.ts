import {folderOf, isUnder, relativePath} from '@tidymark/files'
import {Computed, isRecord} from '@tidymark/formats'
import {indexOrReadme} from '../../routes.ts'
import {existing, joined, partsOf, rootOf, within} from '../../site/addresses.ts'
import {merged, Settings} from '../../site/settings.ts'
import {pathInUrl, type Site, type SiteReader, trimSlashes} from '../../site/site.ts'
import type {SiteFiles} from '../../site/site-files.ts'

const addresses = {modelled: ['docs_dir', 'use_directory_urls']}
/** The plugins that give pages other addresses. The blog does so only for its posts. */
const unmodelledPlugins = ['i18n', 'monorepo', 'multirepo', 'abs-to-rel', 'slugify', 'rename']
/** The plugins that find a page by its name, or mend links in other ways. */
const linkPlugins = /link|abs-to-rel|site-urls|obsidian|publisher/

export const mkdocs: SiteReader = {
  flavor: 'mkdocs',
  markers: ['mkdocs.yml', 'mkdocs.yaml', 'zensical.toml'],
  read(found) {
    const {folder, files} = found
    const isZensical = found.settings.path?.endsWith('.toml')
    const settings = isZensical
      ? found.settings.at('project')
      : withInherited(found.settings, files)
    const root = rootOf(found, settings.text('docs_dir') ?? 'docs')
    const [plugins, extensions] = [
      byName(settings, 'plugins'),
      byName(settings, 'markdown_extensions')
    ]
    const plugin = unmodelledPlugins.find((name) => plugins.has(name))
    const unmodelled = settings.unmodelled(addresses) ?? (plugin && `plugins.${plugin}`)
    const asFolders = settings.flag('use_directory_urls') !== false
    const pathOf = (page: string): string => {
      const {folders, name} = partsOf(page, root)
      return joined(...folders, indexOrReadme.test(name) ? '' : name + (asFolders ? '/' : '.html'))
    }
    const blog = plugins.has('blog') ? (plugins.get('blog')?.text('blog_dir') ?? 'blog') : undefined
    const snippets =
      extensions.get('pymdownx.snippets') ?? extensions.get('pymdownx')?.at('snippets')
    const snippetFolders = snippets?.get('base_path') ? snippets.list('base_path') : ['.']
    const base = found.base ?? pathInUrl(settings.text('site_url'))
    return {
      place: {root: existing(found, root), base},
      ...slugsOf(extensions.get('toc') ?? new Settings({})),
      generated: [
        '/sitemap.xml',
        ...(blog
          ? ['archive', 'category', 'author', 'page'].map((name) => `/${joined(blog, name)}/**`)
          : []),
        ...(plugins.has('rss') ? ['/feed_*'] : [])
      ],
      routes: {
        pages: asFolders ? 'folders' : 'by page',
        ...(plugins.has('mkdocs-jupyter') && {otherPages: /\.(ipynb|py)$/}),
        mayHaveLinkHook:
          settings.list('hooks').length > 0 ||
          settings.text('validation.links.absolute_links') === 'relative_to_docs' ||
          settings.text('validation.absolute_links') === 'relative_to_docs' ||
          [...plugins.keys()].some((name) => linkPlugins.test(name)),
        appended: snippets
          ?.texts('auto_append')
          .flatMap((name) => snippetFolders.map((one) => within(folder, `${one}/${name}`)))
          .filter((path) => files.isFile(path)),
        includeFolders: snippetFolders.every((one) => typeof one === 'string')
          ? snippetFolders.map((one) => within(folder, one))
          : undefined
      },
      layout: {
        base: trimSlashes(base),
        roots: [root],
        redirects:
          plugins
            .get('redirects')
            ?.entries('redirect_maps')
            .map(([from]) => pathOf(within(root, from))) ?? [],
        staticFolders: settings.texts('theme.custom_dir').map((name) => within(folder, name)),
        addressOf: (page) => {
          if (/^templates\/|(^|\/)\./.test(relativePath(root, page))) return
          const isPost = blog && isUnder(page, within(root, `${blog}/posts`))
          return isPost
            ? {path: joined(blog, '{{post}}/'), unmodelled: 'plugins.blog'}
            : {path: pathOf(page), unmodelled}
        }
      }
    }
  }
}

function withInherited(settings: Settings, files: SiteFiles, depth = 0): Settings {
  const name = settings.text('INHERIT')
  if (!name || !settings.path || depth > 10) return settings
  const parent = files.settingsIn(within(folderOf(settings.path), name))
  const inherited = parent.path ? withInherited(parent, files, depth + 1).value : new Computed()
  return new Settings(merged(inherited, settings.value))
}

/** Plugins and extensions are a list of names and of maps with one key, or one map. */
function byName(settings: Settings, key: string): Map<string, Settings> {
  const entries = settings
    .list(key)
    .flatMap((item) => Object.entries(isRecord(item) ? item : {[String(item)]: {}}))
  return new Map(
    entries.map(([name, options]) => [
      name.replace(/^(material\/|markdown\.extensions\.)/, ''),
      new Settings(options)
    ])
  )
}

function slugsOf(toc: Settings): Pick<Site, 'slugify' | 'slugSeparator' | 'ids'> {
  const given = toc.get('slugify')
  const slugSeparator = toc.text('separator')
  if (!/^[-_.~+:]*$/.test(slugSeparator ?? '')) return {ids: {unmodelled: 'toc.separator'}}
  if (given === undefined) return {slugSeparator}
  const name = given instanceof Computed ? given.name.replace(/.*:/, '') : ''
  const options = new Settings(given instanceof Computed && given.parts[0]).at('kwds')
  const isLower = /^(lower|fold)/.test(options.text('case') ?? '')
  const known: Record<string, Site['slugify']> = {
    'markdown.extensions.toc.slugify': undefined,
    'markdown.extensions.toc.slugify_unicode': 'unicode',
    'pymdownx.slugs.uslugify': 'pymdownx',
    'pymdownx.slugs.uslugify_cased': 'pymdownx-cased',
    'pymdownx.slugs.slugify': isLower ? 'pymdownx' : 'pymdownx-cased'
  }
  return Object.hasOwn(known, name) && !options.flag('percent_encode')
    ? {slugify: known[name], slugSeparator}
    : {slugSeparator, ids: {unmodelled: 'toc.slugify'}}
}
