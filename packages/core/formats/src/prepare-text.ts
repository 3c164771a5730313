import {declaredEncoding, decodeText} from '@tidymark/files/decode-text'
import {DataError} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {refuseConflict} from './refuse-conflict.ts'

/** The text of a data file as its parser takes it, and what had to be guessed. Throws a `DataError` past a limit. */
export function prepareText(
  input: string | Uint8Array,
  format: string,
  encoding?: string
): {text: string; notes: string[]} {
  const most = limits.megabytes[format]
  if (most && input.length > most * 1e6) {
    throw new DataError(
      `Unexpected ${format.toUpperCase()} of more than ${most} MB, expected less. Split it, or use CSV or JSON.`
    )
  }
  const {text, note} =
    typeof input === 'string'
      ? {text: input, note: undefined}
      : decodeText(input, encoding ?? (format === 'html' ? declaredEncoding(input) : undefined))
  const plain = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
  refuseConflict(plain)
  return {text: withoutFence(plain), notes: note ? [note] : []}
}

/** Data that was copied from a chat or a doc comes with its fence. The lines keep their numbers. */
function withoutFence(text: string): string {
  const [opening, above = '', fence = ''] = /^(\s*)(`{3,}|~{3,})[\w -]*\n/.exec(text) ?? []
  const body = text.trimEnd()
  if (!opening || !body.endsWith(`\n${fence}`)) return text
  return `${above}\n${body.slice(opening.length, -fence.length)}`
}
