// A table that is taken from another Markdown document.
import {folderOf, normalizePath} from '@tidymark/files'
import {decodeText} from '@tidymark/files/decode-text'
import {readMarkdown} from '@tidymark/table/markdown'
import type {Data} from '@tidymark/table/model'
import type {Settings} from './options.ts'

/** Without these keys, a Markdown file in `src` gives a row of its front matter. */
export function wantsTable({format, section, index}: Settings): boolean {
  return format ? /^(markdown|mdx?)$/i.test(format) : (section ?? index) !== undefined
}

/** `name` is the way from this document to the other one. */
export function readDocumentTable(
  name: string,
  content: string | Uint8Array,
  settings: Settings
): Data {
  const {text, note} =
    typeof content === 'string'
      ? {text: content, note: undefined}
      : decodeText(content, settings.encoding)
  const {index, section} = settings
  const data = readMarkdown(text.replace(/^\uFEFF/, ''), {
    index,
    section,
    relocate: (url) => relocate(url, name)
  })
  return note ? {...data, notes: [note, ...data.notes]} : data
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
