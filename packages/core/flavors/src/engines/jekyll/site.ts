import {withEndings} from '@tidymark/files/names'
import {existing, rootOf, within} from '../../site/addresses.ts'
import {type SiteReader, trimSlashes} from '../../site/site.ts'
import {addressReaders} from './addresses.ts'

/** Hexo and Jupyter Book have a `_config.yml` too. */
const otherPrograms = ['source_dir', 'public_dir', 'new_post_name', 'execute', 'sphinx']
const ids = {unmodelled: ['kramdown.auto_id_prefix', 'kramdown.transliterated_header_ids']}

export const jekyll: SiteReader = {
  flavor: 'jekyll',
  markers: withEndings('_config', 'yml yaml'),
  read(found) {
    const {settings} = found
    // Jekyll can be told to use CommonMark, which is another flavor.
    const isOther =
      otherPrograms.some((key) => settings.get(key) !== undefined && !settings.isComputed(key)) ||
      /^(GFM|CommonMark)/i.test(settings.text('markdown') ?? '')
    if (isOther && !found.root) return
    const root = rootOf(found, settings.text('source') ?? '.')
    const base = found.base ?? settings.text('baseurl')
    const plugins = [...settings.texts('plugins'), ...settings.texts('gems')]
    // GitHub Pages builds a site that has no Gemfile.
    const [gemfile, lock] = ['Gemfile', 'Gemfile.lock'].map((name) =>
      found.files.textOf(`${found.folder}/${name}`)
    )
    const mayHaveLinkHook =
      gemfile === undefined ||
      /^[^#\n]*(github-pages|relative-links|gemspec)/m.test(
        [gemfile, lock, ...plugins].join('\n')
      ) ||
      found.files.isFolder(`${root}/_plugins`)
    const pagination = settings.get('paginate')
      ? (settings.text('paginate_path') ?? '/page:num')
      : undefined
    const archives = settings.at('jekyll-archives')
    const defaults: Record<string, string> = {tag: '/tag/:name/', category: '/category/:name/'}
    return {
      place: {root: existing(found, root), base: base || undefined},
      generated: [
        '/feed.xml',
        '/sitemap.xml',
        ...[
          pagination ?? [],
          archives.value
            ? Object.keys(defaults).map(
                (kind) => archives.text(`permalinks.${kind}`) ?? (defaults[kind] as string)
              )
            : []
        ]
          .flat()
          .map((pattern) => `/${trimSlashes(pattern).replace(/:\w+/g, '*')}`)
      ],
      ids: {
        lacking: settings.flag('kramdown.auto_ids') === false ? 'kramdown.auto_ids' : undefined,
        unmodelled:
          settings.unmodelled(ids) ??
          (/^kramdown$/i.test(settings.text('kramdown.input') ?? '') ? 'kramdown.input' : undefined)
      },
      routes: {
        mayHaveLinkHook,
        includeFolders: [within(root, settings.text('includes_dir') ?? '_includes')]
      },
      layout: {
        base: trimSlashes(base),
        roots: [root],
        staticFolders: [],
        ...addressReaders(settings, root, plugins)
      }
    }
  }
}
