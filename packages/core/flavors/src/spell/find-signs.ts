// Which characters of a value have to be escaped.
import type {Around, Place, Spelling} from './escapes.ts'

/** Text that has none of these needs no escape in GFM. */
export const textSigns = /[\\|`[\]<&#%+:=^{}\r\n]|\*+|_+|~+|\$+|^[\s(]|[\s!]$/g
const inWord = /^[\p{L}\p{N}]{2}$/u
/** Site generators run `{{ … }}` and `{% … %}` before they read any Markdown. */
const tagOpenings = /(?<=\{)[{%]/g
/** Such a tag can stand in an address or a title as it is. */
export const wholeTags = /\{\{[^{}<>|\\]*\}\}|\{%[^{}<>|\\]*%\}/g

const signsOf = {
  address: /[\p{Cc}<>`]|[^\S ]|\\(?![\p{L}\p{N}])|&(?=#?\w+;)/gu,
  title: /[\r\n`]|\\(?![\p{L}\p{N}])|&(?=#?\w+;)/gu,
  attribute: /[&<>"'{|`\r\n]/g
}

function addMatches(signs: Set<number>, value: string, pattern: RegExp | undefined): void {
  if (!pattern || value.search(pattern) === -1) return
  for (const {0: found, index} of value.matchAll(pattern))
    for (let offset = 0; offset < found.length; offset++) signs.add(index + offset)
}

/** The offsets of the signs in a value. */
export function findSigns(
  value: string,
  place: Exclude<Place, 'code'>,
  {escapes, replacedText, templates}: Spelling,
  around: Around
): Set<number> {
  const {marked, keepsTags, isProse, quote = '"'} = around
  const isText = place === 'text' || place === 'label' || place === 'description'
  const signs = isText && !marked ? inText(value, place, around) : new Set(marked)
  if (!isText) addMatches(signs, value, signsOf[place])
  if (!isText && !isProse) addMatches(signs, value, /\|/g)
  if (place === 'title') addMatches(signs, value, quote === '"' ? /"/g : /'/g)
  if (place === 'address' && !isBalanced(value)) addMatches(signs, value, /[()]/g)
  const {signs: own, pairs} = escapes?.[place === 'label' ? 'text' : place] ?? {}
  addMatches(signs, value, own)
  // `<https://a.com>{b=c}` would give the link an attribute.
  if (escapes && around.before === '>' && /^\{[^{}]*[#.=]/.test(value)) signs.add(0)
  if (pairs && value.search(pairs) !== -1)
    for (const {0: opener, index} of value.matchAll(pairs))
      if (around.after || value.lastIndexOf(opener) > index) signs.add(index).add(index + 1)

  if (keepsTags) {
    const tags = new Set<number>()
    if (!isText) addMatches(tags, value, wholeTags)
    for (const index of tags) signs.delete(index)
  } else if (place === 'address') addMatches(signs, value, /\{+(?=[{%])\{?|\}{2,}/g)
  else if (place !== 'attribute' && (templates || !isProse) && value.includes('{'))
    addMatches(signs, value, tagOpenings)
  // Where a backslash is no escape in `<code>`, nothing is replaced either.
  const isRaw = around.isInCode && escapes?.code?.backslashes === ''
  if (!keepsTags && !isRaw && (place === 'text' || place === 'label'))
    addMatches(signs, value, replacedText)
  // `{>` must not become `{%3E`. A set visits what is added to it.
  if (place === 'address')
    for (const index of signs) if (value[index - 1] === '{') signs.add(index - 1)
  return signs
}

/** cmark gives up on deep parentheses. */
function isBalanced(address: string): boolean {
  return !/[()]/.test(address.replace(/\([^()]*\)/g, ''))
}

function inText(text: string, place: Place, around: Around): Set<number> {
  const {before, after, extensions = ''} = around
  const isAlone = place === 'text' && !around.hasNeighbours
  const signs = new Set<number>()
  /** The first run of each of `*_~$`, which is harmless until a second one comes. */
  let lonely: Record<string, [number, number]> | undefined
  const addRun = (start: number, end: number): void => {
    for (let index = start; index < end; index++) signs.add(index)
  }

  textSigns.lastIndex = 0
  for (let match = textSigns.exec(text); match; match = textSigns.exec(text)) {
    const {index} = match
    const end = textSigns.lastIndex
    const character = text.charAt(index)
    if (!'*_~$'.includes(character)) {
      if (isSign(character, index)) signs.add(index)
    } else if (character !== '_' || !inWord.test(text.charAt(index - 1) + text.charAt(end))) {
      lonely ??= {}
      const first = lonely[character]
      if (first) addRun(...first)
      if (first || !isAlone) addRun(index, end)
      else lonely[character] = [index, end]
    }
  }
  return signs

  function isSign(character: string, index: number): boolean {
    if ('|`\r\n'.includes(character)) return true
    const rest = text.slice(index + 1, index + 40)
    if (character === '\\') return !/^[\p{L}\p{N}]/u.test(rest)
    if (character === '[') return !isAlone || text[index - 1] === '[' || text.includes(']', index)
    if (character === ']') return !isAlone
    if (character === '<') return !/^ ./.test(rest)
    if (character === '&') return startsReference(text, index, after)
    // `[a](b)`, `![a](b)` and `{{`, of which a neighbour has the other part.
    if (character === '(') return before === ']'
    if (character === '!') return after === '['
    if (character === '{' && !rest && /[{%]/.test(after ?? '')) return true
    // `[^` starts a footnote.
    if (character === '^' && index === 0 && place !== 'text' && !before) return true
    if (character === ' ' || character === '\t')
      return (index === 0 && !before) || (!rest && !after)
    // A cell keeps a no-break space at its edge, but emphasis cannot start or end in one.
    if (/\s/.test(character)) return !isAlone
    return extensions.includes(character)
  }
}

/** Whether the `&` at this offset may start a character reference, also one that goes on behind the text. */
export function startsReference(text: string, index: number, after = ''): boolean {
  const rest = text.slice(index + 1, index + 40)
  return /^#?\w+;/.test(rest) || (/^#?\w*$/.test(rest) && /[#\w;]/.test(after))
}
