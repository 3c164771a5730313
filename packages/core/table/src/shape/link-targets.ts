import {addressOfPath, percentOf} from '@tidymark/flavors/spell'
import {type Cell, isSafeLink, textOfCell} from '../model/index.ts'
import type {Names} from './column-options.ts'

/** Where a row links to. It is empty for no link, and null for a group whose rows have different addresses. */
export type TargetOf = (row: readonly Cell[]) => string | null

/** A piece of a template: its own text, or the value of a column. As in RFC 6570, `{+file}` keeps the slashes that `{file}` encodes. */
export type Part = string | {name: string; keepsSlashes: boolean}

/** `target` is a column, or a template. */
export function linkTarget(target: string, names: Names): TargetOf {
  const parts = target.split(/\{(\+?[^{}]+)\}/)
  if (parts.length === 1 || names.has(target)) {
    const column = names.find(target, 'link')
    return (row) => (isList(row[column]) ? null : withMailto(addressIn(row[column] ?? '')))
  }
  const columns = parts.map((part, index) =>
    index % 2 ? names.find(part.replace(/^\+/, '').trim(), 'link') : undefined
  )
  return (row) => {
    let url = ''
    for (const [index, part] of parts.entries()) {
      const column = columns[index]
      if (column !== undefined && isList(row[column])) return null
      const value = column === undefined ? undefined : textOfCell(row[column] ?? '').trim()
      if (value === '') return ''
      url += value === undefined ? part : encodeValue(value, part.startsWith('+'))
    }
    return url
  }
}

/** An address in a `template`. Returns undefined if a value is empty, or the address is unsafe. `warn` is told of the latter. */
export function fillAddress(
  parts: readonly Part[],
  cellIn: (name: string) => Cell,
  warn: (url: string) => void
): string | undefined {
  let url = ''
  for (const part of parts) {
    if (typeof part === 'string') {
      url += part
      continue
    }
    const cell = cellIn(part.name)
    const value = textOfCell(cell).trim()
    if (!value) return
    // The template's own tags are run by the site, and those of the data are not.
    if (!url && (parts.length === 1 || /^https?:\/\//i.test(value)))
      url = addressIn(cell).replace(/[{} <>|\\]/g, percentOf)
    else if (url.endsWith('://')) url += encodeValue(value, true).replace(/%3A(?=\d)/, ':')
    else url += encodeValue(value, part.keepsSlashes)
  }
  // A list of addresses is no address.
  if (!isSafeLink(url) || /,(?:%20| )https?:/.test(url)) return void warn(url)
  return withMailto(url)
}

const isList = (cell: Cell | undefined): boolean => typeof cell === 'object' && Boolean(cell.isList)

function withMailto(url: string): string {
  const isEmail =
    /^[^\s@/:]+@[^\s@/:]+\.[a-z]{2,}$/i.test(url) && !/\.(png|jpe?g|gif|svg|webp|mdx?)$/i.test(url)
  return isEmail ? `mailto:${url}` : url
}

function addressIn(cell: Cell): string {
  return typeof cell !== 'string' && cell.isPath
    ? addressOfPath(cell.text)
    : textOfCell(cell).trim()
}

function encodeValue(value: string, keepsSlashes: boolean): string {
  const encoded = encodeURIComponent(value.replace(/\p{Surrogate}/gu, '\uFFFD'))
  // At the start of a link, `//example.com` would lead to another site.
  return keepsSlashes ? encoded.replaceAll('%2F', '/').replace(/^\/+/, '') : encoded
}
