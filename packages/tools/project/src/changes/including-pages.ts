import {basename} from 'node:path'
import {isPageName} from '@tidymark/files/names'
import {allFiles} from '../files/all-files.ts'
import type {Project} from '../project.ts'
import {searchableText} from './searchable-text.ts'

const includeLine = /^.*(?:include|--8<--|readfile|^import\s).*$/gim

/** The pages that seem to include this one, and so show its headings under their own addresses. */
export function includingPages(project: Project, root: string, path: string): string[] {
  const name = basename(path)
  const namesIt = (line: string): boolean =>
    !line.includes('](') && line.split(/[\s"'/:#{}<>]|--+>/).includes(name)
  return allFiles(root, project.cwd).filter((page) => {
    const text = page !== path && isPageName(page) ? searchableText(project, page) : ''
    return text.includes(name) && Boolean(text.match(includeLine)?.some(namesIt))
  })
}
