import {decodeText, unicodeEncodingOf} from '@tidymark/files/decode-text'
import {limits} from '@tidymark/report/limits'
import type {Saved} from './text-form.ts'

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > limits.bytes)
    throw new Error('Unexpected size of more than 50 MB, expected less.')
  return new Uint8Array(await file.arrayBuffer())
}

export async function readDocument(file: File): Promise<Saved & {note: string | undefined}> {
  const bytes = await bytesOf(file)
  const {text, note} = decodeText(bytes)
  const encoding = unicodeEncodingOf(bytes)
  const hasMark = new TextDecoder(encoding, {ignoreBOM: true})
    .decode(bytes.subarray(0, 4))
    .startsWith('\uFEFF')
  return {
    text: (hasMark ? '\uFEFF' : '') + text,
    name: file.name,
    encoding: note ? 'utf-8' : encoding,
    note: note && 'This is not UTF-8, so it was read as Windows-1252. A download will be UTF-8.'
  }
}

export function download({text, name, encoding}: Saved): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(
    new Blob([encoding === 'utf-8' ? text : toUtf16(text, encoding === 'utf-16le')])
  )
  link.download = name
  link.click()
  setTimeout(URL.revokeObjectURL, 60_000, link.href)
}

function toUtf16(text: string, isLittleEndian: boolean): ArrayBuffer {
  const view = new DataView(new ArrayBuffer(text.length * 2))
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian)
  return view.buffer
}

export async function copy(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text)
  // A page that is served over plain HTTP has only the old way.
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
  }
  document.addEventListener('copy', fill)
  const isDone = document.execCommand('copy')
  document.removeEventListener('copy', fill)
  if (!isDone) throw new Error('The browser does not allow it')
}
