// remark-cli reads every file as UTF-8, and puts U+FFFD for the bytes that are not. It would save that text.
import {unicodeEncodingOf} from '@tidymark/files/decode-text'
import type {VFile} from 'vfile'
import type {Step} from './step.ts'

/** The first step of a plugin that changes a file. */
export const refusingDamage: Step = (document) => {
  refuseDamage(document.file)
  return document
}

/** Fail a file whose text is not what its bytes say, so that it is not written. */
export function refuseDamage(file: VFile): void {
  const text = String(file)
  const at = text.search(/[\0\uFFFD]/)
  const bytes = at >= 0 && bytesOf(file, text)
  if (!bytes || isUtf8(bytes)) return
  const lines = text.slice(0, at).split(/\r\n?|\n/)
  file.fail(
    'Unexpected bytes that are not UTF-8. They were replaced when the file was read, so it stays as it is. Save it as UTF-8.',
    {
      place: {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1},
      ruleId: 'failed',
      source: 'tidymark'
    }
  )
}

/** The bytes that the text was made from, where they can be had. */
function bytesOf({value, path, cwd = '.'}: VFile, text: string): Uint8Array | undefined {
  if (typeof value !== 'string') return value
  if (!path || !globalThis.process?.getBuiltinModule) return
  const {readFileSync, statSync} = process.getBuiltinModule('node:fs')
  const absolute = process.getBuiltinModule('node:path').resolve(cwd, path)
  if (!statSync(absolute, {throwIfNoEntry: false})?.isFile()) return
  const bytes = readFileSync(absolute)
  // A host may have decoded the file in a better way, or made the text in another.
  return bytes.toString() === text ? bytes : undefined
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', {fatal: true}).decode(bytes)
  } catch {
    return false
  }
  // Without a mark, UTF-16 can be valid UTF-8.
  return unicodeEncodingOf(bytes) === 'utf-8'
}
