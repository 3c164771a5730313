import {DataError} from '@tidymark/report'

/** What Windows-1252 has at 0x80 to 0x9F. Node 20 decodes those bytes as Latin-1 controls. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

/** By the byte-order mark, or else by the zero bytes that ASCII has in UTF-16. */
export function unicodeEncodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const sample = bytes.subarray(0, 1000)
  if (bytes.length % 2 === 1 || !sample.includes(0)) return 'utf-8'
  const zeros = (parity: number): number =>
    sample.filter((byte, i) => !byte && i % 2 === parity).length
  const [even, odd] = [zeros(0), zeros(1)]
  if (Math.max(even, odd) < sample.length / 10) return 'utf-8'
  return odd > even * 4 ? 'utf-16le' : even > odd * 4 ? 'utf-16be' : 'utf-8'
}

/** The text of a file, without its byte-order mark, and a note where the encoding is a guess. */
export function decodeText(bytes: Uint8Array, encoding?: string): {text: string; note?: string} {
  const label = encoding ?? unicodeEncodingOf(bytes)
  const text = tryDecode(bytes, label)
  if (text?.includes('\0\0') || (text === undefined && !encoding && bytes.includes(0))) {
    throw new DataError(
      'Unexpected binary data, expected text. Save a spreadsheet as .xlsx, or as CSV in UTF-8.'
    )
  }
  if (text !== undefined) return {text}
  if (encoding)
    throw new DataError(`Unexpected bytes that are not ${encoding}. Check \`encoding\`.`)
  const lenient = new TextDecoder().decode(bytes)
  const bad = lenient.match(/\uFFFD/g)?.length ?? 0
  // Reading all of a UTF-8 file as Windows-1252, for one stray byte, would spoil the good letters.
  if ((lenient.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > bad) {
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length
    throw new DataError(
      'Unexpected byte that is not UTF-8, as the rest is. Retype it, or set `encoding`.',
      line
    )
  }
  const note =
    'This is not UTF-8, so it was read as Windows-1252. If letters look wrong, set `encoding`, such as `encoding=shift_jis`.'
  return {text: tryDecode(bytes, 'windows-1252') ?? '', note}
}

/** What a page's `<meta charset>` says, unless its bytes are Unicode: editors convert, and leave the tag. */
export function declaredEncoding(page: Uint8Array): string | undefined {
  if (tryDecode(page, unicodeEncodingOf(page)) !== undefined) return
  const start = new TextDecoder().decode(page.subarray(0, 2000))
  return /<meta[^>]*charset\s*=\s*["']?(?!utf)([\w-]+)/i.exec(start)?.[1]
}

function tryDecode(bytes: Uint8Array, label: string): string | undefined {
  let decoder: InstanceType<typeof TextDecoder>
  try {
    decoder = new TextDecoder(label, {fatal: true})
  } catch {
    throw new DataError(
      `Unknown \`encoding\` "${label}", expected a name such as utf-8, windows-1252 or shift_jis.`
    )
  }
  try {
    const text = decoder.decode(bytes)
    if (decoder.encoding !== 'windows-1252') return text
    return text.replace(/[\x80-\x9F]/g, (control) =>
      windows1252.charAt(control.charCodeAt(0) - 0x80)
    )
  } catch {
    return undefined
  }
}
