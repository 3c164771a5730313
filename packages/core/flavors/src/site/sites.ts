// Finds the config of a site's engine, and has it read.
import {type Disk, folderOf, isUnder, nameOf} from '@tidymark/files'
import {astro} from '../engines/astro/site.ts'
import {docusaurus} from '../engines/docusaurus/site.ts'
import {eleventy} from '../engines/eleventy/site.ts'
import {anyEngine} from '../engines/gfm/site.ts'
import {hugo} from '../engines/hugo/site.ts'
import {jekyll} from '../engines/jekyll/site.ts'
import {mdbook} from '../engines/mdbook/site.ts'
import {mkdocs} from '../engines/mkdocs/site.ts'
import {quarto} from '../engines/pandoc/site.ts'
import {vitepress} from '../engines/vitepress/site.ts'
import type {FlavorName} from '../names.ts'
import {Settings} from './settings.ts'
import type {Found, Site, SiteReader} from './site.ts'
import {SiteFiles} from './site-files.ts'

/** For a host that has no files of its own. */
export {openDisk} from '@tidymark/files/open-disk'

export interface FoundSite extends Site {
  flavor: FlavorName
  /** The folder of the site's project, and the config in it. */
  folder: string
  marker: string | undefined
}

type Declared = Pick<Found, 'root' | 'base'>

/** Where a folder has the files of two engines, the first in this list wins. */
const readers = [mkdocs, quarto, jekyll, vitepress, docusaurus, mdbook, hugo, astro, eleventy]

/** A site's project may lie beside its pages, as `website/` does beside `docs/`. */
export const siteFolderNames = ['website', 'site', 'www', 'docsite']

/** The site whose config is in this folder. */
export function siteIn(folder: string, disk: Disk): FoundSite | undefined {
  return firstSiteIn(folder, readers, {}, disk)
}

/**
 * The site of a flavor's engine that the folder `start` belongs to. With a declared root there always is one: without
 * a config, it has the engine's defaults.
 */
export function siteAround(
  start: string,
  flavor: FlavorName,
  declared: Declared,
  disk: Disk
): FoundSite | undefined {
  const candidates = readers.filter((reader) => reader.flavor === flavor)
  for (let folder = start; isUnder(folder, disk.root); folder = folderOf(folder)) {
    const site = firstSiteIn(folder, candidates, declared, disk)
    if (site) return site
    for (const name of siteFolderNames.filter((one) => disk.list(folder)?.has(one))) {
      const beside = firstSiteIn(`${folder}/${name}`, candidates, {}, disk)
      if (beside?.layout.roots.some((root) => isUnder(start, root)))
        return firstSiteIn(beside.folder, candidates, declared, disk)
    }
    if (folder === folderOf(folder)) break
  }
  const reader = flavor === 'gfm' ? anyEngine : (candidates[0] as SiteReader)
  const {root} = declared
  return root
    ? read(reader, root === disk.root ? root : folderOf(root), undefined, declared, disk)
    : undefined
}

function firstSiteIn(
  folder: string,
  candidates: readonly SiteReader[],
  declared: Declared,
  disk: Disk
): FoundSite | undefined {
  const names = disk.list(folder)
  const exists = (path: string): boolean => Boolean(disk.list(folderOf(path))?.has(nameOf(path)))
  for (const reader of candidates) {
    const marker = reader.markers.find(
      (name) => names?.has(name.split('/', 1)[0] as string) && exists(`${folder}/${name}`)
    )
    const site = marker && read(reader, folder, `${folder}/${marker}`, declared, disk)
    if (site) return site
  }
}

const known = new Map<string, {files: SiteFiles; site: FoundSite | undefined}>()

function read(
  reader: SiteReader,
  folder: string,
  marker: string | undefined,
  declared: Declared,
  disk: Disk
): FoundSite | undefined {
  const {flavor} = reader
  const key = [flavor, disk.root, folder, marker, declared.root, declared.base].join('\0')
  if (!known.get(key)?.files.areSameOn(disk)) {
    const files = new SiteFiles(disk)
    const settings = marker ? files.settingsIn(marker) : new Settings({})
    const site = reader.read({folder, settings, files, ...declared})
    known.set(key, {files, site: site && {...site, flavor, folder, marker}})
  }
  return known.get(key)?.site
}
