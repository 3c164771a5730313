// A table that is taken from another Markdown document.

import {indexAfter} from '@tidymark/document'
import {type DataFile, folderOf, normalizePath} from '@tidymark/files'
import {decodeText} from '@tidymark/files/decode-text'
import {DataError} from '@tidymark/report'
import {chooseIn, type MarkdownTables} from '@tidymark/table/markdown'
import type {Data} from '@tidymark/table/model'
import {type Slot, slotFinder} from './find-slots.ts'
import {knownPage} from './known-pages.ts'
import {type Page, pageOpener, type Taker} from './open-page.ts'
import type {Settings} from './options.ts'
import {tableSpansOf} from './page-parts.ts'
import {readSlot} from './read-slot.ts'

/** Gives a table as formatting would leave it in its page, so it does not matter whether that page is up to date. */
export type ReadTable = (settings: Settings) => Data

/** For all the tables that one document takes from one page. */
export function tableReader(
  {name, path}: Pick<DataFile, 'name' | 'path'>,
  content: string | Uint8Array,
  taker: Taker,
  encoding: Settings['encoding']
): ReadTable {
  const {text: decoded, note} =
    typeof content === 'string' ? {text: content, note: undefined} : decodeText(content, encoding)
  const text = decoded.replace(/^\uFEFF/, '')
  const findSlots = slotFinder()
  let openPage: ReturnType<typeof pageOpener> | undefined
  return ({index, section}) => {
    const known = knownPage(path, text)
    openPage ??= pageOpener(path, text, taker)
    const page = openPage(known)
    try {
      const whole = known.typed(page?.parsed)
      const typed = whole.tablesIn(section)
      const {table: slot, notes} = chooseIn(section, findSlots(typed, page), index)
      const data = readSlot(slot, whole, page, (url) => relocate(url, name))
      const uncounted = page && hasUncounted(page, typed, slot) ? [notCounted] : []
      return {...data, notes: [...(note ? [note] : []), ...notes, ...uncounted]}
    } catch (error) {
      if (!(page && error instanceof DataError && error.line)) throw error
      throw new DataError(error.message, page.parsed.typedLine(error.line), error.column)
    }
  }
}

const notCounted =
  'An indented table, such as one in an admonition, stands above the table that is taken. It is not counted, and cannot be taken.'

/** Stored directives count by what GFM sees, and the site's engine may see more. */
function hasUncounted({parsed}: Page, typed: MarkdownTables, slot: Slot): boolean {
  const known = parsed.once(firstUncounted)
  if (!known.has(typed)) {
    const all = parsed.once(tableSpansOf)
    const inside = all.slice(indexAfter(all, typed.start), indexAfter(all, typed.end) + 1)
    known.set(typed, inside.find(({start}) => typed.isCode(start))?.start)
  }
  return (known.get(typed) ?? slot.start) < slot.start
}

const firstUncounted = (): Map<MarkdownTables, number | undefined> => new Map()

function relocate(url: string, name: string): string {
  if (/^([a-z][a-z\d+.-]*:|\/|\{[{%])/i.test(url)) return url
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? []
  const encoded = name.replace(/[%#?]/g, encodeURIComponent)
  if (!path) return encoded + rest
  if (!name.includes('/')) return url
  return (
    (normalizePath(`${folderOf(encoded)}/${path}`) || '.') + (path.endsWith('/') ? '/' : '') + rest
  )
}
