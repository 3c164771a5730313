import {basename} from 'node:path'
import {isPageName} from '@tidymark/files/names'
import {InclusionFinder} from '@tidymark/links'
import {allFiles} from '../files/all-files.ts'
import type {Project} from '../project.ts'
import {searchableText} from './searchable-text.ts'
import {viewOfFile} from './view-of-file.ts'

/** The includes of themes and plugins, such as `{{% readfile "a.md" %}}`, `{! a.md !}` and MyST's `{include} a.md`. */
const otherInclude = /^(?=.*[{<:]).*(?:include|readfile|\{!).*$/gim

/** The pages that show this one's headings under their own addresses, or seem to. */
export async function includingPages(
  project: Project,
  root: string,
  path: string
): Promise<string[]> {
  const known = (await viewOfFile(project, path)).includers(new InclusionFinder())
  const name = basename(path)
  const namesIt = (line: string): boolean =>
    !line.includes('](') && line.split(/[\s"'/:#{}<>!]|--+>/).includes(name)
  const likely = allFiles(root, project.cwd).filter((page) => {
    const text = page !== path && isPageName(page) ? searchableText(project, page) : ''
    return text.includes(name) && Boolean(text.match(otherInclude)?.some(namesIt))
  })
  return [...new Set([...known.map(({page}) => project.resolve(page.path)), ...likely])]
}
