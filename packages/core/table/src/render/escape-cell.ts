const special = /[\\|`[\]<&#%+:=^{}\r\n]|\*+|_+|~+|\$+|^\s|\s$/g
const address = /(?:https?:\/\/|www\.)\S*(?:\s$)?/gi
/** GFM links this as it stands, and nothing in it is markup to a renderer that does not. */
const safeAddress =
  /^(?:https?:\/\/|www\.)[a-z\d-]+(?:\.[a-z\d-]+)*(?::\d+)?(?:[/?#][\w./?#&=%+:,@~-]*)?$/i
const references: Record<string, string> = {'<': '&lt;', '&': '&amp;', '{': '&#123;'}
const inWord = /^[\p{L}\p{N}]{2}$/u

/** Where a text stands in its parent. `isAlone`: it is all that its cell holds. */
export interface Place {
  isFirst: boolean
  isLast: boolean
  isAlone: boolean
}

/** How an engine differs from GFM. */
interface Engine {
  /** The only punctuation that a backslash escapes. */
  escapable?: string | undefined
  /** A global pattern for the text that the engine would replace, such as `--`. */
  replacedText?: RegExp | undefined
}

/**
 * Markdown that shows `text` in a table cell, with no more backslashes than it needs.
 * `extensions` is the punctuation that has a meaning beyond GFM.
 */
export function escapeCell(
  text: string,
  place: Place,
  extensions: string,
  {escapable, replacedText}: Engine = {}
): string {
  const isReplaced = replacedText !== undefined && text.search(replacedText) !== -1
  if (!isReplaced && text.search(special) === -1) return text
  const escapes = findEscapes(text, place, extensions)
  if (isReplaced)
    for (const {0: found, index} of text.matchAll(replacedText))
      for (let offset = 0; offset < found.length; offset++) escapes.add(index + offset)
  if (escapes.size === 0) return text
  if (text.includes('.') || text.includes(':')) {
    for (const {0: url, index} of text.matchAll(address)) guardAddress(text, url, index, escapes)
  }
  let result = ''
  let from = 0
  for (const index of [...escapes].sort((a, b) => a - b)) {
    const character = text.charAt(index)
    result +=
      text.slice(from, index) +
      (/\s/.test(character) || escapable?.includes(character) === false
        ? (references[character] ?? `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`)
        : `\\${character}`)
    from = index + 1
  }
  return result + text.slice(from)
}

function findEscapes(
  text: string,
  {isFirst, isLast, isAlone}: Place,
  extensions: string
): Set<number> {
  const escapes = new Set<number>()
  /** The first run of each of `*_~$`, which is harmless until a second one comes. */
  let lonely: Record<string, [number, number]> | undefined
  const addRun = (start: number, end: number): void => {
    for (let index = start; index < end; index++) escapes.add(index)
  }

  special.lastIndex = 0
  for (let match = special.exec(text); match; match = special.exec(text)) {
    const {index} = match
    const end = special.lastIndex
    const character = text.charAt(index)
    if (!'*_~$'.includes(character)) {
      if (needsEscape(character, index)) escapes.add(index)
    } else if (character !== '_' || !inWord.test(text.charAt(index - 1) + text.charAt(end))) {
      lonely ??= {}
      const first = lonely[character]
      if (first) addRun(...first)
      if (first || !isAlone) addRun(index, end)
      else lonely[character] = [index, end]
    }
  }
  return escapes

  function needsEscape(character: string, index: number): boolean {
    if ('|`\r\n'.includes(character)) return true
    const before = text[index - 1]
    const after = text.slice(index + 1, index + 40)
    // Site generators run `{{ … }}` and `{% … %}` before they read any Markdown.
    if (before === '{' && (character === '{' || character === '%')) return true
    if (character === '\\') return !/^[\p{L}\p{N}]/u.test(after)
    if (character === '[') return !isAlone || before === '[' || text.includes(']', index)
    if (character === ']') return !isAlone
    if (character === '<') return !/^ ./.test(after)
    if (character === '&') return /^#?\w+;/.test(after)
    if (character === ' ' || character === '\t')
      return (index === 0 && isFirst) || (!after && isLast)
    // A cell keeps a no-break space at its edge, but emphasis cannot start or end in one.
    if (/\s/.test(character)) return !isAlone
    return extensions.includes(character)
  }
}

/** A backslash inside a bare URL would show, so there is either no escape in it or no link. */
function guardAddress(text: string, url: string, start: number, escapes: Set<number>): void {
  const inside = Array.from({length: url.length}, (_, i) => start + i).filter((i) => escapes.has(i))
  if (inside.length === 0) return
  const standsApart = start === 0 || (text[start - 1] === ' ' && !escapes.has(start - 1))
  if (standsApart && safeAddress.test(url) && !inside.some((i) => /[_~.-]/.test(text.charAt(i)))) {
    for (const index of inside) escapes.delete(index)
    return
  }
  for (const {0: opening, index} of url.matchAll(/https?:|www\./gi)) {
    escapes.add(start + index + opening.length - 1)
  }
}
