import {relativePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {addressOf, isOnSite} from '@tidymark/links'
import type {Project} from '../project.ts'
import {viewOfFile} from './view-of-file.ts'

/** The address of a file or folder on its site, if the config has one and it is a part of that. */
export async function routeOfFile(project: Project, path: string): Promise<string | undefined> {
  const {page, disk} = await viewOfFile(project, path)
  if (!page.site || !disk || !isOnSite(page.path, page.site)) return
  const address = isPageName(path) ? addressOf(page.path, page, disk) : undefined
  return address?.path.replace(/\.html$/, '') ?? relativePath(page.site.root, page.path)
}
