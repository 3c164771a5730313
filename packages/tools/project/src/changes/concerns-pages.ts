import {basename, dirname} from 'node:path'
import {isPageName} from '@tidymark/files/names'
import {isInside} from '@tidymark/files/root'
import {allFiles} from '../files/all-files.ts'
import {projectRoot} from '../files/project-root.ts'
import type {Project} from '../project.ts'
import {searchableText} from './searchable-text.ts'

/** A hint, which needs no config: whether a path is a page of the project, holds one, or has its name in one. */
export function concernsPages(project: Project, path: string): boolean {
  const names = [basename(path), encodeURI(basename(path))]
  return allFiles(projectRoot(dirname(path), project.folder), project.cwd)
    .filter(isPageName)
    .some((page) => {
      if (isInside(page, path)) return true
      const text = searchableText(project, page)
      return names.some((name) => text.includes(name))
    })
}
