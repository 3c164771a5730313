// A table that is taken from another Markdown document.
import {type DataFile, folderOf, normalizePath} from '@tidymark/files'
import {decodeText} from '@tidymark/files/decode-text'
import {markdownTables} from '@tidymark/table/markdown'
import type {Data} from '@tidymark/table/model'
import {findSlots} from './find-slots.ts'
import {openPage, type Taker} from './open-page.ts'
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
  return {...data, notes: note ? [note, ...notes] : notes}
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
