import {type Document, spanOf} from '@tidymark/document'
import {type Flavor, flavors} from '@tidymark/flavors'
import {type Link, pageOf} from '@tidymark/links'
import {normalizeName, OptionError} from '@tidymark/options'
import {type Edit, Failure} from '@tidymark/report'
import {
  allSections,
  type ChangedIds,
  findSection,
  idsOf,
  type Section,
  splitSections,
  titleSpan,
  visibleText
} from '@tidymark/sections'
import type {Engine} from '../create-engine.ts'
import {editAndTidy} from '../edit-and-tidy.ts'
import {editText} from '../edit-text.ts'
import {type FollowId, Relocation, relink} from '../relink.ts'
import type {EditedSection} from './edit-section.ts'
import {idFollower} from './id-follower.ts'
import {renameInDirectives} from './rename-in-directives.ts'

/** The new title goes into the text as it was typed. The links, directives and contents entries of the page follow. */
export function renameSection(
  engine: Engine,
  typed: Document,
  name: string,
  title: string
): EditedSection {
  const {tree, source, file} = typed
  const model = splitSections(tree)
  const section = findSection(model, name)
  const span = section.heading && titleSpan(section.heading, source)
  const refuse = (): never => {
    throw new OptionError(
      `Unexpected \`${title}\` for the new heading, expected one line of Markdown that leaves the rest of the page as it is.`
    )
  }
  if (!span || !title.trim() || /[\r\n]/.test(title)) return refuse()
  const titleEdit = {...span, text: title.trim()}
  let trial: Document
  try {
    trial = editText(engine, typed, [titleEdit])
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    return refuse()
  }
  const trialModel = splitSections(trial.tree)
  const renamed = allSections(trialModel.document)[allSections(model.document).indexOf(section)]
  if (!renamed || trial.blocks.length !== typed.blocks.length) return refuse()

  const known = new Map<Flavor, ChangedIds>()
  const changesIn = (flavor: Flavor): ChangedIds => {
    const idsIn = ({tree}: Document, code: typeof model.code): string[] => [
      ...idsOf(tree.children, flavor, code, tree).values()
    ]
    if (!known.has(flavor)) {
      const after = idsIn(trial, trialModel.code)
      const pairs = idsIn(typed, model.code).map((id, index) => [id, after[index]] as const)
      known.set(flavor, new Map(pairs.filter(([old, fresh]) => old !== fresh)))
    }
    return known.get(flavor) as ChangedIds
  }
  const {path} = pageOf(source, file.cwd)
  const isFirstNamesake =
    allSections(model.document).find((one) => isNamed(one, section.title)) === section
  const byId = idFollower(typed, changesIn)
  const followId: FollowId = (target, link, flavor) => {
    // `[[a#Set up#Linux]]` names headings by their texts.
    const titles =
      link.syntax === 'wiki' && target === path && isFirstNamesake
        ? (link.id?.split('#') ?? [])
        : []
    if (titles.some((text) => isNamed(section, text)))
      return {
        path,
        id: titles.map((text) => (isNamed(section, text) ? renamed.title : text)).join('#')
      }
    const followed = byId(target, link, flavor)
    if (followed !== 'gone' && followed?.id === '')
      throw new OptionError(
        `Unexpected \`${title}\` for the new heading: it gives no id, and the link to ${link.url} needs one. Add a word, or an id such as \`{#name}\`.`
      )
    return followed
  }

  const {edits, followed, notices, settled} = relink(engine, typed, new Relocation({}, followId))
  const oldTitle = source.text.slice(span.start, span.end)
  // A link cannot hold another.
  const label = /[[\]]/.test(titleEdit.text)
    ? renamed.title.replace(/[[\]]/g, '\\$&')
    : titleEdit.text
  const outsideTitle = edits.filter(({start}) => start < span.start || start >= span.end)
  const document = editAndTidy(engine, typed, [
    titleEdit,
    ...outsideTitle,
    ...followed.flatMap((link) => relabel(link, source.text, [oldTitle, section.title], label)),
    ...renameInDirectives(typed, model, section, renamed, notices)
  ])
  const oldIds = [
    ...new Set([...changesIn(source.flavor).keys(), ...changesIn(flavors.gfm).keys()])
  ]
  return {document, notices, settled, retarget: {followId, oldIds, oldTitle: section.title}}
}

const isNamed = ({title}: Section, text: string): boolean =>
  normalizeName(title) === normalizeName(text)

/** A list item that is just a link with the heading's text, after any number, is an entry of the contents. */
function relabel(
  {node, block}: Link,
  text: string,
  oldTitles: readonly string[],
  label: string
): Edit[] {
  const words = (whole: string): string => whole.replace(/^[^\p{L}]*/u, '').trim()
  if (node.type !== 'link' || block.outer?.type !== 'listItem') return []
  const [first, last] = [node.children[0], node.children.at(-1)]
  if (!first || !last || words(visibleText(block.node)) !== words(visibleText(node))) return []
  const end = spanOf(last).end
  const typed = text.slice(spanOf(first).start, end)
  const old = oldTitles.find(
    (title) => typed.endsWith(title) && !/\p{L}/u.test(typed.slice(0, -title.length))
  )
  return old ? [{start: end - old.length, end, text: label}] : []
}
