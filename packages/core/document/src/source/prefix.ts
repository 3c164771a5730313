// A node's text has two forms. In place, every line but the first starts with the prefixes of
// the containers around it. Detached, it reads as it would at the top level.
import {containerOf, extentOf, isContainer, layersOf, lineStart, startsLine} from './extent.ts'
import type {Original} from './snapshot.ts'
import {type Stripped, stripPrefix} from './strip-prefix.ts'

const laterLine = /(\r\n?|\n)([^\r\n]*)/g

/** A node's detached text, or that of a part of it. */
export function typedText(original: Original, from?: number, to?: number): string {
  const {start, end} = extentOf(original)
  return detach(original.source.text.slice(from ?? start, to ?? end), original)
}

/** Take the prefixes off text that stands where `original` stood. */
export function detach(text: string, original: Original): string {
  const strip = /[\r\n]/.test(text) && stripper(original)
  if (!strip) return text
  return text.replace(laterLine, (_, eol: string, line: string) => eol + rest(line, strip(line)))
}

function stripper(original: Original): ((line: string) => Stripped) | undefined {
  let block = original
  while (block.parent?.holdsPhrasing) block = block.parent
  const layers = layersOf(containerOf(block))
  const {indent} = extentOf(block)
  return layers.length + indent > 0 ? (line) => stripPrefix(line, layers, indent) : undefined
}

function rest(line: string, {length, spare}: Stripped): string {
  return ' '.repeat(spare) + line.slice(length)
}

/** Put a prefix and the file's line ending on detached text. */
export function attach(text: string, prefix: string, eol: string): string {
  if (!prefix && eol === '\n') return text
  return text.replace(laterLine, (_, ending: string, line: string) => {
    return (ending === '\n' ? eol : ending) + (line ? prefix + line : prefix.trimEnd())
  })
}

/** Put detached text where `original` stood. Lines that were there keep their prefix and ending. */
export function reattach(text: string, original: Original): string {
  const {source} = original
  const {start, end} = extentOf(original)
  const typed = source.text.slice(start, end)
  const strip = stripper(original)
  if (!strip && !typed.includes('\r') && source.eol === '\n') return text
  const old = Array.from(typed.matchAll(laterLine), ([, eol = '', line = '']) => {
    const stripped = strip?.(line) ?? stripPrefix(line, [], 0)
    return {...stripped, eol, prefix: line.slice(0, stripped.length), text: rest(line, stripped)}
  })
  const byText = text.match(laterLine)?.length === old.length ? undefined : lookUp(old)
  const lead = leadOf(original)
  // Inside a list or a fence, a column more or less of indentation changes the meaning.
  const isLenient = original.holdsPhrasing || original.type === 'table'
  let index = 0
  return text.replace(laterLine, (whole: string, _, line: string) => {
    const known = byText ? byText.get(line) : old[index++]
    const isUnchanged = known?.text === line && (original.type === 'paragraph' || !line)
    if (known && (isUnchanged || (isLenient && line && !known.lazy && !known.spare))) {
      return known.eol + known.prefix + line.slice(known.spare)
    }
    return attach(whole, lead, known?.eol ?? source.eol)
  })
}

function lookUp<Line extends {text: string}>(lines: Line[]): Map<string, Line> {
  return new Map(lines.map((line) => [line.text, line]))
}

/** What stands before a block on its line, with the markers of list items blanked out. */
export function leadOf(original: Original): string {
  const {text} = original.source
  const {start, indent} = extentOf(original)
  const head = text.slice(lineStart(text, start), start)
  // A footnote's label, a task's box and a JSX tag are not as wide as the prefix under them.
  if (/[^\s>\d.)*+-]/.test(head)) return containerPrefix(containerOf(original)) + ' '.repeat(indent)
  return head.replace(/[^\s>]/g, ' ')
}

/** The prefix for the lines of a new block in `parent`. */
export function childPrefix(parent: Original): string {
  if (isContainer(parent)) {
    // A file that is indented with tabs stays so.
    const model = parent.children.find(startsLine)
    const lead =
      model && extentOf(model).indent === 0 && /\S/.test(model.source.text.charAt(model.start))
        ? leadOf(model)
        : ''
    return /\t *$/.test(lead) ? lead : containerPrefix(parent)
  }
  if (!parent.parent) return ''
  // Items line up with their list, and the blocks in JSX with each other.
  return leadOf(parent.children[0] ?? parent)
}

function containerPrefix(container: Original | undefined): string {
  return layersOf(container)
    .map(({quote, width}) => ' '.repeat(width) + (quote ? '> ' : ''))
    .join('')
}
