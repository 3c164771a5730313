import type {Disk} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'

/** The pages in and below a folder. */
export function pagesUnder(
  folder: string,
  disk: Disk,
  isPage = isPageName,
  found: string[] = []
): string[] {
  for (const [name, kind] of disk.list(folder) ?? []) {
    const isSkipped = name.startsWith('.') || name === 'node_modules'
    if (kind === 'file' && isPage(name)) found.push(`${folder}/${name}`)
    else if (kind === 'folder' && !isSkipped) pagesUnder(`${folder}/${name}`, disk, isPage, found)
  }
  return found
}
