import {existsSync} from 'node:fs'
import {dirname} from 'node:path'
import {editSection, moveToPage, parse, Relocation, type SectionEdit} from '@tidymark/engine'
import {normalizePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {Failure} from '@tidymark/report'
import {projectRoot} from '../files/project-root.ts'
import {isInFolder, isSameFile} from '../files/same-file.ts'
import type {Project} from '../project.ts'
import {carrySection} from './carry-baselines.ts'
import {Changes} from './changes.ts'
import {type Following, followInProject, messagesAbout} from './follow.ts'
import {includingPages} from './including-pages.ts'
import {type Search, searchForIds, searchForTitle} from './left-behind.ts'
import {routeOfFile} from './route-of-file.ts'
import {refuseUnpublishing} from './unpublished-pages.ts'

/**
 * Move, remove or rename a section. With `follows`, the links in the project's other files follow. It throws a
 * message where the file cannot be parsed, and an `OptionError` where `name` names no section, or several.
 */
export async function editSectionInProject(
  project: Project,
  path: string,
  name: string,
  edit: SectionEdit,
  follows: boolean
): Promise<Changes> {
  const engine = await project.engineFor(path)
  const before = project.read(path)
  const {document, notices, settled, retarget} = editSection(
    engine,
    parse(engine, {path, text: before.text}),
    name,
    edit
  )
  const edited = {path, before, after: document.source.text, notices, settled}
  if (!follows || !retarget || edited.after === before.text)
    return new Changes(
      project,
      [edited],
      messagesAbout(project.nameOf(path), notices, before.text, before.text)
    )
  const {followId, oldIds, oldTitle = ''} = retarget
  const following = await followingIds(project, path, new Relocation({}, followId), oldIds)
  return followInProject(project, [edited], {
    ...following,
    searches: [...following.searches, searchForTitle(oldTitle)]
  })
}

/** Make a section a new page, or the last section of the page at `targetPath`. */
export async function moveSectionToFile(
  project: Project,
  path: string,
  name: string,
  targetPath: string
): Promise<Changes> {
  const root = projectRoot(dirname(path), project.folder)
  const refusal = isSameFile(path, targetPath)
    ? 'the section is in that file already'
    : !isPageName(targetPath)
      ? 'expected the name of a Markdown file'
      : !isInFolder(targetPath, root) && 'it is outside the project'
  if (refusal)
    throw new Failure(`Cannot move the section to ${project.nameOf(targetPath)}: ${refusal}.`)
  const before = project.read(path)
  const targetBefore = existsSync(targetPath) ? project.read(targetPath) : undefined
  await refuseUnpublishing(
    project,
    targetPath,
    targetBefore ? {} : {created: normalizePath(targetPath)}
  )
  const open = async (file: string, text = ''): Promise<Parameters<typeof moveToPage>[0]> => {
    const engine = await project.engineFor(file)
    return {engine, document: parse(engine, {path: file, text})}
  }
  const {source, target, relocation, oldIds, relinked} = moveToPage(
    await open(path, before.text),
    name,
    await open(targetPath, targetBefore?.text),
    !targetBefore
  )
  const done = [
    {path, before, after: source.source.text, ...relinked.source},
    {
      path: targetPath,
      before: targetBefore,
      after: target.source.text,
      receives: true,
      ...relinked.target
    }
  ] as const
  const baselines = await carrySection(project, ...done)
  const {engine, routes} = target.source.flavor
  const changes = await followInProject(
    project,
    [...done, ...baselines.files],
    await followingIds(project, path, relocation, oldIds)
  )
  changes.messages.push(...baselines.messages)
  if (!targetBefore && routes.pageList) {
    const reason = `${engine} builds only the pages in ${routes.pageList}. Add this page there, or the links to it will be dead.`
    const notice = {ruleId: 'left-behind', severity: 'warning', place: undefined, reason} as const
    changes.messages.push(...messagesAbout(project.nameOf(targetPath), [notice], '', ''))
  }
  return changes
}

async function followingIds(
  project: Project,
  path: string,
  relocation: Relocation,
  oldIds: string[]
): Promise<Following> {
  const ids = oldIds.map((id) => id.toLowerCase())
  const root = projectRoot(dirname(path), project.folder)
  const searchIn = async (page: string): Promise<Search> =>
    searchForIds(oldIds, normalizePath(page), await routeOfFile(project, page))
  return {
    root,
    relocation,
    searches: [await searchIn(path)],
    indirectSearches: await Promise.all((await includingPages(project, root, path)).map(searchIn)),
    mayLink(text) {
      const lower = text.toLowerCase()
      const holds = (id: string): boolean =>
        lower.includes(`#${id}`) || lower.includes(`#user-content-${id}`)
      return /#\S{0,200}[%&\\]|\[\[.{0,200}#/.test(text) || ids.some(holds)
    }
  }
}
