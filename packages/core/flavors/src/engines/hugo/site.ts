import {isUnder} from '@tidymark/files'
import {withEndings} from '@tidymark/files/names'
import {Computed} from '@tidymark/formats'
import type {HeadingIds} from '../../heading-ids.ts'
import {joined, rootOf, within} from '../../site/addresses.ts'
import {Settings} from '../../site/settings.ts'
import {type Found, pathInUrl, type SiteReader, trimSlashes} from '../../site/site.ts'
import {addressReader, languagesOf, type Mount} from './addresses.ts'
import {configOf, isHugos} from './config.ts'
import {hugo as flavor} from './flavor.ts'

export const hugo: SiteReader = {
  flavor: 'hugo',
  markers: ['hugo', 'config/_default/hugo', 'config/_default/config', 'config'].flatMap((stem) =>
    withEndings(stem, 'toml yaml yml json')
  ),
  read(found) {
    const {folder, files} = found
    const config = configOf(found)
    const [content = 'content'] = config.text('contentdir')?.split('/') ?? []
    const root = rootOf(found, content)
    if (!found.root && !(isHugos(found, config) && files.isFolder(root))) return
    const mounts = config.list('module.mounts').map((mount) => new Settings(mount))
    const pages = pageMounts(found, root, config, mounts)
    const languages = languagesOf(config)
    const base = found.base ?? pathInUrl(config.text('baseurl'))
    const themes = config
      .texts('theme')
      .map((name) => `${config.text('themesdir') ?? 'themes'}/${name}`)
    const mayHaveLinkHook =
      themes.length + config.list('module.imports').length > 0 ||
      languages.names.length > 1 ||
      config.get('markup.goldmark.renderhooks') !== undefined ||
      config.get('params.render_hooks') !== undefined ||
      ['_markup', '_default/_markup'].some((name) => files.isFolder(`${folder}/layouts/${name}`))
    const taxonomies = config.get('taxonomies')
      ? config.entries('taxonomies').map(([, {value}]) => String(value))
      : ['tags', 'categories']
    const prefixes = [...new Set(languages.names.map(languages.prefixOf))]
    return {
      place: {root, base},
      folders: [root, ...pages.map((mount) => mount.folder).filter((one) => !isUnder(one, root))],
      generated: [
        ...prefixes.flatMap((prefix) =>
          taxonomies.map((name) => `/${joined(prefix, name.toLowerCase())}/**`)
        ),
        '/**/index.xml',
        '/sitemap.xml'
      ],
      ids: idsOf(config),
      routes: {
        mayHaveLinkHook,
        needsBase: !mayHaveLinkHook && !config.flag('canonifyurls') && !config.flag('relativeurls'),
        languageOf: languages.inName,
        pagers: /(^|\/)page\/\d+$/,
        startsElsewhere(path) {
          const key = /^\{\{[<%]\s*param\s+"?([\w.]+)"?\s*[>%]\}\}/.exec(path)?.[1]
          return /^https?:/.test(config.text(`params.${key?.toLowerCase()}`) ?? '')
        }
      },
      layout: {
        base: trimSlashes(base),
        roots: pages.map((mount) => mount.folder),
        staticFolders: [
          ...config.texts('staticdir'),
          ...mounts.flatMap((mount) =>
            mount.text('target') === 'static' ? mount.texts('source') : []
          ),
          ...['.', ...themes].flatMap((project) =>
            // Only a template publishes an asset.
            mayHaveLinkHook ? [`${project}/static`, `${project}/assets`] : `${project}/static`
          )
        ].map((name) => within(folder, name)),
        mounted: [
          ...mounts,
          ...config
            .list('module.imports')
            .flatMap((one) => new Settings(one).list('mounts').map((mount) => new Settings(mount)))
        ]
          .flatMap(
            (mount) => /^(?:content|static)\/(.+)/.exec(mount.text('target') ?? '')?.[1] ?? []
          )
          .flatMap((target) => pages.map((mount) => within(mount.folder, target))),
        addressOf: addressReader(config, pages)
      }
    }
  }
}

/** The folders that the config takes pages from. Where none has to do with the declared root, that root counts. */
function pageMounts(
  {folder, files}: Found,
  root: string,
  config: Settings,
  mounts: Settings[]
): Mount[] {
  const mounted = mounts
    .filter((mount) => mount.text('target') === 'content')
    .map((mount) => ({
      name: mount.text('source'),
      language: mount.text('lang') ?? mount.texts('sites.matrix.languages')[0]
    }))
  const byLanguage = config
    .entries('languages')
    .map(([language, own]) => ({name: own.text('contentdir'), language}))
  const hasAll = mounted.length > 0 || (byLanguage.length > 0 && byLanguage.every(({name}) => name))
  const main = hasAll ? [] : [{name: config.text('contentdir') ?? 'content', language: undefined}]
  const named = [...main, ...mounted, ...byLanguage]
    .flatMap(({name, language}) => (name ? {folder: within(folder, name), language} : []))
    .filter((mount) => files.isFolder(mount.folder))
  return named.some((mount) => isUnder(mount.folder, root)) ? named : [{folder: root}]
}

function idsOf(config: Settings): Partial<HeadingIds> {
  const {value} = config
  if (value instanceof Computed) return {unmodelled: 'markup'}
  const goldmark = config.at('markup.goldmark')
  const type =
    goldmark.text('parser.autoidtype') ?? goldmark.text('parser.autoheadingidtype') ?? 'github'
  if (goldmark.flag('parser.autoheadingid') === false)
    return {lacking: 'markup.goldmark.parser.autoHeadingID'}
  if (!/^github(-ascii)?$/.test(type)) return {unmodelled: 'markup.goldmark.parser.autoIDType'}
  const typographer = goldmark.at('extensions.typographer')
  const isOff = goldmark.flag('extensions.typographer') === false || typographer.flag('disable')
  const names: Record<string, string> = {'--': 'endash', '---': 'emdash'}
  // A character reference becomes a sign that no id has.
  const smart = (text: string): string =>
    text.replace(
      /---?/g,
      (dashes) => typographer.text(names[dashes] as string)?.replace(/&#?\w+;/g, '') ?? ''
    )
  return {
    ...(typographer.value !== undefined && {smart: isOff ? String : smart}),
    ...(type !== 'github' && {
      slug: (text) => flavor.ids.slug(text.normalize('NFD').replace(/[^ -~]/g, ''))
    })
  }
}
