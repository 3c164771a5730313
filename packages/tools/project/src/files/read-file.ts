import {isAscii, isUtf8, transcode} from 'node:buffer'
import {closeSync, fstatSync, openSync, readSync} from 'node:fs'
import {unicodeEncodingOf} from '@tidymark/files/decode-text'
import {Failure} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {causeOf} from '../cause-of.ts'

/** A Markdown file's text, and what it takes to write it back as it came. */
export interface TextFile {
  /** Without the byte-order mark. */
  text: string
  bom: string
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be'
}

/** Most files fit in here, which spares each an allocation and two system calls. */
const scratch = Buffer.allocUnsafeSlow(500_000)

/** A file's bytes. They hold only until the next call. */
export function readBytes(path: string): Buffer {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    for (let size = 0; size < scratch.length; ) {
      const count = readSync(descriptor, scratch, size, scratch.length - size, null)
      if (count === 0) return scratch.subarray(0, size)
      size += count
    }
    const chunks = [scratch]
    // A device such as /dev/zero has no size, and no end.
    for (let size = scratch.length; ; ) {
      checkSize(Math.max(size, fstatSync(descriptor).size))
      const chunk = Buffer.allocUnsafe(4_000_000)
      const count = readSync(descriptor, chunk)
      if (count === 0) return Buffer.concat(chunks)
      chunks.push(count === chunk.length ? chunk : Buffer.from(chunk.subarray(0, count)))
      size += count
    }
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new Failure(`Cannot read this file: ${causeOf(error)}.`)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

export async function readStandardInput(stdin: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stdin) {
    size += chunk.length
    checkSize(size)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function checkSize(size: number): void {
  if (size > limits.bytes)
    throw new Failure('Unexpected size of more than 50 MB, expected less. Split the file.')
}

/** For valid UTF-8. Either way takes half the time of `toString()` on Node 20, or less. */
function decodeUtf8(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1')
  return transcode(bytes, 'utf8', 'utf16le').toString('utf16le')
}

export function decodeFile(bytes: Buffer): TextFile {
  const encoding = unicodeEncodingOf(bytes)
  let text: string
  try {
    text =
      encoding === 'utf-8' && isUtf8(bytes)
        ? decodeUtf8(bytes)
        : new TextDecoder(encoding, {fatal: true, ignoreBOM: true}).decode(bytes)
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes)
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length
    throw new Failure(
      `Unexpected bytes on line ${line} that are neither UTF-8 nor UTF-16, so the file stays as it is. Save it as UTF-8.`
    )
  }
  if (bytes.includes(0) && text.includes('\0\0')) {
    throw new Failure(
      'Unexpected binary data or UTF-32, expected text in UTF-8 or UTF-16. The file stays as it is.'
    )
  }
  const bom = text.startsWith('\uFEFF') ? '\uFEFF' : ''
  return {text: text.slice(bom.length), bom, encoding}
}

/** The bytes for new text of a file. */
export function encodeFile({bom, encoding}: TextFile, text: string): Buffer {
  const bytes = Buffer.from(bom + text, encoding === 'utf-8' ? 'utf8' : 'utf16le')
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}

/** As `encodeFile`. It throws a `Failure` for more bytes than would be read again, which UTF-16 reaches with half the text. */
export function encodeResult(file: TextFile, text: string): Buffer {
  const bytes = encodeFile(file, text)
  if (bytes.length <= limits.bytes) return bytes
  throw new Failure(
    'The result would be larger than 50 MB, so the file stays as it is. Split the file.'
  )
}
