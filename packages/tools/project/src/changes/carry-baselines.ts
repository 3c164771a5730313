// What a baseline holds goes along with a file or a section, so that a check that passed still passes.

import {basename, dirname, join} from 'node:path'
import {check} from '@tidymark/engine'
import {followLinks, isInside} from '@tidymark/files/root'
import {Failure, plural} from '@tidymark/report'
import {type Baseline, baselineName} from '../baseline/baseline-file.ts'
import {countMessages} from '../baseline/baselines.ts'
import {BaselineDrafts} from '../baseline/drafts.ts'
import {
  addCount,
  anyTarget,
  countOf,
  countsIn,
  type Entry,
  respellTarget,
  slotIn,
  sumOf
} from '../baseline/entry.ts'
import {allFiles} from '../files/all-files.ts'
import {displayPath} from '../files/display-path.ts'
import type {Project} from '../project.ts'
import {aboutFile} from '../run/outcome.ts'
import type {FileChange, FileMessage} from './changes.ts'
import type {Done} from './follow.ts'
import {destinationOf, type Move} from './moves.ts'

export interface Carried {
  files: Done[]
  messages: FileMessage[]
}

type OnHomeless = (path: string, count: number) => void

/** The entries of moved files get their new names, and so do the targets of broken links. */
export function carryFiles(
  project: Project,
  root: string,
  given: readonly Move[]
): Promise<Carried> {
  // An entry is that of the file itself, whatever link leads to its folder.
  const real = (path: string): string =>
    join(followLinks(dirname(path), project.folder), basename(path))
  const moves = given
    .filter(({from}) => basename(from) !== baselineName)
    .map(({from, to}) => ({from: real(from), to: real(to)}))
  const moved = (path: string): string => destinationOf(path, moves)
  return carry(project, root, (drafts, onHomeless) => {
    const inner = allFiles(root, project.cwd).filter((path) => basename(path) === baselineName)
    for (const path of [...inner, ...moves.flatMap(({from, to}) => [from, to])])
      drafts.find(dirname(path))
    const entries = drafts.all.flatMap((baseline) =>
      Array.from(baseline.files, ([name, entry]) => ({baseline, name, entry}))
    )
    const arrivals = entries.flatMap(({baseline, name, entry}) => {
      const path = join(baseline.folder, name)
      // No check reads an entry that a nearer baseline covers.
      if (drafts.find(dirname(path)) !== baseline) return []
      baseline.files.delete(name)
      return {baseline, entry, path, isMoved: moved(path) !== path}
    })
    const deepestFirst = drafts.all.toSorted(
      (a, b) => moved(b.folder).length - moved(a.folder).length
    )
    // A moved entry replaces one that was left for a deleted file of its new name.
    for (const {baseline, entry, path} of arrivals.sort((a, b) => +a.isMoved - +b.isMoved)) {
      const home = deepestFirst.find(({folder}) => isInside(moved(path), moved(folder)))
      if (!home) {
        onHomeless(moved(path), sumOf(entry))
        continue
      }
      const respelled: Entry = new Map()
      for (const {ruleId, target, count} of countsIn(entry))
        addCount(
          respelled,
          ruleId,
          respellTarget(target, baseline.folder, moved(home.folder), moved),
          count
        )
      home.files.set(displayPath(moved(path), moved(home.folder)), respelled)
    }
  })
}

/** The recorded messages that leave `source` and arrive in `target` are recorded there. A fault that the move makes is not. */
export function carrySection(
  project: Project,
  source: FileChange,
  target: FileChange
): Promise<Carried> {
  const [from, to] = [source, target].map(({path}) => followLinks(path, project.folder)) as [
    string,
    string
  ]
  return carry(project, from, async (drafts, onHomeless) => {
    const giver = drafts.find(dirname(from))
    const allowed = giver?.files.get(displayPath(from, giver.folder))
    if (!giver || !allowed) return
    const messagesIn = async (path: string, text = '', like?: Entry): Promise<Entry> => {
      const {output, messages} = await check(await project.engineFor(path), {path, text})
      const outcome = {path, changed: output !== text, changedLines: 0, failed: false, messages}
      return countMessages(outcome, 'check', giver.folder, like)
    }
    const had = await messagesIn(from, source.before?.text)
    const hadAsRecorded = await messagesIn(from, source.before?.text, allowed)
    const kept = await messagesIn(from, source.after)
    const [was, is] = [
      await messagesIn(to, target.before?.text),
      await messagesIn(to, target.after)
    ]
    // Of more messages than were recorded, any may be new.
    const known = countsIn(had).filter(({ruleId, target: key}) => {
      const slot = slotIn(allowed, ruleId, key)
      return countOf(hadAsRecorded, ruleId, slot) <= countOf(allowed, ruleId, slot)
    })
    const arrived: Entry = new Map()
    for (const {ruleId, target: key, count} of known) {
      const leaving = Math.max(0, count - countOf(kept, ruleId, key))
      const arriving = countOf(is, ruleId, key) - countOf(was, ruleId, key)
      // A definition that both pages use is copied, with its broken link.
      addCount(arrived, ruleId, key, Math.min(arriving, key === anyTarget ? leaving : count))
      addCount(allowed, ruleId, slotIn(allowed, ruleId, key), -leaving)
    }
    if (allowed.size === 0) giver.files.delete(displayPath(from, giver.folder))
    if (arrived.size === 0) return
    const taker = drafts.find(dirname(to))
    if (taker) addEntry(taker, to, arrived, giver.folder)
    else onHomeless(to, sumOf(arrived))
  })
}

/** The targets of `added` count from `folder`. */
function addEntry(baseline: Baseline, path: string, added: Entry, folder: string): void {
  const name = displayPath(path, baseline.folder)
  const entry: Entry = baseline.files.get(name) ?? new Map()
  for (const {ruleId, target, count} of countsIn(added)) {
    const slot = slotIn(entry, ruleId, respellTarget(target, folder, baseline.folder))
    addCount(entry, ruleId, slot, count)
  }
  baseline.files.set(name, entry)
}

/** A damaged baseline stops no move. Its warning is about `subject`. */
async function carry(
  project: Project,
  subject: string,
  change: (drafts: BaselineDrafts, onHomeless: OnHomeless) => Promise<void> | void
): Promise<Carried> {
  const drafts = new BaselineDrafts(project)
  const messages: FileMessage[] = []
  const warning = (path: string, reason: string): FileMessage => ({
    ...aboutFile('left-behind', 'warning', reason),
    path: project.nameOf(path)
  })
  try {
    await change(drafts, (path, count) => {
      const reason = `No baseline covers this file, so a check will show ${plural(count, 'message')} that a baseline held. Run \`tidymark --update-baseline\` on it.`
      messages.push(warning(path, reason))
    })
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    const reason = `The baseline's entries were not taken along. ${error.message}`
    return {files: [], messages: [warning(subject, reason)]}
  }
  // Nothing in a baseline is left behind.
  const settled = [{start: 0, end: Number.POSITIVE_INFINITY}]
  return {files: drafts.files().map((file) => ({...file, settled})), messages}
}
