import type {Look, Run} from '../runs.ts'
import type {Visitor} from './parts.ts'

type Attribute = (name: string) => string | undefined

const fixedWidth = /courier|consolas|menlo|monaco|\bmono\b/i

/** Take in one element of a font, which a cell's style and a run of text spell alike. */
export function readFont(look: Look, name: string, attribute: Attribute): void {
  const isSet = (): boolean => !/^(0|false)$/.test(attribute('val') ?? '')
  if (name === 'b') look.bold = isSet()
  else if (name === 'i') look.italic = isSet()
  else if (name === 'strike') look.struck = isSet()
  else if (name === 'name' || name === 'rFont') look.code = fixedWidth.test(attribute('val') ?? '')
  else if (name === 'vertAlign' && attribute('val') !== 'baseline')
    look.shift = attribute('val') === 'subscript' ? 'down' : 'up'
}

/** A plain text, or one whose runs have fonts of their own. */
export type Text = string | Run[]

/** Gathers the text of `<t>` and `<v>`, without the reading aids of Japanese text in `<rPh>`. */
export function gatherText(): Required<Visitor> & {take(): Text | undefined} {
  let plain: string | undefined
  let runs: Run[] | undefined
  let run: Run | undefined
  let isInText = false
  let isInAid = false
  return {
    open(name, attribute) {
      isInAid ||= name === 'rPh'
      isInText = !isInAid && (name === 't' || name === 'v')
      if (name === 'r') {
        run = {text: ''}
        runs ??= []
        runs.push(run)
      } else if (run && name === 'rPr')
        Object.assign(run, {bold: false, italic: false, struck: false})
      else if (run) readFont(run, name, attribute)
    },
    close(name) {
      isInAid &&= name !== 'rPh'
      isInText = false
      if (name === 'r') run = undefined
    },
    text(text) {
      if (!isInText) return
      if (run) run.text += text
      else plain = (plain ?? '') + text
    },
    take() {
      const result = runs
        ? [{text: plain ?? ''}, ...runs].map((run) => ({...run, text: decode(run.text)}))
        : plain && decode(plain)
      plain = runs = undefined
      return result
    }
  }
}

/** Excel writes one line break as `_x000D_` and the file's own line ending, which may be CRLF too. */
function decode(text: string): string {
  if (!text.includes('_x') && !text.includes('\r')) return text
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number(`0x${code}`)))
    .replace(/\r\n?/g, '\n')
}
