import {type Cell, textOfCell} from '../model/index.ts'
import type {Names} from './column-options.ts'

/** Where a row links to, or nothing. */
export type TargetOf = (row: readonly Cell[]) => string

/** `target` is a column, or a template. As in RFC 6570, `{+file}` keeps the slashes that `{file}` encodes. */
export function linkTarget(target: string, names: Names): TargetOf {
  const textAt = (row: readonly Cell[], column: number): string =>
    textOfCell(row[column] ?? '').trim()
  const parts = target.split(/\{(\+?[^{}]+)\}/)
  if (parts.length === 1 || names.has(target)) {
    const column = names.find(target, 'link')
    return (row) => textAt(row, column)
  }
  const columns = parts.map((part, index) =>
    index % 2 ? names.find(part.replace(/^\+/, '').trim(), 'link') : undefined
  )
  return (row) => {
    let url = ''
    for (const [index, part] of parts.entries()) {
      const column = columns[index]
      const value = column === undefined ? undefined : textAt(row, column)
      if (value === '') return ''
      url += value === undefined ? part : encodeValue(value, part.startsWith('+'))
    }
    return url
  }
}

export function encodeValue(value: string, keepsSlashes: boolean): string {
  const encoded = encodeURIComponent(value.replace(/\p{Surrogate}/gu, '\uFFFD'))
  // At the start of a link, `//example.com` would lead to another site.
  return keepsSlashes ? encoded.replaceAll('%2F', '/').replace(/^\/+/, '') : encoded
}
