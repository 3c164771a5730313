// The files by which each engine is known. They are searched as text, since most are code, and none is ever run.

import {existsSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import type {Options} from '@tidymark/presets'
import {withEndings} from './read-settings.ts'

export interface Site {
  flavor: NonNullable<Options['flavor']>
  /** The file or folder that tells. All paths are absolute. */
  marker: string
  /** The folders whose pages this engine builds. */
  folders: string[]
  /** Where its routes count from. */
  root: string | undefined
  base?: string | undefined
  slugify?: Options['slugify']
  slugSeparator?: string | undefined
}

const scripts = 'js mjs cjs ts mts'

const isFolder = (path: string): boolean =>
  statSync(path, {throwIfNoEntry: false})?.isDirectory() ?? false

/** The value of a key that is plain text, in YAML, TOML or JavaScript. */
function valueIn(text: string, key: string): string | undefined {
  return new RegExp(
    String.raw`(?:^|[{,])[ \t]*["']?${key}["']?[ \t]*[:=][ \t]*["']?([\w./-]+)["']?[ \t]*(?:[,}#\r\n]|//|$)`,
    'mi'
  ).exec(text)?.[1]
}

type Describe = (folder: string, text: string) => Omit<Site, 'marker'> | undefined

/** A site whose pages are all in one folder. Where that is missing, they may be anywhere beside the marker. */
function withPagesIn(flavor: Site['flavor'], folder: string, name: string): Omit<Site, 'marker'> {
  const root = join(folder, name).replace(/(?<=.)[/\\]$/, '')
  return isFolder(root)
    ? {flavor, folders: [root], root}
    : {flavor, folders: [folder], root: undefined}
}

const mkdocs: Describe = (folder, text) => {
  const setting = /^[^#\n]*slugify[\s\S]{0,200}/m.exec(text)?.[0] ?? ''
  const isLower = /\buslugify(?!_cased)|case\W+(lower|fold)/.test(setting)
  const slugify = setting.includes('pymdownx.slugs')
    ? isLower
      ? 'pymdownx'
      : 'pymdownx-cased'
    : setting.includes('slugify_unicode')
      ? 'unicode'
      : undefined
  // The search plugin has a `separator` too, so only the lines under `toc` count.
  const [toc = ''] =
    /^([ \t]*)(?:- +)?(?:markdown\.extensions\.)?toc:.*(?:\r?\n(?:\1[ \t].*|[ \t]*(?:#.*)?$))*/m.exec(
      text
    ) ?? []
  const slugSeparator = /^[^#\n]*\bseparator: *(["']?)([-_.~+:]*)\1 *(?:[,}#]|$)/m.exec(toc)?.[2]
  return {
    ...withPagesIn('mkdocs', folder, valueIn(text, 'docs_dir') ?? 'docs'),
    slugify,
    slugSeparator
  }
}

/** Hexo and Jupyter Book have a `_config.yml` too, and Jekyll can be told to use CommonMark. */
const notKramdown =
  /^(source_dir|public_dir|new_post_name|execute|sphinx):|^markdown: *["']?(GFM|CommonMark)/im

const jekyll: Describe = (folder, text) =>
  notKramdown.test(text)
    ? undefined
    : {
        ...withPagesIn('jekyll', folder, /^source: *["']?([\w./-]+)/m.exec(text)?.[1] ?? '.'),
        base: valueIn(text, 'baseurl')
      }

const hugo: Describe = (folder, text) => {
  const [content = 'content'] = valueIn(text, 'contentDir')?.split('/') ?? []
  const base = /^\s*baseURL\s*[:=]\s*["']?https?:\/\/[^/\s"']+(\/[\w./-]+)/im.exec(text)?.[1]
  return isFolder(join(folder, content))
    ? {...withPagesIn('hugo', folder, content), base}
    : undefined
}

const docusaurus: Describe = (folder, text) => {
  const options = /\bdocs['"]?\s*:\s*\{[\s\S]{0,1500}/.exec(text)?.[0] ?? ''
  const root = [valueIn(options, 'path') ?? 'docs', 'docs', '../docs']
    .map((name) => join(folder, name))
    .find(isFolder)
  const others = ['blog', 'versioned_docs', 'i18n', 'src']
    .map((name) => join(folder, name))
    .filter(isFolder)
  const base = `/${valueIn(options, 'routeBasePath') ?? 'docs'}/`.replace(/\/+/g, '/')
  return {flavor: 'docusaurus', folders: root ? [root, ...others] : [folder], root, base}
}

const vitepress: Describe = (folder, text) =>
  withPagesIn('vitepress', folder, valueIn(text, 'srcDir') ?? '.')

const starlight: Describe = (folder, text) =>
  isFolder(join(folder, 'src/content/docs'))
    ? {...withPagesIn('gfm', folder, 'src/content/docs'), base: valueIn(text, 'base')}
    : undefined

const engines: [markers: string[], Describe][] = [
  [['mkdocs.yml', 'mkdocs.yaml', 'zensical.toml'], mkdocs],
  [withEndings('_quarto', 'yml yaml'), (folder) => withPagesIn('pandoc', folder, '.')],
  [withEndings('_config', 'yml yaml'), jekyll],
  [
    [
      ...withEndings('.vitepress/config', scripts),
      ...withEndings('.vitepress/config/index', scripts),
      '.vitepress'
    ],
    vitepress
  ],
  [withEndings('docusaurus.config', scripts), docusaurus],
  [['book.toml'], (folder, text) => withPagesIn('mdbook', folder, valueIn(text, 'src') ?? 'src')],
  [
    ['hugo', 'config/_default/hugo', 'config/_default/config'].flatMap((stem) =>
      withEndings(stem, 'toml yaml yml json')
    ),
    hugo
  ],
  [
    withEndings('config', 'toml yaml yml'),
    (folder, text) => (/^baseURL\b|^baseurl\b/m.test(text) ? hugo(folder, text) : undefined)
  ],
  [withEndings('astro.config', scripts), starlight]
]

/** The site whose config is in this folder. */
export function siteIn(folder: string): Site | undefined {
  for (const [markers, describe] of engines) {
    const marker = markers.map((name) => join(folder, name)).find(existsSync)
    const site = marker && describe(folder, isFolder(marker) ? '' : readFileSync(marker, 'utf8'))
    if (site) return {...site, marker}
  }
}
