// A table that is taken from another Markdown document.

import {spanOf} from '@tidymark/document'
import {type DataFile, folderOf, normalizePath} from '@tidymark/files'
import {decodeText} from '@tidymark/files/decode-text'
import {type MarkdownTables, markdownTables} from '@tidymark/table/markdown'
import type {Data} from '@tidymark/table/model'
import {findSlots, type Slot} from './find-slots.ts'
import {openPage, type Page, type Taker} from './open-page.ts'
import type {Settings} from './options.ts'
import {readSlot} from './read-slot.ts'

/** The table as formatting would leave it in its page, so it does not matter whether that page is up to date. */
export function readDocumentTable(
  {name, path}: Pick<DataFile, 'name' | 'path'>,
  content: string | Uint8Array,
  taker: Taker,
  {encoding, index, section}: Settings
): Data {
  const {text: decoded, note} =
    typeof content === 'string' ? {text: content, note: undefined} : decodeText(content, encoding)
  const text = decoded.replace(/^\uFEFF/, '')
  const typed = markdownTables(text, section)
  const page = openPage(path, text, taker)
  const {table: slot, notes} = typed.choose(findSlots(typed, page), index)
  const data = readSlot(slot, typed, page, (url) => relocate(url, name))
  const uncounted = page && hasUncounted(page, typed, slot) ? [notCounted] : []
  return {...data, notes: [...(note ? [note] : []), ...notes, ...uncounted]}
}

const notCounted =
  'An indented table, such as one in an admonition, stands above the table that is taken. It is not counted, and cannot be taken.'

/** Stored directives count by what GFM sees, and the site's engine may see more. */
function hasUncounted({document}: Page, typed: MarkdownTables, slot: Slot): boolean {
  return document.blocks.some(({type, node}) => {
    const {start} = spanOf(node)
    return type === 'table' && start >= 0 && start < slot.start && typed.isCode(start)
  })
}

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
