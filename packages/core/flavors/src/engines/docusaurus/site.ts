import {isUnder} from '@tidymark/files'
import {withEndings} from '@tidymark/files/names'
import {Computed} from '@tidymark/formats'
import {existing, foldersAbove, joined, within} from '../../site/addresses.ts'
import {Settings} from '../../site/settings.ts'
import {type Found, type SiteReader, scripts, trimSlashes} from '../../site/site.ts'
import {addressReader, type Content} from './addresses.ts'

/** The engine puts `baseUrl` in front of a link by itself. */
const inConfig = {modelled: ['presets'], unmodelled: ['markdown.parseFrontMatter']}
const inPlugin = {
  modelled: ['path', 'routeBasePath'],
  unmodelled: ['numberPrefixParser', 'processBlogPosts']
}
const inVersions = {modelled: ['lastVersion', 'versions', 'disableVersioning']}
const ids = {unmodelled: ['markdown.anchors.maintainCase']}

const defaults = {
  docs: {path: 'docs', route: 'docs'},
  blog: {path: 'blog', route: 'blog'},
  pages: {path: 'src/pages', route: ''}
}
const kinds = ['docs', 'blog', 'pages'] as const

export const docusaurus: SiteReader = {
  flavor: 'docusaurus',
  markers: withEndings('docusaurus.config', scripts),
  read(found) {
    const {folder, settings, files} = found
    const base = trimSlashes(settings.text('baseUrl'))
    const plugins = pluginsOf(settings).map(({kind, options}) => {
      const names = [
        options.text('path') ?? defaults[kind].path,
        ...(kind === 'docs' ? ['../docs'] : [])
      ]
      const folders = names.map((name) => within(folder, name))
      return {
        kind,
        options,
        folder: folders.find((one) => files.isFolder(one)) ?? (folders[0] as string),
        route: trimSlashes(options.text('routeBasePath') ?? defaults[kind].route),
        unmodelled: settings.unmodelled(inConfig) ?? options.unmodelled(inPlugin)
      }
    })
    const docs =
      plugins.find((one) => one.folder === found.root) ?? plugins.find(({kind}) => kind === 'docs')
    // In our config, the base of this flavor is where the root is served, with or without `baseUrl`.
    if (docs && found.root) {
      const declared = trimSlashes(found.base)
      docs.folder = found.root
      if (found.base !== undefined || !settings.path)
        docs.route = base && isUnder(declared, base) ? declared.slice(base.length + 1) : declared
    }
    const contents = [...new Set([docs ?? [], plugins].flat())]
      .flatMap((plugin) =>
        plugin.kind === 'docs'
          ? withVersions(plugin, found)
          : [{...plugin, translations: translationsOf(plugin)}]
      )
      .flatMap((content) => [content, ...translated(content, found)])
    const others = ['blog', 'versioned_docs', 'i18n', 'src'].map((name) => within(folder, name))
    const folders = [
      ...others,
      ...contents
        .map((one) => one.folder)
        .filter((one) => !others.some((other) => isUnder(one, other)))
    ]
    const root = docs && existing(found, docs.folder)
    const generated = {
      docs: ['category/**', 'tags/**'],
      blog: ['', 'tags/**', 'authors/**', 'page/*', 'archive', '*.xml'],
      pages: []
    }
    return {
      place: {root, base: `/${joined(docs?.route ?? '', '')}`},
      folders: root
        ? [...new Set([root, ...folders])].filter((one) => files.isFolder(one))
        : [folder],
      generated: [
        ...plugins
          .filter((one) => files.isFolder(one.folder))
          .flatMap(({kind, route}) =>
            generated[kind].map((name) => `/${joined(route, name, '.')}`)
          ),
        // Where the config hides the blog's folder, we know none of its posts.
        ...plugins.flatMap(({kind, folder: own, route}) =>
          kind === 'blog' && route && !files.isFolder(own) ? `/${route}/**` : []
        ),
        '/search',
        '/sitemap.xml'
      ],
      ids: {unmodelled: settings.unmodelled(ids)},
      layout: {
        base,
        roots: contents.map((one) => one.folder),
        staticFolders: settings.path
          ? [...settings.texts('staticDirectories'), 'static'].map((name) => within(folder, name))
          : foldersAbove(docs?.folder ?? folder, ['static', 'website/static'], files.top),
        addressOf: addressReader(contents)
      }
    }
  }
}

type Plugin = Content & {options: Settings}

/** The content plugins: those of the classic preset, and those that the config lists. */
function pluginsOf(settings: Settings): Pick<Plugin, 'kind' | 'options'>[] {
  const entries = (key: string): {name: string; options: Settings}[] =>
    settings.list(key).map((entry) => {
      const [name, options] = entry instanceof Computed ? ['', entry] : [entry].flat()
      return {name: String(name), options: new Settings(options)}
    })
  const presets = entries('presets')
  const classic =
    (presets.find(({name}) => name.includes('classic')) ?? presets[0])?.options ?? new Settings({})
  const listed = entries('plugins').flatMap(({name, options}) =>
    kinds.filter((kind) => name.endsWith(`content-${kind}`)).map((kind) => ({kind, options}))
  )
  const isReplaced = (kind: string): boolean =>
    listed.some((one) => one.kind === kind && !one.options.text('id'))
  return [
    ...kinds
      .filter((kind) => classic.get(kind) !== false && !isReplaced(kind))
      .map((kind) => ({kind, options: classic.at(kind)})),
    ...listed
  ]
}

/** With released versions, the last release has the plain address, and the folder of the docs is `next`. */
function withVersions(docs: Plugin, {folder, files}: Found): (Content & {translations: string})[] {
  const {options} = docs
  const prefix =
    options.text('id') && options.text('id') !== 'default' ? `${options.text('id')}_` : ''
  const released = options.flag('disableVersioning')
    ? []
    : [files.settingsIn(`${folder}/${prefix}versions.json`).value]
        .flat()
        .filter((name) => typeof name === 'string')
  const last = options.text('lastVersion') ?? released[0] ?? 'current'
  const paths = new Map(options.entries('versions').map(([name, own]) => [name, own]))
  return ['current', ...released].map((name) => ({
    ...docs,
    folder: name === 'current' ? docs.folder : `${folder}/${prefix}versioned_docs/version-${name}`,
    route: joined(
      docs.route,
      paths.get(name)?.text('path') ?? (name === last ? '' : name === 'current' ? 'next' : name),
      '.'
    ),
    translations: `${translationsOf(docs)}/${name === 'current' ? name : `version-${name}`}`,
    unmodelled:
      docs.unmodelled ?? (released.length > 0 ? options.unmodelled(inVersions) : undefined)
  }))
}

function translationsOf({kind, options}: Plugin): string {
  const id = options.text('id')
  return `docusaurus-plugin-content-${kind}${id && id !== 'default' ? `-${id}` : ''}`
}

/** In a translation, `/docs/a` leads to that language's page, and a page that it lacks is the original. */
function translated(content: Content & {translations: string}, {folder, files}: Found): Content[] {
  return files
    .namesIn(`${folder}/i18n`)
    .map((locale) => ({
      ...content,
      folder: `${folder}/i18n/${locale}/${content.translations}`,
      route: joined(locale, content.route, '.'),
      unmodelled: 'i18n'
    }))
    .filter((one) => files.isFolder(one.folder))
}
