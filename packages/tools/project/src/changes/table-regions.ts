// Has the `data-table` regions of a project follow the sections that they take their tables from.

import {dirname, join} from 'node:path'
import {type EditedPage, editText, followTables, parse} from '@tidymark/engine'
import {isPageName} from '@tidymark/files/names'
import {followLinks, realPath} from '@tidymark/files/root'
import {Failure} from '@tidymark/report'
import {causeOf} from '../cause-of.ts'
import {isGlob, matchGlob} from '../files/match-glob.ts'
import {projectRoot} from '../files/project-root.ts'
import type {Project} from '../project.ts'
import {aboutFile} from '../run/outcome.ts'
import {Changes} from './changes.ts'
import {messagesAbout} from './follow.ts'
import {searchableText} from './searchable-text.ts'

/** `changes` with the edits of the regions. With `obstacle`, a region in another page only gets a warning, which gives that reason. */
export async function followRegions(
  project: Project,
  changes: Changes,
  edited: readonly EditedPage[],
  obstacle?: string
): Promise<Changes> {
  const feeders = edited.filter(({before}) => /\||table/.test(before.source.text))
  if (!feeders[0]) return changes
  const pathOf = ({before}: EditedPage): string => realPath(before.file.path)
  const files = new Map(changes.files.map((file) => [realPath(file.path), file]))
  const messages = [...changes.messages]
  const root = projectRoot(dirname(feeders[0].before.file.path), project.folder)
  const {targets} = await project.findFiles([root], 'pandoc')
  const pages = [...targets.map(({real}) => realPath(real)), ...files.keys()].filter(isPageName)
  for (const real of new Set(pages)) {
    const file = files.get(real)
    const path = file?.path ?? followLinks(real, project.folder)
    if (!(file?.after ?? searchableText(project, path)).includes('data-table')) continue
    const pagesAt = (src: string): EditedPage[] => {
      const folder = src.startsWith('/')
        ? projectRoot(dirname(real), project.folder)
        : dirname(real)
      const named = isGlob(src) ? matchGlob(src.replace(/^\//, ''), folder).paths : []
      const paths = [join(folder, src), ...named].map(realPath)
      return feeders.filter((page) => paths.includes(pathOf(page)))
    }
    const engine = await project.engineFor(path)
    try {
      const before = file ? file.before : project.read(path)
      const text = file?.after ?? before?.text ?? ''
      const document = parse(engine, {path, text})
      const isEdited = edited.some((page) => pathOf(page) === real)
      const {edits, notices} = followTables(document, pagesAt, isEdited ? undefined : obstacle)
      if (edits.length > 0)
        files.set(real, {
          ...file,
          path,
          before,
          after: editText(engine, document, edits).source.text
        })
      messages.push(...messagesAbout(project.nameOf(path), notices, text, text))
    } catch (error) {
      if (!(error instanceof Failure || (error instanceof Error && 'reason' in error))) throw error
      const reason = `The \`data-table\` regions in this file were not followed. ${causeOf(error)}`
      messages.push({...aboutFile('left-behind', 'warning', reason), path: project.nameOf(path)})
    }
  }
  return new Changes(project, [...files.values()], messages)
}
