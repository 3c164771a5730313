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
  relink
} from '@tidymark/engine'
import {normalizePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {movedPath, pageOf} from '@tidymark/links'
import {OptionError} from '@tidymark/options'
import {Failure, type Notice, quote} from '@tidymark/report'
import {causeOf} from '../cause-of.ts'
import {allFiles} from '../files/all-files.ts'
import {isSameFile} from '../files/same-file.ts'
import type {Project} from '../project.ts'
import {Changes, type FileChange, type FileMessage, type Move} from './changes.ts'
import type {Search} from './left-behind.ts'
import {searchableText} from './searchable-text.ts'

/** A file that has been worked on. */
export interface Done extends FileChange, Partial<Pick<Relinked, 'notices' | 'settled'>> {}

export interface Following {
  root: string
  relocation: Relocation
  searches: Search[]
  /** For places that lead to a page which stays, and still break. These count even where a link is known to lead there. */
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
  const {root, searches, indirectSearches = [], moves = []} = following
  // A search passes over hidden folders, and this one is full of links to the README.
  const folders = [root, join(root, '.github')].filter(existsSync)
  const {targets, problems} = await project.findFiles(
    [...folders, ...moves.map(({from}) => from).filter(isPageName)],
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

  const changes = new Changes(project, [...files.values()], [], moves)
  for (const path of new Set([...files.keys(), ...allFiles(root, project.cwd)])) {
    const file = files.get(path)
    const text = file ? (file.before?.text ?? '') : searchableText(project, path)
    const isOpen = ({start, end}: Span): boolean =>
      !file?.settled?.some((span) => span.start < end && start < span.end)
    const found = [
      ...searches.flatMap((search) => search(text, path)).filter(isOpen),
      ...indirectSearches.flatMap((search) => search(text, path))
    ]
    const notices = [...(file?.notices ?? []), ...leftBehind(text, found)]
    const cause = unread.get(path)
    if (cause)
      notices.push({
        ruleId: 'left-behind',
        severity: 'warning',
        place: undefined,
        reason: `The links in this file were not followed. ${cause}`
      })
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
  if (!mayLink(before.text)) return {path, before, after: before.text}
  const document = parse(engine, {path, text: before.text})
  const destination = movedPath(normalizePath(path), relocation.moves)
  const site =
    destination === normalizePath(path)
      ? undefined
      : (await project.engineFor(project.resolve(destination))).siteOf(destination)
  const becomes = site && {
    ...pageOf({path: destination, flavor: site.flavor, site: site.place}),
    flavor: site.flavor
  }
  const {edits, notices, settled} = relink(engine, document, relocation, becomes)
  return {path, before, after: editAndTidy(engine, document, edits).source.text, notices, settled}
}

/** One notice for each line. */
function leftBehind(text: string, found: readonly Span[]): Notice[] {
  const lines = new Map<number, Notice>()
  let [line, counted] = [1, 0]
  for (const {start, end} of found.toSorted((a, b) => a.start - b.start)) {
    line += text.slice(counted, start).split('\n').length - 1
    counted = start
    const place = {line, column: start - text.lastIndexOf('\n', start - 1)}
    const reason = `${quote(text.slice(start, end))} may refer to what has changed, and was not followed. Check it by hand.`
    if (!lines.has(line))
      lines.set(line, {ruleId: 'left-behind', severity: 'warning', place, reason})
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
