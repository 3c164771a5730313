// A workbook is a ZIP file of XML parts.
/// <reference path="./saxen.d.ts" />

import {unicodeEncodingOf} from '@tidymark/files/decode-text'
import {DataError} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {unzipSync} from 'fflate/browser'
import {Parser} from 'saxen'

export interface Visitor {
  /** Names come without their namespace prefix, which differs from program to program. */
  open?(name: string, attribute: (name: string) => string | undefined): void
  close?(name: string): void
  text?(text: string): void
}

/** Visits the elements of the part at a path. It returns whether there is such a part. */
export type VisitPart = (path: string, visitor: Visitor) => boolean

export function notAWorkbook(cause: string): DataError {
  return new DataError(
    `Unexpected file that cannot be read as a workbook: ${cause}. Save it as .xlsx, without a password, or as CSV.`
  )
}

export function openParts(bytes: Uint8Array, mostBytes = limits.bytes): VisitPart {
  let unpacked = 0
  return (path, visitor) => {
    const filter = ({name, originalSize}: {name: string; originalSize: number}): boolean => {
      if (name.replaceAll('\\', '/').toLowerCase() !== path.toLowerCase()) return false
      // No part is unpacked beyond the size that it states.
      unpacked += originalSize
      if (unpacked <= mostBytes) return true
      throw new DataError(
        'Unexpected workbook of more than 50 MB when unpacked, expected less. Split it.'
      )
    }
    let part: Uint8Array | undefined
    try {
      part = Object.values(unzipSync(bytes, {filter}))[0]
    } catch (error) {
      throw error instanceof DataError ? error : notAWorkbook('it is no ZIP file, or a damaged one')
    }
    if (part) visitXml(new TextDecoder(unicodeEncodingOf(part)).decode(part), path, visitor)
    return Boolean(part)
  }
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

function visitXml(xml: string, path: string, {open, close, text}: Visitor): void {
  const parser = new Parser()
  parser.on('openTag', (name, attributes) =>
    open?.(localName(name), (key) => {
      const all = attributes()
      const value = key.startsWith(':')
        ? Object.entries(all).find(([fullName]) => fullName.endsWith(key))?.[1]
        : all[key]
      return value && decode(value)
    })
  )
  parser.on('closeTag', (name) => close?.(localName(name)))
  parser.on('text', (value) => text?.(decode(value)))
  parser.on('cdata', (value) => text?.(value))
  parser.on('error', ({message}) => {
    throw notAWorkbook(`${path} is damaged (${message})`)
  })
  parser.parse(xml)
}

const entities: Record<string, string> = {amp: '&', lt: '<', gt: '>', quot: '"', apos: "'"}

/** saxen's own decoder cuts `&#128512;` to 16 bits. */
function decode(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]+|\d+));/g, (all, name, digits) => {
    const code = Number(`0${digits}`)
    return entities[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : all)
  })
}

/** The parts that the part at `from` refers to. */
export function relationsOf(
  visit: VisitPart,
  from: string
): {id: string | undefined; type: string | undefined; path: string; target: string}[] {
  const folder = from.slice(0, from.lastIndexOf('/') + 1)
  const relations: ReturnType<typeof relationsOf> = []
  visit(`${folder}_rels/${from.slice(folder.length)}.rels`, {
    open(name, attribute) {
      if (name !== 'Relationship') return
      const target = attribute('Target')?.replace(/^\.\//, '') ?? ''
      const path = target.startsWith('/') ? target.slice(1) : folder + target
      relations.push({
        id: attribute('Id'),
        type: attribute('Type')?.split('/').at(-1),
        path,
        target
      })
    }
  })
  return relations
}
