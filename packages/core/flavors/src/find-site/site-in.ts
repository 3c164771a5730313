import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {isFolder} from '@tidymark/files/root'
import {astroMarkers} from '../engines/astro/markers.ts'
import {docusaurusMarkers} from '../engines/docusaurus/markers.ts'
import {hugoMarkers} from '../engines/hugo/markers.ts'
import {jekyllMarkers} from '../engines/jekyll/markers.ts'
import {mdbookMarkers} from '../engines/mdbook/markers.ts'
import {mkdocsMarkers} from '../engines/mkdocs/markers.ts'
import {quartoMarkers} from '../engines/pandoc/markers.ts'
import {vitepressMarkers} from '../engines/vitepress/markers.ts'
import type {Site} from './marker.ts'

export type {Site}

/** Where a folder has the files of two engines, the first in this list wins. */
const engines = [
  mkdocsMarkers,
  quartoMarkers,
  jekyllMarkers,
  vitepressMarkers,
  docusaurusMarkers,
  mdbookMarkers,
  hugoMarkers,
  astroMarkers
].flat()

/** The site whose config is in this folder. */
export function siteIn(folder: string): Site | undefined {
  for (const [markers, describe] of engines) {
    const marker = markers.map((name) => join(folder, name)).find(existsSync)
    const site = marker && describe(folder, isFolder(marker) ? '' : readFileSync(marker, 'utf8'))
    if (site) return {...site, marker}
  }
}
