// The address that Eleventy gives a page.
import {type Disk, folderOf, isUnder, nameOf, stemOf} from '@tidymark/files'
import {withEndings} from '@tidymark/files/names'
import type {Layout} from '../../routes.ts'
import {joined, partsOf} from '../../site/addresses.ts'
import {matterReader} from '../../site/front-matter.ts'
import type {Settings} from '../../site/settings.ts'
import {SiteFiles} from '../../site/site-files.ts'

const permalinkIn = (data: Settings): unknown =>
  data.get('eleventyComputed.permalink') ?? data.get('permalink')

/** `skipped` are the folders that hold no pages. `unmodelled` is a setting that holds for all pages. */
export function addressReader(
  root: string,
  skipped: readonly string[],
  unmodelled: string | undefined
): Layout['addressOf'] {
  const matterOf = matterReader(/permalink/)
  const dataFiles = new Map<string, {files: SiteFiles; permalink: unknown}>()
  const inDataFile = (path: string, disk: Disk): unknown => {
    if (!dataFiles.get(path)?.files.areSameOn(disk)) {
      const files = new SiteFiles(disk)
      dataFiles.set(path, {files, permalink: permalinkIn(files.settingsIn(path))})
    }
    return dataFiles.get(path)?.permalink
  }

  return (page, disk) => {
    if (skipped.some((folder) => folder !== root && isUnder(page, folder))) return
    const permalink =
      permalinkIn(matterOf(page, disk)) ??
      dataFilesOf(page, root, disk)
        .map((path) => inDataFile(path, disk))
        .find((one) => one !== undefined)
    if (permalink === false) return
    const {folders, name} = partsOf(page.replace('.11ty.', '.'), root)
    const path = joined(
      ...folders,
      ...(name === 'index' || name === folders.at(-1) ? [] : [name]),
      ''
    )
    if (permalink === undefined) return {path, unmodelled}
    const typed = typeof permalink === 'string' ? permalink : '{{}}'
    const given = joined(typed.replace(/\{[{%].*[%}]\}/s, '{{permalink}}')).replace(
      /(^|\/)index\.html$/,
      '$1'
    )
    if (!given.includes('{{')) return {path: given}
    // An address that is made of the file's name still ends in it.
    return {path: /page\.file(Slug|PathStem)/.test(typed) ? path : given, unmodelled: 'permalink'}
  }
}

/** `a.11tydata.js` and `posts/posts.json` give pages their data. The nearest comes first. */
function dataFilesOf(page: string, root: string, disk: Disk): string[] {
  const stems = [stemOf(page)]
  for (
    let folder = folderOf(page);
    isUnder(folder, root) && folder !== folderOf(folder);
    folder = folderOf(folder)
  )
    stems.push(`${folder}/${nameOf(folder)}`)
  return stems
    .flatMap((stem) =>
      withEndings(stem, '11tydata.js 11tydata.cjs 11tydata.mjs 11tydata.json json yaml yml')
    )
    .filter((path) => disk.list(folderOf(path))?.has(nameOf(path)))
}
