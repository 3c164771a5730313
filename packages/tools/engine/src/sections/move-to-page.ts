// A section leaves its page, to become a new one or the last section of another.

import {type Document, type Span, spanOf} from '@tidymark/document'
import {type Flavor, flavors} from '@tidymark/flavors'
import {pageOf} from '@tidymark/links'
import {type Edit, Failure, type Notice, quote} from '@tidymark/report'
import {
  allSections,
  findSection,
  flatten,
  idsOf,
  isOmitted,
  isShown,
  omissionNotices,
  otherAnchors,
  type Section,
  splitSections
} from '@tidymark/sections'
import type {RootContent} from 'mdast'
import type {Engine} from '../create-engine.ts'
import {editAndTidy} from '../edit-and-tidy.ts'
import {editText, parseEdited} from '../edit-text.ts'
import {type FollowId, type Relinked, Relocation, relink} from '../relink.ts'
import {definitionsIn, isWithin, usedBy} from './definitions.ts'
import {editSection} from './edit-section.ts'
import {lineOf} from './fit-text.ts'
import {idFollower} from './id-follower.ts'
import {partedAbbreviations, refuseNewLinks} from './page-wide.ts'
import type {OnNotices} from './put-text.ts'
import {insertAt, sectionText, spanOfBlocks} from './section-text.ts'

export interface OpenPage {
  engine: Engine
  /** That of a new page is empty. */
  document: Document
}

export interface MovedToPage {
  source: Document
  target: Document
  relocation: Relocation
  oldIds: string[]
  /** For each of the two pages, in the text that it had. */
  relinked: Record<'source' | 'target', Pick<Relinked, 'notices' | 'settled' | 'retargeted'>>
}

export function moveToPage(
  from: OpenPage,
  name: string,
  to: OpenPage,
  isNew: boolean
): MovedToPage {
  const {engine, document: typed} = from
  const model = splitSections(typed.tree)
  const section = findSection(model, name)
  if (
    typed.blocks.some(({node, protection}) => node === section.heading && protection === 'ignored')
  )
    throw new Failure(
      `An ignore comment covers ${quote(section.title)}, and would not on another page, so the section stays.`
    )
  const here = pageOf(typed.source, typed.file.cwd)
  const there = pageOf(to.document.source, to.document.file.cwd)
  const nth = allSections(model.document).indexOf(section)
  const span = spanOfBlocks(typed, flatten(section)) as Span
  const takeOut = (document: Document): ReturnType<typeof editSection> => {
    const removal = editSection(engine, document, name, 'remove')
    const refusal = removal.notices.find(({ruleId}) => ruleId === 'unmoved-section')
    if (refusal) throw new Failure(refusal.reason)
    return removal
  }
  const putIn = (origin: Document, target: Document, onNotices: OnNotices): Document => {
    const {document: top} = splitSections(target.tree)
    const [title, second] = top.children
    const parent = title?.depth === 1 && !second ? title : top
    const shift = (parent.children.at(-1)?.depth ?? parent.depth + 1) - section.depth
    const alone = parseEdited(engine, origin, sectionText(origin, sectionAt(origin, nth), 'branch'))
    const {text} = editText(engine, alone, shiftHeadings(alone, sectionAt(alone, 1), shift)).source
    return target.source.text.trim()
      ? insertAt(to.engine, target, text, 'under', parent, onNotices)
      : parseEdited(to.engine, target, text + typed.source.eol)
  }

  // A trial without any link changed shows which ids the headings will have.
  const inTarget: Notice[] = []
  const trial = putIn(typed, to.document, (found) => inTarget.push(...found.filter(isAboutFooter)))
  const sectionAlone = parseEdited(engine, typed, sectionText(typed, section, 'branch'))
  refuseNewLinks(typed, span, sectionAlone, to.document, trial)
  const trialModel = splitSections(trial.tree)
  const {code} = trialModel
  const arrived = allSections(trialModel.document).at(-allSections(section).length) as Section
  refuseNewEnd(section, arrived)
  const anchors = [...otherAnchors(typed.blocks, typed.source)]
    .filter(([, block]) => isWithin(spanOf(block), span))
    .map(([id]) => [id, id] as const)
  const known = new Map<Flavor, Map<string, string>>()
  const newIdsIn = (flavor: Flavor): Map<string, string> => {
    if (!known.has(flavor)) {
      const moving = [...idsOf(typed.tree.children, flavor, model.code, typed.tree)].filter(
        ([heading]) => isWithin(spanOf(heading), span)
      )
      const newIds = [...idsOf(trial.tree.children, flavor, code, trial.tree).values()].slice(
        -moving.length
      )
      known.set(
        flavor,
        new Map([...anchors, ...moving.map(([, id], index) => [id, newIds[index] ?? id] as const)])
      )
    }
    return known.get(flavor) as Map<string, string>
  }
  const {flavor: targetFlavor} = to.document.source
  const {retarget: staying, notices: ofRemoval} = takeOut(typed)
  const leaving = idFollower(here.path, newIdsIn, model.flavor)
  const titles = new Set(allSections(section).map(({title}) => title.toLowerCase()))
  const followLeaving: FollowId = (target, link, linkingFlavor) => {
    const isByTitle =
      link.syntax === 'wiki' && target === here.path && titles.has(link.id?.toLowerCase() ?? '')
    const followed = isByTitle ? {id: link.id as string} : leaving(target, link, linkingFlavor)
    return typeof followed === 'object' ? {path: there.path, id: followed.id} : undefined
  }
  const followId: FollowId = (...link) => followLeaving(...link) ?? staying?.followId(...link)
  const cut = {path: here.path, span, to: {page: there, flavor: targetFlavor}}
  const relocation = new Relocation(isNew ? {created: there.path} : {}, followId, cut)

  // A definition that both parts use needs a spelling for each page.
  const forSource = relink(engine, typed, relocation)
  const forSection = relink(engine, typed, relocation, {...there, flavor: targetFlavor})
  const forTarget = relink(to.engine, to.document, relocation)
  // The removal gives the remaining headings their new ids, and has the page's links to those follow.
  const outgoing = relink(engine, typed, new Relocation(relocation.moves, followLeaving, cut)).edits
  const rest = takeOut(editAndTidy(engine, typed, outgoing)).document
  const isInSection = (notice: Relinked['notices'][number]): boolean => {
    const offset = notice.place && 'start' in notice.place ? (notice.place.start.offset ?? 0) : 0
    return span.start <= offset && offset < span.end
  }
  return {
    source: withoutUnused(
      engine,
      rest,
      usedBy(flatten(section), definitionsIn(typed)).map(({label}) => label)
    ),
    target: putIn(
      editAndTidy(engine, typed, forSection.edits),
      editAndTidy(to.engine, to.document, forTarget.edits),
      () => {}
    ),
    relocation,
    oldIds: [
      ...new Set([
        ...[model.flavor, targetFlavor, flavors.gfm].flatMap((flavor) => [
          ...newIdsIn(flavor).keys()
        ]),
        ...(staying?.oldIds ?? [])
      ])
    ],
    relinked: {
      source: {
        notices: [
          ...forSource.notices.filter((notice) => !isInSection(notice)),
          ...forSection.notices.filter(isInSection),
          ...partedAbbreviations(typed, span, to.document),
          ...ofRemoval.filter(isAboutFooter),
          ...omissionNotices(section, isOmitted(section), isOmitted(arrived))
        ],
        settled: forSource.settled,
        retargeted: forSource.retargeted
      },
      target: {...forTarget, notices: [...forTarget.notices, ...inTarget]}
    }
  }
}

