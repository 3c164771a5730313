import stringWidth from 'string-width'
import {stripStyles} from './ansi.ts'
import {displayWidth} from './display-width.ts'

/** Characters that join their neighbours, so that a terminal draws fewer than there are. */
const joining =
  /[\p{M}\p{Cf}\p{Lm}\p{Emoji_Modifier}\p{Emoji_Modifier_Base}\p{Regional_Indicator}\p{Default_Ignorable_Code_Point}\p{Cs}\u0D4E\u0E33\u0EB3\u1100-\u11FF\uA960-\uA97F\uD7B0-\uD7FF]/u
const known = new Map<string, number>()

/** The columns that a terminal gives a line. Styles have none. */
export function terminalWidth(line: string): number {
  if (/^[ -~]*$/.test(line)) return line.length
  const text = stripStyles(line)
  if (!joining.test(text)) return displayWidth(text)
  // Finding graphemes is slow, and the same words come again and again.
  return text.split(' ').reduce((sum, word) => sum + 1 + wordWidth(word), -1)
}

function wordWidth(word: string): number {
  if (/^[!-~]*$/.test(word)) return word.length
  let width = known.get(word)
  if (width === undefined) {
    if (known.size > 10_000) known.clear()
    width = stringWidth(word)
    known.set(word, width)
  }
  return width
}
