import slugify from '@sindresorhus/slugify'
import {isUnder} from '@tidymark/files'
import {withEndings} from '@tidymark/files/names'
import {Computed, isRecord} from '@tidymark/formats'
import {type HeadingIds, withDash} from '../../heading-ids.ts'
import type {Routes} from '../../routes.ts'
import {existing, joined, rootOf, within} from '../../site/addresses.ts'
import {merged, Settings} from '../../site/settings.ts'
import {type SiteReader, trimSlashes} from '../../site/site.ts'
import {addressReader} from './addresses.ts'

const routes: Partial<Routes> = {
  pages: 'by page',
  index: /^index$/,
  otherPages: /\.(njk|liquid|html|webc|hbs|mustache|ejs|pug|haml|11ty\.[cm]?js)$/,
  ignoresCase: false,
  needsAddresses: true
}

export const eleventy: SiteReader = {
  flavor: 'gfm',
  markers: ['.eleventy.js', ...withEndings('eleventy.config', 'js mjs cjs')],
  read(found) {
    const {folder, files} = found
    const {value, script} = found.settings
    const {calls = [], imports = [], exports = {}} = script ?? {}
    const settings = new Settings(merged(value, exports.config))
    const argumentsOf = (method: string): (readonly unknown[])[] =>
      calls.filter(({name}) => name === method).map(({parts}) => parts)
    const [input = settings.get('dir.input')] = argumentsOf('setInputDirectory')[0] ?? []
    const root = rootOf(found, typeof input === 'string' ? input : '.')
    const inputFolder = typeof input === 'string' ? within(folder, input) : root
    if (!isUnder(root, inputFolder) && !isUnder(inputFolder, root)) return
    const plugins = new Map(
      argumentsOf('addPlugin').map(([plugin, options]) => [
        plugin instanceof Computed ? plugin.name : '',
        new Settings(options)
      ])
    )
    const data = within(root, settings.text('dir.data') ?? '_data')
    const skipped = [
      data,
      within(root, settings.text('dir.includes') ?? '_includes'),
      within(root, settings.text('dir.layouts') ?? '_includes'),
      within(folder, settings.text('dir.output') ?? '_site')
    ]
    const isPermalink = (name: unknown): boolean =>
      /^(permalink|eleventyComputed)/.test(String(name))
    const isGlobal =
      argumentsOf('addGlobalData').some(([name]) => isPermalink(name)) ||
      files.namesIn(data).some(isPermalink)
    const unmodelled = isGlobal
      ? 'permalink'
      : input instanceof Computed && !found.root
        ? 'dir.input'
        : undefined
    // The project's own modules and other people's plugins can change how Markdown is built.
    const mayChangeMarkdown =
      !script ||
      imports.some(
        (name) =>
          !name.startsWith('node:') &&
          !name.startsWith('@11ty/') &&
          !/^(fs|path|luxon|tidymark.*)$/.test(name)
      )
    const mayHaveLinkHook =
      mayChangeMarkdown ||
      plugins.has('InputPathToUrlTransformPlugin') ||
      argumentsOf('addTransform').length > 0
    const base = found.base ?? settings.text('pathPrefix')
    const copiedToTop = argumentsOf('addPassthroughCopy').flatMap(([copies]) =>
      Object.entries(isRecord(copies) ? copies : {})
    )
    return {
      engine: 'Eleventy',
      place: {root: existing(found, root), base: trimSlashes(base) && base},
      generated: [
        '/feed.xml',
        '/sitemap.xml',
        ...copiedToTop.flatMap(([, to]) =>
          typeof to === 'string' && joined(to) ? `/${joined(to, '**')}` : []
        )
      ],
      routes: {...routes, mayHaveLinkHook, hookSeesHtml: true, filesFromRoot: mayHaveLinkHook},
      ids: idsOf(plugins.get('IdAttributePlugin'), argumentsOf('use'), mayChangeMarkdown),
      layout: {
        base: trimSlashes(base),
        roots: [root],
        staticFolders: [
          folder,
          ...copiedToTop.flatMap(([from, to]) => (joined(String(to)) ? [] : within(folder, from)))
        ],
        addressOf: addressReader(root, skipped, unmodelled)
      }
    }
  }
}

function idsOf(
  plugin: Settings | undefined,
  used: readonly (readonly unknown[])[],
  mayChangeMarkdown: boolean
): Partial<HeadingIds> {
  const common = {isGitHub: false, attributes: /(?!)/}
  const anchors = used.find(([one]) => one instanceof Computed && one.name === 'markdown-it-anchor')
  if (anchors)
    return {
      ...common,
      slug: (text) => text.trim().toLowerCase().replace(/\s+/g, '-'),
      unmodelled: new Settings(anchors[1]).unmodelled({
        unmodelled: ['slugify', 'slugifyWithState', 'level']
      })
    }
  if (!plugin)
    return {...common, [mayChangeMarkdown ? 'unmodelled' : 'lacking']: 'IdAttributePlugin'}
  return {
    ...common,
    slug: (text) => slugify(text, {decamelize: false}),
    repeat: (id, nth) => withDash(id, nth + 1),
    unmodelled: plugin.unmodelled({unmodelled: ['slugify', 'selector', 'filter']})
  }
}
