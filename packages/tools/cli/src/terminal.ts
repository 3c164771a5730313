import type {Output} from './host.ts'

/** Text from a document must not reach a terminal as a control sequence. */
export function visible(text: string): string {
  if (!/[^ -~]|##\[/.test(text)) return text
  // GitHub Actions obeys `##[error]` anywhere in a line.
  return text
    .replaceAll('##[', '##\\[')
    .replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, (character) => {
      const code = character.charCodeAt(0).toString(16)
      return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`
    })
}

export function usesColor(stream: Output): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
}
