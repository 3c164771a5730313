import {existsSync} from 'node:fs'
import {dirname} from 'node:path'
import type {Document} from '@tidymark/document'
import {
  type EditedSection,
  type Engine,
  editedPage,
  editSection,
  moveToPage,
  parse,
  Relocation,
  type SectionEdit
} from '@tidymark/engine'
import {normalizePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {OptionError} from '@tidymark/options'
import {Failure} from '@tidymark/report'
import {projectRoot} from '../files/project-root.ts'
import {isInFolder, isSameFile} from '../files/same-file.ts'
import type {Project} from '../project.ts'
import {aboutFile} from '../run/outcome.ts'
import {carrySection} from './carry-baselines.ts'
import {Changes} from './changes.ts'
import {type Following, followInProject, messagesAbout} from './follow.ts'
import {includingPages} from './including-pages.ts'
import {type Search, searchForIds, searchForTitle} from './left-behind.ts'
import {frontMatterFor, isDraft} from './neighbours.ts'
import {routeOfFile} from './route-of-file.ts'
import {followRegions} from './table-regions.ts'
import {unfollowedLinks} from './unfollowed-links.ts'
import {refuseUnpublishing} from './unpublished-pages.ts'
import {viewOfFile} from './view-of-file.ts'

/**
 * Move, remove or rename a section. With `follows`, the links in the project's other files follow, and otherwise they get
 * warnings. It throws a message where the file cannot be parsed, and an `OptionError` where `name` names no section, or several.
 */
export function editSectionInProject(
  project: Project,
  path: string,
  name: string,
  edit: SectionEdit,
  follows: boolean
): Promise<Changes> {
  return editPageInProject(
    project,
    path,
    (engine, typed) => editSection(engine, typed, name, edit),
    follows
  )
}

export type PageEdit = (engine: Engine, typed: Document) => EditedSection

/** As `editSectionInProject`, for any edit of one page's sections. */
export async function editPageInProject(
  project: Project,
  path: string,
  edit: PageEdit,
  follows: boolean
): Promise<Changes> {
  const engine = await project.engineFor(path)
  const before = project.read(path)
  const typed = parse(engine, {path, text: before.text})
  const {document, notices, settled, retarget, changedIds} = edit(engine, typed)
  const edited = {path, before, after: document.source.text, notices, settled}
  const messages = messagesAbout(project.nameOf(path), notices, before.text, before.text)
  const alone = new Changes(project, [edited], messages)
  if (edited.after === before.text) return alone

  const withLinks = async (): Promise<Changes> => {
    if (!retarget) return alone
    const {followId, oldIds, oldTitle = ''} = retarget
    const relocation = new Relocation({}, followId)
    const following = await followingIds(project, path, relocation, oldIds)
    const searches = [...following.searches, searchForTitle(oldTitle)]
    const changes = await followInProject(project, [edited], {...following, searches})
    if (follows) return changes
    const others = changes.files.filter((file) => file.path !== path)
    return new Changes(
      project,
      [edited],
      [
        ...messages,
        ...(await unfollowedLinks(project, others, relocation)),
        ...changes.messages.filter((message) => message.path !== project.nameOf(path))
      ]
    )
  }
  try {
    const pages = [editedPage(typed, document, changedIds)]
    const obstacle = follows ? undefined : 'only --update-links changes other files'
    return await followRegions(project, await withLinks(), pages, obstacle)
  } catch (error) {
    // No other file was to change, so a fault in one does not stop the edit.
    if (follows || !(error instanceof Failure || error instanceof OptionError)) throw error
    const reason = `Links in other files were not checked. ${error.message.replace(/ No file was changed\.$/, '')}`
    alone.messages.push({
      ...aboutFile('left-behind', 'warning', reason),
      path: project.nameOf(path)
    })
    return alone
  }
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
  const frontMatter = targetBefore
    ? undefined
    : await frontMatterFor(project, root, targetPath, before.text)
  const {source, target, relocation, oldIds, relinked, inSection} = moveToPage(
    await open(path, before.text),
    name,
    await open(targetPath, targetBefore?.text),
    {isNew: !targetBefore, frontMatter: frontMatter?.format}
  )
  const giver = {path, before, after: source.after.source.text, ...relinked.source}
  const receiver = {
    path: targetPath,
    before: targetBefore,
    after: target.after.source.text,
    receives: true,
    ...relinked.target
  }
  const baselines = await carrySection(project, giver, receiver)
  const changes = await followInProject(
    project,
    [giver, receiver, ...baselines.files],
    await followingIds(project, path, relocation, oldIds)
  )
  const notices = [...(frontMatter?.notices ?? [])]
  const {engine, routes} = target.after.source.flavor
  if (!targetBefore && routes.pageList) {
    const reason = `${engine} builds only the pages in ${routes.pageList}. Add this page there, or the links to it will be dead.`
    notices.push({ruleId: 'left-behind', severity: 'warning', place: undefined, reason})
  }
  if (isDraft(targetBefore?.text) && !isDraft(before.text)) {
    const reason =
      'This page is a draft, so a build may leave out the section, and break the links to it.'
    notices.push({ruleId: 'left-behind', severity: 'warning', place: undefined, reason})
  }
  changes.messages.push(
    ...baselines.messages,
    ...messagesAbout(project.nameOf(targetPath), inSection, before.text, receiver.after),
    ...messagesAbout(project.nameOf(targetPath), notices, '', '')
  )
  return followRegions(project, changes, [source, target])
}

async function followingIds(
  project: Project,
  path: string,
  relocation: Relocation,
  oldIds: string[]
): Promise<Following> {
  const ids = oldIds.map((id) => id.toLowerCase())
  const root = projectRoot(dirname(path), project.folder)
  const {flavor} = await viewOfFile(project, path)
  const searchIn = async (page: string): Promise<Search> =>
    searchForIds(oldIds, normalizePath(page), await routeOfFile(project, page))
  return {
    root,
    relocation,
    searches: [await searchIn(path)],
    indirectSearches: await Promise.all((await includingPages(project, root, path)).map(searchIn)),
    mayLink(text) {
      // Where our ids are a guess, any id may be one of them.
      if (flavor.ids.unmodelled) return text.includes('#')
      const lower = text.toLowerCase()
      const holds = (id: string): boolean =>
        lower.includes(`#${id}`) || lower.includes(`#user-content-${id}`)
      return /#\S{0,200}[%&\\]|\[\[.{0,200}#/.test(text) || ids.some(holds)
    }
  }
}
