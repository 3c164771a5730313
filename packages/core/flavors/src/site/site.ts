// What an engine's own config says of a site. Each engine has a `site.ts` that reads it.
import type {HeadingIds} from '../heading-ids.ts'
import type {FlavorName} from '../names.ts'
import type {Layout, Routes} from '../routes.ts'
import type {SiteOptions} from '../site-options.ts'
import type {Settings} from './settings.ts'
import type {SiteFiles} from './site-files.ts'

/** All paths are absolute, with forward slashes. */
export interface Site extends Pick<SiteOptions, 'slugify' | 'slugSeparator'> {
  /** For `site` in our own config. `root` is missing where its folder is. */
  place: {root: string | undefined; base?: string | undefined}
  /** The folders whose pages this engine builds, if those are others than `layout.roots`. */
  folders?: string[]
  /** The `root` is the first of the `roots`. */
  layout: Omit<Layout, 'root'>
  /** How the site differs from its flavor. */
  routes?: Partial<Routes>
  ids?: Partial<HeadingIds>
  /** For messages, where that is not the flavor's engine. */
  engine?: string
  /** Patterns for the addresses that the build makes, and no file shows. */
  generated: string[]
}

/** What a reader gets. */
export interface Found {
  /** The folder of the site's project. */
  folder: string
  /** The config. Where none was found, it has no settings. */
  settings: Settings
  files: SiteFiles
  /** What our own config declares, which wins. */
  root?: string | undefined
  base?: string | undefined
}

export interface SiteReader {
  flavor: FlavorName
  /** The files that give the engine away, counted from the site's folder. */
  markers: string[]
  /** Returns undefined if the file turns out to be another program's. */
  read(found: Found): Site | undefined
}

export const scripts = 'js mjs cjs ts mts cts'

/** A path without the slashes at its ends. */
export const trimSlashes = (path = ''): string => path.replace(/^\/+|\/+$/g, '')

/** The path in a full address, if it has one. */
export const pathInUrl = (url = ''): string | undefined =>
  /^(?:(?:https?:)?\/\/[^/]*)?(\/[^/?#][^?#]*)$/.exec(url)?.[1]