const isAboutFooter = ({ruleId}: Notice): boolean => ruleId === 'kept-footer'

/** The section ends its new page. There its end may pass for the page's footer, or take that footer in. */
function refuseNewEnd(section: Section, arrived: Section): void {
  const [before, after] = [section, arrived].map((one) => allSections(one).at(-1) as Section) as [
    Section,
    Section
  ]
  const sizeOf = ({blocks, heading}: Section): number =>
    blocks.slice(blocks.indexOf(heading as RootContent)).filter(isShown).length
  if (isOmitted(after) && sizeOf(before) !== sizeOf(after))
    throw new Failure(
      `${quote(before.title)} would end the other page, where its end could not be told from a footer, and a build would publish other text. Put \`omit-section\` at the end of the section, or move it by hand.`
    )
}

function sectionAt({tree}: Document, nth: number): Section {
  return allSections(splitSections(tree).document)[nth] as Section
}

function shiftHeadings({source}: Document, section: Section, shift: number): Edit[] {
  return (shift === 0 ? [] : allSections(section)).flatMap(({heading, depth, title}): Edit[] => {
    const level = depth + shift
    if (level > 6 || !heading)
      throw new Failure(`The heading "${title}" would pass level 6, so nothing is changed.`)
    const {start, end} = spanOf(heading)
    const typed = source.text.slice(start, end)
    const marks = '#'.repeat(level)
    if (heading.type !== 'heading')
      return [{start, end, text: typed.replace(/(<\/?h)[1-6]/gi, `$1${level}`)}]
    if (typed.startsWith('#'))
      return [{start, end, text: typed.replace(/^#+|(?<=\s)#+(?=\s*$)/g, marks)}]
    // A line under a heading can only say 1 or 2.
    return [
      {
        start,
        end,
        text: `${marks} ${typed.replace(/\s*[\r\n]\s*[-=]+\s*$/, '').replace(/\s*[\r\n]\s*/g, ' ')}`
      }
    ]
  })
}

/** Without those definitions of these labels that nothing uses any more. */
function withoutUnused(engine: Engine, document: Document, labels: readonly string[]): Document {
  const all = definitionsIn(document)
  const text = document.tree.children.filter(({type}) => type !== 'footnoteDefinition')
  const used = usedBy(text, all)
  const unused = all.findLast(
    (definition) =>
      labels.includes(definition.label) &&
      !used.includes(definition) &&
      document.tree.children.some((child) => child === definition.node)
  )
  return unused
    ? withoutUnused(
        engine,
        editText(engine, document, [lineOf(document.source.text, unused)]),
        labels
      )
    : document
}
