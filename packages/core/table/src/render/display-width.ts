import emojiRegex from 'emoji-regex'
import {eastAsianWidth} from 'get-east-asian-width'
import {isNarrowEmojiCharacter} from 'narrow-emojis'

const printableAscii = /^[ -~]*$/
const invisible = /[\p{Cc}\p{Mn}\p{Me}]/u
const emoji = emojiRegex()
/** Every emoji sequence has one of these. Most text, CJK included, has none. */
const emojiPart = /[\xA9\xAE\u203C-\u2BFF\u3030\u303D\u3297\u3299\uD83C-\uD83E]/
/** The width of each code point of the basic plane that was seen, plus one. */
const known = new Uint8Array(0x10000)

/**
 * The columns that text takes in a monospace font: 2 for CJK and emoji, 0 for combining marks.
 * Code points are counted, not graphemes, because Prettier does so and tables must not differ.
 */
export function displayWidth(text: string, ambiguousWide = false): number {
  if (printableAscii.test(text)) return text.length
  let width = 0
  const rest = emojiPart.test(text)
    ? text.replace(emoji, (match) => {
        const isNarrow = isNarrowEmojiCharacter(match)
        width += isNarrow ? codePointWidth(match.codePointAt(0) as number, ambiguousWide) : 2
        return ''
      })
    : text
  for (let index = 0; index < rest.length; index++) {
    const code = rest.codePointAt(index) as number
    if (code > 0xffff) index++
    if (ambiguousWide || code > 0xffff) width += codePointWidth(code, ambiguousWide)
    else {
      known[code] ||= codePointWidth(code, false) + 1
      width += (known[code] as number) - 1
    }
  }
  return width
}

function codePointWidth(code: number, ambiguousAsWide: boolean): number {
  return invisible.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code, {ambiguousAsWide})
}
