// A section leaves its page, to become a new one or the last section of another.

import {type Document, type Span, spanOf} from '@tidymark/document'
import {type Flavor, flavors} from '@tidymark/flavors'
import {pageOf} from '@tidymark/links'
import {Failure, type Notice, quote} from '@tidymark/report'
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
import {editAndTidy} from '../edit-and-tidy.ts'
import {parseEdited} from '../edit-text.ts'
import {type FollowId, type Relinked, Relocation, relink} from '../relink.ts'
import {definitionsIn, isWithin, usedBy} from './definitions.ts'
import {editSection} from './edit-section.ts'
import {type EditedPage, editedPage, sectionsOf} from './edited-page.ts'
import {idFollower} from './id-follower.ts'
import {importsFor, withImports} from './imports.ts'
import {partedAbbreviations, refuseNewLinks} from './page-wide.ts'
import {partedUses} from './parted-uses.ts'
import {type OpenPage, putInPage} from './put-in-page.ts'
import type {OnNotices} from './put-text.ts'
import {sectionText, spanOfBlocks} from './section-text.ts'
import {byDestination, type IsSame, spelledAsIn, withoutUnused} from './shared-definitions.ts'
import {type FrontMatterFormat, withTitle} from './with-title.ts'

export interface MovedToPage {
  source: EditedPage
  target: EditedPage
  relocation: Relocation
  oldIds: string[]
  /** For each of the two pages, in the text that it had. */
  relinked: Record<'source' | 'target', Pick<Relinked, 'notices' | 'settled' | 'retargeted'>>
  /** About text that is in the target now. Their places are in the text that the source had. */
  inSection: Notice[]
}

/** With `frontMatter`, the new page has its title there too. */
export function moveToPage(
  from: OpenPage,
  name: string,
  to: OpenPage,
  {isNew, frontMatter}: {isNew: boolean; frontMatter?: FrontMatterFormat | undefined}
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
  const aloneIn = (origin: Document): Document =>
    parseEdited(engine, origin, sectionText(origin, sectionsOf(origin)[nth] as Section, 'branch'))
  const putIn = (
    alone: Document,
    target: Document,
    isSame: IsSame,
    onNotices: OnNotices
  ): Document =>
    putInPage(
      {engine, document: spelledAsIn(engine, alone, target, isSame)},
      {engine: to.engine, document: target},
      onNotices
    )

  // A trial without any link changed shows which ids the headings will have.
  const inTarget: Notice[] = []
  const sectionAlone = aloneIn(typed)
  // Whether two definitions differ can only be told once their links count from one page.
  const trial = putIn(
    sectionAlone,
    to.document,
    () => true,
    (found) => inTarget.push(...found.filter(isAboutFooter))
  )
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
  const leaving = idFollower(typed, newIdsIn)
  const titles = new Set(allSections(section).map(({title}) => title.toLowerCase()))
  const lacksId = (flavor: Flavor): boolean =>
    arrived.depth === 1 && Boolean(flavor.ids.skipsLevelOne)
  const isTop = arrived === trialModel.document.children[0]
  /** `top` is the id for the top of the new page. In that page itself it is the empty one, as a link cannot be empty. */
  const followerOfLeaving =
    (top?: string): FollowId =>
    (target, link, linkingFlavor) => {
      const isByTitle =
        link.syntax === 'wiki' && target === here.path && titles.has(link.id?.toLowerCase() ?? '')
      if (isByTitle) return {path: there.path, id: link.id}
      const followed = leaving(target, link, linkingFlavor)
      if (typeof followed !== 'object') return
      const namesTop =
        isTop &&
        lacksId(linkingFlavor) &&
        followed.id ===
          idsOf(trial.tree.children, linkingFlavor, code, trial.tree).get(
            arrived.heading as RootContent
          )
      return {...followed, path: there.path, id: namesTop ? top : followed.id}
    }
  const cut = {path: here.path, span, to: {page: there, flavor: targetFlavor}}
  const relocationOf = (top?: string): Relocation => {
    const follow = followerOfLeaving(top)
    return new Relocation(
      isNew ? {created: there.path} : {},
      (...link) => follow(...link) ?? staying?.followId(...link),
      cut
    )
  }
  const [relocation, inNewPage] = [relocationOf(), relocationOf('')]

  // A definition that both parts use needs a spelling for each page.
  const forSource = relink(engine, typed, relocation)
  const forSection = relink(engine, typed, inNewPage, {...there, flavor: targetFlavor})
  const forTarget = relink(to.engine, to.document, inNewPage)
  // The removal gives the remaining headings their new ids, and has the page's links to those follow.
  const outgoing = relink(
    engine,
    typed,
    new Relocation(relocation.moves, followerOfLeaving(), cut)
  ).edits
  const rest = takeOut(editAndTidy(engine, typed, outgoing)).document
  const isInSection = (notice: Relinked['notices'][number]): boolean => {
    const offset = notice.place && 'start' in notice.place ? (notice.place.start.offset ?? 0) : 0
    return span.start <= offset && offset < span.end
  }
  const labels = usedBy(flatten(section), definitionsIn(typed)).map(({label}) => label)
  const source = withoutUnused(engine, rest, labels)
  const alone = aloneIn(editAndTidy(engine, typed, forSection.edits))
  const receiver = editAndTidy(to.engine, to.document, forTarget.edits)
  const imports = importsFor(typed, span, to.document)
  const joined = putIn(alone, receiver, byDestination(alone, receiver, relocation), () => {})
  const imported = withImports({...to, document: joined}, imports.statements)
  const target = frontMatter
    ? withTitle({...to, document: imported}, section.title, frontMatter)
    : imported
  const parted = partedUses(typed, span, to.document)
  const count = allSections(section).length
  const places: EditedPage['places'] = () => {
    const start = sectionsOf(target).length - count
    return sectionsOf(typed).map((_, index) =>
      index >= nth && index < nth + count
        ? {page: target, index: start + index - nth}
        : {page: source, index: index < nth ? index : index - count}
    )
  }
  return {
    source: {before: typed, after: source, places},
    target: editedPage(to.document, target),
    relocation,
    oldIds: [
      ...new Set([
        ...[model.flavor, targetFlavor, flavors.gfm].flatMap((flavor) => [
          ...newIdsIn(flavor).keys()
        ]),
        ...(staying?.oldIds ?? [])
      ])
    ],
    inSection: [...forSection.notices, ...parted].filter(isInSection),
    relinked: {
      source: {
        notices: [
          ...[...forSource.notices, ...parted].filter((notice) => !isInSection(notice)),
          ...partedAbbreviations(typed, span, to.document),
          ...imports.notices,
          ...(lacksId(targetFlavor) && !isTop ? [withoutId(section, targetFlavor)] : []),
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

const withoutId = ({heading, title}: Section, {engine}: Flavor): Notice => ({
  ruleId: 'broken-link',
  severity: 'warning',
  place: heading?.position,
  reason: `${quote(title)} gets level 1 in the other page, and ${engine} gives such a heading no id. Links to it will lead to the top of that page.`
})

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
