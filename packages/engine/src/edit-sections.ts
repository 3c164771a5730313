// Edits of one section, which change nothing else but the links to it.
import {blocksOf} from '@tidymark/directives'
import {OptionError} from '@tidymark/options'
import {
  type ChangedIds,
  findContents,
  findLinks,
  findSection,
  followIds,
  idsOf,
  leadsTo,
  move,
  remove,
  splitSections,
  titleSpan
} from '@tidymark/outline'
import {putOnFile} from '@tidymark/report'
import type {Flavor} from '@tidymark/source'
import {type Document, openDocument} from '@tidymark/steps'
import {confirmResult} from './confirm-result.ts'
import type {Engine} from './create-engine.ts'
import {type Input, parse, type Result, withDocument} from './stages.ts'

export type Move = Parameters<typeof move>[2] | 'remove' | {rename: string}

/** What links from other documents have to follow. */
export interface Retarget {
  path: string
  flavor: Flavor
  ids: ChangedIds
}

/** Move, remove or rename one section. It throws where `name` names none, or several. */
export async function editSection(
  engine: Engine,
  input: Input,
  name: string,
  edit: Move
): Promise<Result & {retarget?: Retarget | undefined}> {
  let retarget: Retarget | undefined
  const result = await withDocument(engine, input, async (typed) => {
    const {tree, file, source} = typed
    const {document, messages, changedIds} =
      edit === 'remove'
        ? {document: typed, ...remove(tree, name)}
        : 'rename' in edit
          ? rename(engine, typed, name, edit.rename)
          : {document: typed, ...move(tree, name, edit)}
    putOnFile(file, messages)
    retarget = changedIds && {path: input.path, flavor: source.flavor, ids: changedIds}
    return confirmResult(engine, openDocument(document.tree, document.file, engine.processor))
      .output
  })
  return {...result, retarget}
}

/** The new title goes into the text as it was typed, and that is parsed again. */
function rename(
  engine: Engine,
  typed: Document,
  name: string,
  title: string
): ReturnType<typeof remove> & {document: Document} {
  const {tree, source, file} = typed
  const model = splitSections(tree)
  const {heading} = findSection(model, name)
  const span = heading && titleSpan(heading, source)
  const refuse = (): never => {
    throw new OptionError(
      `Unexpected \`${title}\` for the new heading, expected one line of Markdown that leaves the rest of the page as it is.`
    )
  }
  if (!span || !title.trim() || /[\r\n]/.test(title)) return refuse()
  const text =
    source.bom + source.text.slice(0, span.start) + title.trim() + source.text.slice(span.end)
  const document = parse(engine, {path: file.path, text})
  const renamed = splitSections(document.tree)
  const [before, after] = [
    idsOf(tree.children, model.flavor, model.code),
    idsOf(document.tree.children, renamed.flavor, renamed.code)
  ].map((ids) => [...ids.values()]) as [string[], string[]]
  if (before.length !== after.length || typed.blocks.length !== document.blocks.length) refuse()

  const changedIds = new Map(
    before.flatMap((id, index) => (id === after[index] ? [] : [[id, after[index]] as const]))
  )
  const links = findLinks(document.blocks, document.source).filter(({path}) =>
    leadsTo(path, file.path, file.path)
  )
  const {notices, apply} = followIds(links, changedIds, source.flavor)
  apply()
  const were = findContents(tree, typed.blocks, [])
  for (const [index, {isFresh, refresh}] of findContents(
    document.tree,
    blocksOf(document.tree),
    []
  ).entries())
    if (were[index]?.isFresh && !isFresh) refresh()
  return {document, changed: true, messages: notices, changedIds}
}

/** Have a document's links follow the ids of another. `root` is where a link that starts with `/` counts from. */
export function followLinks(
  engine: Engine,
  input: Input,
  {path: target, flavor, ids}: Retarget,
  root: string
): Promise<Result> {
  return withDocument(engine, input, async ({tree, file, blocks, source}) => {
    const links = findLinks(blocks, source).filter(({path}) =>
      leadsTo(path, input.path, target, root)
    )
    const {notices, apply} = followIds(links, ids, flavor)
    putOnFile(file, notices)
    apply()
    return confirmResult(engine, openDocument(tree, file, engine.processor)).output
  })
}
