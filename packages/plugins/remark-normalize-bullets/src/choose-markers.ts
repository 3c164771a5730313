import {follows, lineAbove, lineStart, type Source} from '@tidymark/document'
import type {BulletList} from './find-lists.ts'
import {type Bullet, bullets, type Settings} from './options.ts'

/** Decide each list's marker, and which lists join the one before. */
export function chooseMarkers(lists: BulletList[], settings: Settings, source: Source): void {
  const {bullet, adjacent} = settings
  if (lists.every(({typed}) => typed === bullet) && !lists.some(({previous}) => previous)) return
  const first = lists.find(({typed, stays}) => typed && !stays)?.typed ?? '-'
  const byDepth = bullet === 'consistent' ? [first] : [bullet].flat()
  /** The markers decided so far, by the offset of their item. */
  const decided = new Map<number, Bullet>()
  const fits = (entry: BulletList, marker: Bullet): boolean =>
    marker === entry.typed || (!entry.stays && !changesMeaning(entry, marker, source, decided))

  // In `+ - -` the outer marker cannot be `-` until the inner ones have changed.
  for (let isSettled = false, round = 0; !isSettled && round < 4; round++) {
    let isBlocked = false
    let hasChanged = false
    for (const entry of lists) {
      const {previous, next, typed} = entry
      const wanted = byDepth[entry.depth % byDepth.length] ?? '-'
      const joins = (left: BulletList, right: BulletList): boolean =>
        adjacent === 'merge' && canJoin(left, right, source) && fits(right, wanted)
      entry.joins = previous?.marker === wanted && joins(previous, entry)

      const leavesRoom = (marker: Bullet): boolean =>
        !next ||
        (marker === wanted && joins(entry, next)) ||
        bullets.some((bullet) => bullet !== marker && fits(next, bullet))
      const isFree = (marker: Bullet): boolean =>
        fits(entry, marker) && (entry.joins || marker !== previous?.marker) && leavesRoom(marker)
      const marker = [wanted, typed ?? wanted, ...bullets].find(isFree) ?? typed ?? wanted

      entry.joins &&= marker === wanted
      isBlocked ||= marker !== wanted
      hasChanged ||= marker !== entry.marker
      entry.marker = marker
      for (const item of entry.list.children) decided.set(source.find(item)?.start ?? -1, marker)
    }
    isSettled = !isBlocked || !hasChanged
  }
}

/** Lists that only a plugin brought together were never one list to the author. */
function canJoin(left: BulletList, right: BulletList, source: Source): boolean {
  const [a, b] = [source.find(left.list), source.find(right.list)]
  return !left.stays && !right.stays && a !== undefined && b !== undefined && follows(a, b)
}

/** Whether an item's first line would be something else than an item with this marker. */
function changesMeaning(
  {list, before, typed: typedMarker}: BulletList,
  marker: Bullet,
  source: Source,
  decided: Map<number, Bullet>
): boolean {
  const {text} = source
  const onlyPunctuation = /[-*+:| \t]*(?=[\r\n]|$)/y
  return list.children.some((item, index) => {
    const original = source.find(item)
    if (!original) return false
    const {start} = original
    onlyPunctuation.lastIndex = start
    if (!onlyPunctuation.test(text)) return false
    const from = lineStart(text, start)
    const line = text
      .slice(from, onlyPunctuation.lastIndex)
      .replace(/[-*+]/g, (typed, at: number) =>
        from + at === start ? marker : (decided.get(from + at) ?? typed)
      )
    const rest = line.slice(start - from)
    // To Python-Markdown and kramdown, a lone `-` under any line makes that line a heading.
    const isAlone = /^[ \t>]*.[ \t]*$/.test(line) && lineAbove(original) !== ''
    if (isAlone && (marker === '-' || typedMarker === '-')) return true
    if (marker === '+') return false
    // Under a line of text, `- | -` starts a table.
    const touches =
      index === 0 && before?.position?.end.line === (item.position?.start.line ?? 0) - 1
    if (touches && before?.type === 'paragraph' && /^-\s*($|\|)/.test(rest)) return true
    // `* --` would become `- --`, which is a thematic break.
    const run = /(?:([-*])[ \t]*)(?:\1[ \t]*){2,}$/.exec(line)
    return run !== null && run.index <= start - from
  })
}
