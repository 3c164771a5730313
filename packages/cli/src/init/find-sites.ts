import {existsSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {displayPath} from '@tidymark/workspace'
import type {Choice} from './choice.ts'

const markers = {
  'mkdocs.yml': 'mkdocs',
  'mkdocs.yaml': 'mkdocs',
  '_quarto.yml': 'pandoc',
  '_quarto.yaml': 'pandoc',
  '_config.yml': 'jekyll',
  '_config.yaml': 'jekyll'
}

/** Hexo and Jupyter Book have a `_config.yml` too, and Jekyll can be told to use CommonMark. */
const notKramdown =
  /^(source_dir|public_dir|new_post_name|execute|sphinx):|^markdown: *["']?(GFM|CommonMark)/im

interface Site {
  flavor: string
  /** The file that tells, from the project's folder. None for the files outside all sites. */
  marker?: string
  folder: string
  count: number
}

/** The flavor that most of the files have, and overrides for the others. */
export function findSites(root: string, files: readonly string[]): Choice[] {
  const rest: Site = {flavor: 'gfm', folder: '', count: 0}
  const byFolder = new Map<string, Site>()
  const siteOf = (folder: string): Site => {
    if (!byFolder.has(folder)) {
      const [name, flavor] =
        Object.entries(markers).find(([own]) => existsSync(join(folder, own))) ?? []
      const path = name && join(folder, name)
      const isSite =
        path && flavor && !(flavor === 'jekyll' && notKramdown.test(readFileSync(path, 'utf8')))
      byFolder.set(
        folder,
        isSite
          ? {flavor, marker: displayPath(path, root), folder: displayPath(folder, root), count: 0}
          : folder === root || dirname(folder) === folder
            ? rest
            : siteOf(dirname(folder))
      )
    }
    return byFolder.get(folder) as Site
  }
  for (const file of files) siteOf(dirname(file)).count++

  const sites = [...new Set(byFolder.values())]
    .filter(({marker}) => marker)
    .sort((a, b) => a.folder.length - b.folder.length)
  const countOf = ({flavor}: Site): number =>
    [rest, ...sites].reduce((sum, site) => sum + (site.flavor === flavor ? site.count : 0), 0)
  // A README beside a site does not make that site an exception.
  const [main] = [...sites, {...rest, count: 0}].toSorted(
    (a, b) => countOf(b) - Number(!b.marker) * 5 - countOf(a) + Number(!a.marker) * 5
  )
  if (!main || sites.length === 0) return []
  const pattern = ({folder}: Site): string =>
    folder ? `/${folder.replace(/[[\]*?]/g, '\\$&')}/` : '*'
  const others = sites.filter(
    (site, index) =>
      site.flavor !== main.flavor ||
      sites
        .slice(0, index)
        .some((outer) => outer.flavor !== main.flavor && site.folder.startsWith(outer.folder))
  )
  const overrides = [
    ...(main.marker && rest.count > 0
      ? [{files: ['*', ...sites.map((site) => `!${pattern(site)}`)], flavor: 'gfm'}]
      : []),
    ...others.map((site) => ({files: [pattern(site)], flavor: site.flavor}))
  ]
  const reasons = [
    ...(main.marker && rest.count > 0 ? ['GitHub shows the files outside the site'] : []),
    ...others.map(({marker}) => `${marker} is there`)
  ]
  return [
    ...(main.marker
      ? [{keys: ['flavor'], value: main.flavor, reason: `${main.marker} is there`} as Choice]
      : []),
    ...(overrides.length > 0
      ? [{keys: ['overrides'], value: overrides, reason: reasons.join('; ')} as Choice]
      : [])
  ]
}
