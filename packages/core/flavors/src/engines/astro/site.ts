import {isUnder, relativePath} from '@tidymark/files'
import {isPageName, withEndings} from '@tidymark/files/names'
import {Computed} from '@tidymark/formats'
import {slug} from 'github-slugger'
import type {Routes} from '../../routes.ts'
import {joined, partsOf, within} from '../../site/addresses.ts'
import {matterReader} from '../../site/front-matter.ts'
import {Settings} from '../../site/settings.ts'
import {type Found, type SiteReader, scripts, trimSlashes} from '../../site/site.ts'

const addresses = {modelled: ['srcDir', 'build.format']}
const inFrontMatter = {modelled: ['slug']}

const routes: Partial<Routes> = {
  pages: 'by page',
  index: /^index$/,
  otherPages: /\.(astro|html|mdoc|\w+\.[jt]s)$/,
  ignoresCase: false,
  needsAddresses: true,
  imagesByPath: true,
  servesOnlyPages: true
}

export const astro: SiteReader = {
  flavor: 'gfm',
  markers: withEndings('astro.config', scripts),
  read(found) {
    const {folder, settings, files} = found
    const source = within(folder, settings.text('srcDir') ?? 'src')
    const [pages, content, docs] = [
      `${source}/pages`,
      `${source}/content`,
      `${source}/content/docs`
    ]
    const integrations = settings.list('integrations').filter((one) => one instanceof Computed)
    const call = integrations.find(({name}) => /(^|\/)starlight$/.test(name))
    // A config may get its integrations from elsewhere. Any other use of that folder needs a page that takes a slug.
    const isStarlight =
      Boolean(call) ||
      (files.isFolder(docs) &&
        !pagesWithParameters(pages, found).some((path) => /^(docs\/)?\[/.test(path)))
    const starlight = new Settings(call?.parts[0])
    const roots = [...(isStarlight ? [docs] : []), pages, content].filter((one) =>
      files.isFolder(one)
    )
    const isDeclared = (one: string): boolean =>
      !found.root || isUnder(one, found.root) || isUnder(found.root, one)
    if (!roots.some(isDeclared)) return
    const base = found.base ?? settings.text('base')
    const unmodelled =
      settings.unmodelled(addresses) ??
      (base === undefined && settings.isComputed('base') ? 'base' : undefined)
    const format = settings.text('build.format') ?? 'directory'
    const locales = starlight.entries('locales').map(([name]) => name)
    const firstLocale = starlight.text('defaultLocale') ?? 'root'
    const makesOwnIds = withEndings(`${source}/content.config`, scripts).some((path) =>
      mentions(files.settingsIn(path).script?.exports, 'generateId')
    )
    const matterOf = matterReader(/slug/)
    const markdown = settings.at('markdown')
    const mayHaveLinkHook =
      ['remarkPlugins', 'rehypePlugins', 'processor'].some(
        (key) => markdown.list(key).length > 0
      ) ||
      starlight.list('plugins').length > 0 ||
      integrations.some(({name}) => !name.startsWith('@astrojs/'))
    const served = (parts: string[]): string => {
      const isIndex = parts.at(-1) === 'index'
      const stem = joined(...parts.slice(0, isIndex ? -1 : undefined), '.')
      return !stem || format === 'directory' || (isIndex && format === 'preserve')
        ? joined(stem, '')
        : `${stem}.html`
    }
    const collections = files.namesIn(content)
    return {
      engine: 'Astro',
      place: {root: roots[0], base},
      folders: roots.filter(
        (one) =>
          one !== content ||
          !isStarlight ||
          collections.some((name) => !/^(docs|i18n)$|\./.test(name))
      ),
      generated: [
        // What `blog/[slug].astro` makes of a collection is known by its entries.
        ...pagesWithParameters(pages, found)
          .map((path) => path.slice(0, path.lastIndexOf('/', path.indexOf('[')) + 1))
          .filter((start) => start && !collections.some((name) => start.endsWith(`${name}/`)))
          .map((start) => `/${start}**`),
        ...settings
          .entries('redirects')
          .map(([from]) => from.replace(/\[\.{3}\w+\]/, '**').replace(/\[\w+\]/g, '*')),
        '/sitemap*.xml'
      ],
      routes: {...routes, mayHaveLinkHook, needsBase: !mayHaveLinkHook},
      ids: {
        isGitHub: false,
        dropsLastHyphen: majorVersion(found) < 6 && !settings.flag('experimental.headingIdCompat'),
        ...(markdown.flag('smartypants') !== false && {
          smart: (text) => text.replace(/-{2,}/g, '')
        }),
        ...(isStarlight && {always: ['_top']})
      },
      layout: {
        base: trimSlashes(base),
        roots,
        staticFolders: [within(folder, settings.text('publicDir') ?? 'public')],
        addressOf(page, disk) {
          const root = roots.find((one) => isUnder(page, one))
          if (!root) return
          const {folders, name} = partsOf(page, root)
          if (name.startsWith('_')) return
          if (root === pages) {
            if (/(^|\/)_|\[/.test(relativePath(root, page))) return
            return {
              path: /\.[jt]s$/.test(page) ? joined(...folders, name) : served([...folders, name]),
              unmodelled
            }
          }
          if (!isPageName(page) && !page.endsWith('.mdoc')) return
          const matter = matterOf(page, disk)
          const given = matter.text('slug')?.split('/')
          const parts = [...folders, name].map((part) => slug(part))
          // Only the code of a page says where it serves a collection's entries.
          if (root === content)
            return {
              path: served(given ? [...parts.slice(0, 1), ...given] : parts),
              unmodelled: 'getStaticPaths'
            }
          // A page that has no translation is served in each language.
          const isOriginal =
            firstLocale === 'root'
              ? !locales.includes(folders[0] ?? '')
              : folders[0] === firstLocale
          const inner = (given ?? parts).slice(firstLocale === 'root' ? 0 : 1)
          return {
            path: served(given ?? parts),
            aliases: isOriginal
              ? locales.filter((one) => one !== firstLocale).map((one) => served([one, ...inner]))
              : [],
            unmodelled:
              matter.unmodelled(inFrontMatter) ??
              unmodelled ??
              (makesOwnIds ? 'generateId' : starlight.isComputed('locales') ? 'locales' : undefined)
          }
        }
      }
    }
  }
}

/** Without a version in `package.json`, it is the latest. */
function majorVersion({folder, files}: Found): number {
  const manifest = files.settingsIn(`${folder}/package.json`)
  const range = manifest.text('dependencies.astro') ?? manifest.text('devDependencies.astro')
  return Number(/^[~^=]?(\d+)/.exec(range ?? '')?.[1] ?? Number.POSITIVE_INFINITY)
}

/** Such as `tags/[tag].astro`. */
function pagesWithParameters(folder: string, found: Found): string[] {
  return found.files.namesIn(folder).flatMap((name) => {
    if (name.includes('[')) return name
    return name.includes('.')
      ? []
      : pagesWithParameters(`${folder}/${name}`, found).map((path) => `${name}/${path}`)
  })
}

/** Whether an object in a config has this key, at any depth. */
function mentions(value: unknown, key: string, seen = new Set<unknown>()): boolean {
  if (typeof value !== 'object' || !value || seen.has(value)) return false
  seen.add(value)
  return Object.hasOwn(value, key) || Object.values(value).some((item) => mentions(item, key, seen))
}
