// Has the links of all the project's files follow an edit, and lists what could not.

import {existsSync} from 'node:fs'
import {join} from 'node:path'
import type {Span} from '@tidymark/document'
import {
  type Engine,
  editAndTidy,
  messagesOfNotices,
  parse,
  type Relinked,
  type Relocation,
  relink,
  strandedNotice
} from '@tidymark/engine'
import {normalizePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {isInside, realPath} from '@tidymark/files/root'
import {movedPage, movedPath, standsAlone, strandedPaths} from '@tidymark/links'
import {OptionError} from '@tidymark/options'
import {Failure, type Notice, quote} from '@tidymark/report'
import {causeOf} from '../cause-of.ts'
import {allFiles} from '../files/all-files.ts'
import {isSameFile} from '../files/same-file.ts'
import type {Project} from '../project.ts'
import {Changes, type FileChange, type FileMessage, type Move} from './changes.ts'
import {warningsAboutFiles} from './file-warnings.ts'
import {followNavigation} from './follow-navigation.ts'
import type {Search} from './left-behind.ts'
import {lostPages} from './lost-pages.ts'
import {searchableText} from './searchable-text.ts'
import {viewOfFile} from './view-of-file.ts'

/** A file that has been worked on. */
export interface Done
  extends FileChange,
    Partial<Pick<Relinked, 'notices' | 'settled' | 'retargeted'>> {}

export interface Following {
  root: string
  relocation: Relocation
  searches: Search[]
  /** For places that lead to a page which stays, and still break. These count even where a link is known to lead there, unless it has followed. */
  indirectSearches?: Search[]
  /** A quick look. If it is false, no link of the text has to change. */
  mayLink(text: string): boolean
  moves?: Move[]
}

export async function followInProject(
  project: Project,
  done: readonly Done[],
  following: Following
): Promise<Changes> {
  const {root, relocation, searches, indirectSearches = [], moves = []} = following
  // A search passes over hidden folders, and this one is full of links to the README.
  const folders = [root, join(root, '.github')].filter(existsSync)
  const {targets, problems} = await project.findFiles(
    [...folders, ...moves.map(({from}) => from).filter(isPageName)].filter((path) =>
      isInside(realPath(path), realPath(root))
    ),
    'pandoc'
  )
  const problem = problems.find(({reason}) => !reason.startsWith('No Markdown'))
  if (problem)
    throw new Failure(`${project.nameOf(problem.path)}: ${problem.reason} No file was changed.`)

  const files = new Map(done.map((file) => [file.path, file]))
  const isDone = (real: string): boolean => done.some(({path}) => isSameFile(path, real))
  const unread = new Map<string, string>()
  for (const {path, real} of targets) {
    if (files.has(path) || (path !== real && isDone(real))) continue
    const engine = await project.engineFor(path)
    try {
      files.set(path, await relinkFile(project, engine, path, following))
    } catch (error) {
      if (error instanceof OptionError) throw error
      unread.set(path, causeOf(error))
    }
  }

  const symbolicLinks: string[] = []
  const all = allFiles(root, project.cwd, (path) => symbolicLinks.push(path))
  const destinationOf = (path: string): string => movedPath(normalizePath(path), relocation.moves)
  const isMoving = (path: string): boolean => destinationOf(path) !== normalizePath(path)
  const {created} = relocation.moves
  const concerned = created ? [created] : all.filter(isMoving)
  for (const config of await followNavigation(project, concerned, relocation.moves))
    files.set(config.path, config)

  const unparsed = all.filter((path) => !files.has(path))
  const warnings = warningsAboutFiles(project, root, relocation.moves, {
    all,
    unparsed,
    symbolicLinks
  })
  for (const [path, reason] of await lostPages(project, concerned, relocation.moves))
    warnings.set(project.resolve(path), reason)
  for (const [path, cause] of unread)
    warnings.set(path, `The links in this file were not followed. ${cause}`)

  const changes = new Changes(project, [...files.values()], [], moves)
  const {disk} = await viewOfFile(project, moves[0]?.from ?? root)
  for (const path of new Set([...files.keys(), ...all, ...warnings.keys()])) {
    const file = files.get(path)
    const text = file
      ? (file.before?.text ?? '')
      : symbolicLinks.includes(path)
        ? ''
        : searchableText(project, path)
    const isOutside =
      (spans: readonly Span[] = []) =>
      ({start, end}: Span): boolean =>
        !spans.some((span) => span.start < end && start < span.end)
    const found = [
      ...searches.flatMap((search) => search(text, path)).filter(isOutside(file?.settled)),
      ...indirectSearches
        .flatMap((search) => search(text, path))
        .filter(isOutside(file?.retargeted))
    ]
    // A page that was parsed has its own notices of this kind.
    const stranded =
      disk && !file && isMoving(path)
        ? strandedPaths(
            text,
            {from: normalizePath(path), to: destinationOf(path)},
            relocation.moves,
            disk
          )
        : []
    const notices = [
      ...(file?.notices ?? []),
      ...byLine(text, found, leftBehindNotice),
      ...byLine(text, stranded.filter(isOutside(found)), strandedNotice)
    ]
    const reason = warnings.get(path)
    if (reason) notices.push({ruleId: 'left-behind', severity: 'warning', place: undefined, reason})
    changes.messages.push(
      ...messagesAbout(
        project.nameOf(changes.destinationOf(path)),
        notices,
        text,
        file?.after ?? text
      )
    )
  }
  return changes
}

async function relinkFile(
  project: Project,
  engine: Engine,
  path: string,
  {relocation, mayLink}: Following
): Promise<Done> {
  const before = project.read(path)
  // A section that moves takes its includes along, and so changes what the links in those files count from.
  if (!relocation.cut && !mayLink(before.text)) return {path, before, after: before.text}
  const own = await viewOfFile(project, path)
  // A snippet outside the site's folder often has the config's flavor for a README.
  const [includer] = own.flavor.includes ? [] : own.includers(relocation.inclusions)
  const isPart = includer && own.disk && !standsAlone(own.page.path, includer, own.disk)
  const reader = isPart ? await project.engineFor(project.resolve(includer.page.path)) : engine
  const document = parse(reader, {path, text: before.text})
  const moved = movedPage(own.page, relocation.moves)
  const later =
    moved.path === own.page.path || moved.site !== own.page.site
      ? {page: moved, flavor: own.flavor}
      : await viewOfFile(project, moved.path)
  const becomes = {...later.page, flavor: isPart ? includer.flavor : later.flavor}
  const {edits, ...relinked} = relink(
    reader,
    document,
    relocation,
    moved.path === own.page.path ? undefined : becomes
  )
  return {path, before, after: editAndTidy(reader, document, edits).source.text, ...relinked}
}

const leftBehindNotice = (typed: string, place: Notice['place']): Notice => ({
  ruleId: 'left-behind',
  severity: 'warning',
  place,
  reason: `${quote(typed)} may refer to what has changed, and was not followed. Check it by hand.`
})

/** One notice for each line. */
function byLine(text: string, found: readonly Span[], noticeOf: typeof leftBehindNotice): Notice[] {
  const lines = new Map<number, Notice>()
  let [line, counted] = [1, 0]
  for (const {start, end} of found.toSorted((a, b) => a.start - b.start)) {
    line += text.slice(counted, start).split('\n').length - 1
    counted = start
    const place = {line, column: start - text.lastIndexOf('\n', start - 1)}
    if (!lines.has(line)) lines.set(line, noticeOf(text.slice(start, end), place))
  }
  return [...lines.values()]
}

/** The notices have their places in `before`. Where lines come or go, a message finds its line again by its text. */
export function messagesAbout(
  path: string,
  notices: readonly Notice[],
  before: string,
  after: string
): FileMessage[] {
  if (notices.length === 0) return []
  const [old = [], fresh = []] = [before, after].map((text) => text.split('\n'))
  return messagesOfNotices(notices, before).map((message) => {
    const typed = old[message.line - 1] as string
    const line =
      fresh[message.line - 1] === typed ? message.line : fresh.indexOf(typed) + 1 || message.line
    return {...message, path, line, endLine: message.endLine + line - message.line}
  })
}
