// The address that Jekyll gives a page, a post, a document of a collection or another file.
import {folderOf, isUnder, nameOf, relativePath} from '@tidymark/files'
import type {Layout} from '../../routes.ts'
import {dateIn, filled, joined, partsOf} from '../../site/addresses.ts'
import {matterReader} from '../../site/front-matter.ts'
import {merged, Settings} from '../../site/settings.ts'

const inConfig = {modelled: ['permalink', 'collections', 'collections_dir', 'defaults']}
const inFrontMatter = {modelled: ['permalink', 'slug']}
const unmodelledPlugins = [
  'jekyll-polyglot',
  'jekyll-multiple-languages-plugin',
  'jekyll-multiple-languages'
]

const styles: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext'
}

const slugOf = (text: string): string =>
  text
    .replace(/[^\p{M}\p{L}\p{Nd}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase()
const titleOf = (text: string): string =>
  text.replace(/[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu, '-').replace(/^-|-$/g, '')

export function addressReaders(
  config: Settings,
  root: string,
  plugins: readonly string[]
): Pick<Layout, 'addressOf' | 'addressOfFile'> {
  const matterOf = matterReader(/permalink|slug|date|categor|redirect_from|published/)
  const style = config.text('permalink') ?? 'date'
  const postPattern = Object.hasOwn(styles, style) ? (styles[style] as string) : style
  const ending = /(\/|:output_ext)$/.exec(style === 'weekdate' ? '' : postPattern)?.[0] ?? ''
  const plugin = unmodelledPlugins.find((name) => plugins.includes(name))
  const unmodelledInConfig = config.unmodelled(inConfig) ?? (plugin && `plugins.${plugin}`)
  const collectionsIn = config.text('collections_dir')?.split('/').filter(Boolean) ?? []
  const isIncluded = (name: string): boolean =>
    config.texts('include').some((entry) => joined(entry, '.').split('/').includes(name))
  const isRead = (name: string): boolean => !/^[_.]/.test(name) || isIncluded(name)
  const excluded = config.texts('exclude').filter((entry) => !isIncluded(entry))

  /** Returns undefined for a file that Jekyll leaves out. */
  const placeOf = (
    path: string
  ): {folders: string[]; postsAt: number; collection: string | undefined} | undefined => {
    const inner = relativePath(root, path)
    if (!isIncluded(nameOf(path)) && excluded.some((entry) => entry && inner.startsWith(entry)))
      return
    const {folders: all} = partsOf(path, root)
    const isCollected =
      collectionsIn.every((part, index) => all[index] === part) &&
      all.some((part) => part.startsWith('_'))
    const folders = isCollected ? all.slice(collectionsIn.length) : all
    const postsAt = folders.indexOf('_posts')
    if (postsAt >= 0) return {folders, postsAt, collection: 'posts'}
    const collection = folders[0]?.match(/^_(.+)/)?.[1]
    // Without a config, any such folder may be a collection.
    if (collection && (!config.path || config.flag(`collections.${collection}.output`)))
      return [...folders.slice(1), nameOf(path)].every(isRead)
        ? {folders, postsAt, collection}
        : undefined
    return [...all, nameOf(path)].every(isRead)
      ? {folders: all, postsAt, collection: undefined}
      : undefined
  }
  const patternOf = (collection: string): string =>
    config.text(`collections.${collection}.permalink`) ??
    (collection === 'posts' ? postPattern : `/:collection/:path${ending}`)

  const addressOfFile: Layout['addressOfFile'] = (file) => {
    const place = placeOf(file)
    if (!place || place.postsAt >= 0) return
    const {folders, collection} = place
    if (!collection) return {path: relativePath(root, file).replace(/\.s[ac]ss$/, '.css')}
    const {name} = partsOf(file, root)
    const path = [...folders.slice(1), name].join('/')
    const stem = filled(patternOf(collection), {collection, path, name, title: '', output_ext: ''})
    return {
      path: joined(stem, '.') + nameOf(file).slice(name.length),
      unmodelled: unmodelledInConfig ?? (stem.includes('{{') ? 'permalink' : undefined)
    }
  }

  const addressOf: Layout['addressOf'] = (page, disk) => {
    const place = placeOf(page)
    if (!place) return
    const {folders, postsAt, collection} = place
    const {name} = partsOf(page, root)
    const own = matterOf(page, disk)
    if (own.value === undefined && page.endsWith('.html')) return
    const inner = [...folders, nameOf(page)].join('/')
    const defaults = defaultsFor(config, inner, collection ?? 'pages')
    const matter = new Settings(merged(defaults.values, own.value))
    if (matter.flag('published') === false) return
    const [, dateInName, rest = name] = /^(?:(\d{4}-\d\d-\d\d)-)?(.*)$/s.exec(name) ?? []
    if (postsAt >= 0 && !dateInName) return

    const categories = [
      ...folders.slice(0, Math.max(0, postsAt)),
      ...matter.texts('category'),
      ...(matter.text('categories')?.split(/\s+/) ?? matter.texts('categories'))
    ]
    const date = matter.text('date') ?? dateInName
    const slug = matter.text('slug') ?? rest
    const values = collection
      ? {
          ...dateIn(date),
          short_year: dateIn(date).year?.slice(2),
          i_month: dateIn(date).month?.replace(/^0/, ''),
          i_day: dateIn(date).day?.replace(/^0/, ''),
          collection,
          path: [...folders.slice(1), name].join('/'),
          name: slugOf(name),
          title: titleOf(slug),
          slug: slugOf(slug),
          categories: [...new Set(categories.map((one) => one.toLowerCase()))].join('/'),
          slugified_categories: [...new Set(categories.map(slugOf))].join('/'),
          output_ext: '.html'
        }
      : {path: folders.join('/'), basename: name, output_ext: '.html'}
    // GitHub Pages serves a README without front matter as its folder's page.
    const isIndex =
      name === 'index' ||
      (/^readme$/i.test(name) &&
        own.value === undefined &&
        !['md', 'html'].some((one) => disk.list(folderOf(page))?.has(`index.${one}`)))
    const pattern =
      matter.text('permalink') ??
      (collection ? patternOf(collection) : isIndex ? '/:path/' : `/:path/:basename${ending}`)
    const path = joined(filled(pattern, values)).replace(/(^|\/)index(\.html)?$/, '$1')
    // In the time zone of the build, such a time may fall on another day.
    const mayShift = /:\w*day/.test(pattern) && shiftsDay(date, config.text('timezone'))
    return {
      path,
      aliases: matter.texts('redirect_from').map((alias) => joined(alias)),
      unmodelled:
        matter.unmodelled(inFrontMatter) ??
        unmodelledInConfig ??
        defaults.unmodelled ??
        (path.includes('{{') ? 'permalink' : mayShift ? 'timezone' : undefined)
    }
  }
  return {addressOf, addressOfFile}
}

/** Without a `timezone`, builds on a server run in UTC. */
function shiftsDay(date = '', timeZone = 'UTC'): boolean {
  const [, day, time, zone] =
    /^(\S{10})[ T](\d\d:\d\d(?::\d\d)?) ?(Z|[-+]\d\d:?\d\d)/.exec(date) ?? []
  try {
    return (
      Boolean(zone) &&
      new Date(`${day}T${time}${zone}`).toLocaleDateString('sv', {timeZone}) !== day
    )
  } catch {
    // We do not know that zone.
    return true
  }
}

/** The front matter that `defaults` gives a file. A longer path wins, and then a rule with a type. */
function defaultsFor(
  config: Settings,
  inner: string,
  type: string
): {values: unknown; unmodelled: string | undefined} {
  const rules = config
    .list('defaults')
    .map((rule) => new Settings(rule))
    .filter((rule) => (rule.text('scope.type') ?? type) === type)
    .map((rule) => ({
      rule,
      path: joined(rule.text('scope.path') ?? '', '.'),
      hasType: Number(Boolean(rule.text('scope.type')))
    }))
    .sort((a, b) => a.path.length - b.path.length || a.hasType - b.hasType)
  const hasGlob = rules.some(
    ({rule, path}) =>
      path.includes('*') &&
      inner.startsWith(path.slice(0, path.indexOf('*'))) &&
      rule.at('values').unmodelled({unmodelled: ['permalink', 'slug', 'category', 'categories']})
  )
  return {
    values: rules
      .filter(({path}) => !path || isUnder(inner, path))
      .reduce((values: unknown, {rule}) => merged(values, rule.get('values')), {}),
    unmodelled: hasGlob ? 'defaults' : undefined
  }
}
