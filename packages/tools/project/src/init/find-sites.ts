import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {basename, dirname, join, resolve, sep} from 'node:path'
import type {Disk} from '@tidymark/files'
import {normalizePath} from '@tidymark/files'
import {accessOf} from '@tidymark/files/access'
import {type FoundSite, siteFolderNames, siteIn} from '@tidymark/flavors/sites'
import {displayPath} from '../files/display-path.ts'
import type {Choice} from './choice.ts'

/** A site with the paths of this system. */
type Site = Pick<FoundSite, 'flavor' | 'slugify' | 'slugSeparator' | 'generated'> & {
  marker: string
  folders: string[]
  root: string | undefined
  base?: string | undefined
  /** Whether the engine's config says where the pages of a folder are served. */
  places(folder: string): boolean
}

function siteAt(folder: string, disk: Disk): Site | undefined {
  const site = siteIn(normalizePath(folder), disk)
  if (!site) return
  const {root, base} = site.place
  const folders = root ? (site.folders ?? site.layout.roots) : [folder]
  return {
    ...site,
    places: (inner) =>
      site.layout.roots.includes(normalizePath(inner)) ||
      !site.layout
        .addressOf(normalizePath(join(inner, 'a.md')), disk)
        ?.path.includes(`${basename(inner).toLowerCase()}/`),
    base,
    root: root && resolve(root),
    folders: folders.map((one) => resolve(one)),
    marker: resolve(site.marker ?? folder)
  }
}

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

/** The engine that most of the files have, and overrides for the others. With the addresses that their builds make. */
export function findSites(
  top: string,
  files: readonly string[]
): {choices: Choice[]; generated: string[]} {
  const access = accessOf({})
  const disk = access.openDisk?.(normalizePath(join(top, 'README.md')), top, access) as Disk
  const beside = siteFolderNames.map((name) => join(top, name))
  const found = [...new Set([...foldersOf(files, top), ...beside])]
    .flatMap((folder) => siteAt(folder, disk) ?? [])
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
  const choices = [
    ...Object.entries(main ? optionsOf(main, false) : {}).map(
      ([key, value]) => ({keys: [key], value, reason: because(main as Site)}) as Choice
    ),
    ...(overrides.length > 0
      ? [{keys: ['overrides'], value: overrides, reason: [...reasons].join('; ')} as Choice]
      : [])
  ]
  return {choices, generated: [...new Set(sites.flatMap(({generated}) => generated))]}
}

/** A language's folder is a site of its own if its links, such as `/guide/`, count from there. */
function languagesOf(site: Site, files: readonly string[]): Site[] {
  const {root} = site
  const names = root
    ? readdirSync(root).filter((name) => /^[a-z]{2}([-_][a-z]{2,4})?$/i.test(name))
    : []
  return names.flatMap((name) => {
    const folder = join(root as string, name)
    if (site.places(folder)) return []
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
