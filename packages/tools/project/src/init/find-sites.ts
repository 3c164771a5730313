import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join, sep} from 'node:path'
import {type Site, siteIn} from '@tidymark/flavors/find-site'
import {displayPath} from '../files/display-path.ts'
import type {Choice} from './choice.ts'

const isIn = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder + sep)

/** The folders that hold one of the files at any depth, from the top down. */
export function foldersOf(files: readonly string[], top: string): string[] {
  const folders = new Set([top])
  for (const file of files)
    for (
      let folder = dirname(file);
      isIn(folder, top) && !folders.has(folder);
      folder = dirname(folder)
    )
      folders.add(folder)
  return [...folders].sort()
}

/** The engine that most of the files have, and overrides for the others. */
export function findSites(top: string, files: readonly string[]): Choice[] {
  // A site's folder may hold no page of its own, as `website/` beside `docs/` does.
  const beside = readdirSync(top, {withFileTypes: true}).filter(
    (entry) => entry.isDirectory() && /^(www|(web|doc)?site)$/.test(entry.name)
  )
  const found = [...new Set([...foldersOf(files, top), ...beside.map(({name}) => join(top, name))])]
    .flatMap((folder) => siteIn(folder) ?? [])
    .flatMap((site) => [site, ...languagesOf(site, files)])
    .filter(({folders}) => folders.every((folder) => isIn(folder, top)))
    .sort((a, b) => (a.folders[0]?.length ?? 0) - (b.folders[0]?.length ?? 0))
  const counts = new Map<Site | undefined, number>()
  for (const file of files) {
    const site = found.findLast(({folders}) => folders.some((folder) => isIn(file, folder)))
    counts.set(site, (counts.get(site) ?? 0) + 1)
  }
  const sites = found.filter((site) => counts.has(site))
  const outside = counts.get(undefined) ?? 0
  // A README beside a site does not make that site an exception.
  const [largest] = sites.toSorted((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))
  const main = largest && (counts.get(largest) ?? 0) + 5 >= outside ? largest : undefined

  const patternsOf = ({folders}: Site): string[] =>
    folders.map((folder) =>
      folder === top ? '*' : `/${displayPath(folder, top).replace(/[[\]*?{}]/g, '\\$&')}/`
    )
  const optionsOf = (
    {flavor, root, base, slugify, slugSeparator}: Site,
    isOverride: boolean
  ): Record<string, unknown> => ({
    ...((isOverride || flavor !== 'gfm') && {flavor}),
    ...(root && {
      site: {
        root: displayPath(root, top) || '.',
        ...((base ?? (isOverride && main?.base)) && {base: base ?? '/'})
      }
    }),
    ...(slugify && {slugify}),
    ...(slugSeparator !== undefined && {slugSeparator})
  })
  const isInOther = (site: Site): boolean =>
    sites.some(
      (outer) =>
        outer !== site && outer.folders.some((folder) => isIn(site.folders[0] ?? '', folder))
    )
  const others = sites.filter((site) => site !== main || isInOther(site))
  const hasRest = main && outside > 0 && main.flavor !== 'gfm'
  const overrides = [
    ...(hasRest
      ? [
          {
            files: ['*', ...sites.flatMap(patternsOf).map((pattern) => `!${pattern}`)],
            flavor: 'gfm'
          }
        ]
      : []),
    ...others.map((site) => ({files: patternsOf(site), ...optionsOf(site, true)}))
  ]
  const because = ({marker}: Site): string => `${displayPath(marker, top)} is there`
  const reasons = new Set([
    ...(hasRest ? ['GitHub shows the files outside the site'] : []),
    ...others.map(because)
  ])
  return [
    ...Object.entries(main ? optionsOf(main, false) : {}).map(
      ([key, value]) => ({keys: [key], value, reason: because(main as Site)}) as Choice
    ),
    ...(overrides.length > 0
      ? [{keys: ['overrides'], value: overrides, reason: [...reasons].join('; ')} as Choice]
      : [])
  ]
}

/** A language's folder is a site of its own if its links, such as `/guide/`, count from there. */
function languagesOf(site: Site, files: readonly string[]): Site[] {
  const {root} = site
  const names = root
    ? readdirSync(root).filter((name) => /^[a-z]{2}([-_][a-z]{2,4})?$/i.test(name))
    : []
  return names.flatMap((name) => {
    const folder = join(root as string, name)
    const tops = files
      .filter((file) => isIn(file, folder))
      .slice(0, 200)
      .flatMap((file) =>
        Array.from(
          readFileSync(file, 'latin1').matchAll(/\](?:\(|: +)\/([\w-]+)/g),
          ([, first = '']) => first
        )
      )
    const countUnder = (base: string): number =>
      tops.filter((first) => existsSync(join(base, first))).length
    return countUnder(folder) > countUnder(root as string)
      ? {...site, folders: [folder], root: folder}
      : []
  })
}
