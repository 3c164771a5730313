// `template` makes inline Markdown of a row. The template is the document's text, and the values in it stay text.
import {OptionError} from '@tidymark/options'
import {type Cell, isSafeLink} from '../model/index.ts'
import {escapeCell} from '../render/escape-cell.ts'
import {printDestination, printLine, unescapePipes} from '../render/print-line.ts'
import {encodeValue} from './link-targets.ts'

/** The text of the row's cell in a column. */
type TextIn = (name: string) => string

interface Filled {
  markup: string
  /** What a reader sees. */
  text: string
}

/** `{{ site.url }}` is a tag of the site's engine, and `\{` a brace. */
const placeholder = /(?<![{\\])\{(\+?)([^{}%]+|[^{}%][^{}]*)\}(?!\})/g
const address = String.raw`(?:[^\s(){}]|\{[^{}]*\}|\([^\s()]*\))*`
const construct = new RegExp(
  [
    String.raw`\\(?<escaped>[!-~])`,
    String.raw`(?<ticks>\`+)(?<code>.+?)\k<ticks>(?!\`)`,
    String.raw`(?<bang>!?)\[(?<label>(?:[^[\]]|\[[^[\]]*\])*)\]\((?<url>${address})(?:\s+"(?<title>[^"]*)")?\)`,
    String.raw`<(?<bracketed>(?:https?:|mailto:|\{)[^<>]*)>`,
    String.raw`(?<tag><\/?[a-zA-Z][^<>]*>)`,
    String.raw`(?<bare>https?:\/\/${address}(?<![.,;:!?*]))`,
    String.raw`(?<marks>\*+|_+|~~)(?<inner>\{[^{}]+\})\k<marks>`,
    placeholder.source.replace('(\\+?)(', '\\+?(?<name>')
  ]
    .join('|')
    .replaceAll('\\`', '`'),
  'g'
)
const inMarkup = {isFirst: false, isLast: false, isAlone: false}

export function namesIn(template: string): string[] {
  return Array.from(template.matchAll(placeholder), ([, , name = '']) => name.trim())
}

/** The cell for one row. It is empty if all the values are. `warn` is told of each unsafe address. */
export function fillTemplate(template: string, textIn: TextIn, warn: (url: string) => void): Cell {
  const {markup, text} = fill(template, textIn, warn)
  return {text: text.trim(), markup: markup.trim(), markdown: true}
}

function fill(template: string, textIn: TextIn, warn: (url: string) => void): Filled {
  const plain = (part: string): string =>
    part.replace(placeholder, (_, __, name: string) => textIn(name.trim()).replace(/\s+/g, ' '))
  /** Returns undefined if a value is empty, or the address is unsafe. */
  const urlOf = (part: string): string | undefined => {
    let isWhole = true
    const url = part.replace(
      placeholder,
      (typed, keepsSlashes: string, name: string, at: number) => {
        const value = textIn(name.trim())
        isWhole &&= value !== ''
        const isAddress = at === 0 && (typed === part || /^https?:\/\//i.test(value))
        if (isAddress) return value
        const isHost = part.slice(0, at).endsWith('://')
        const encoded = encodeValue(value, isHost || Boolean(keepsSlashes))
        return isHost ? encoded.replace(/%3A(?=\d)/, ':') : encoded
      }
    )
    // A list of addresses is no address.
    const isGood = isSafeLink(url) && !/, https?:/.test(url)
    if (isWhole && !isGood) warn(url)
    if (!isWhole || !isGood) return
    return /^[^\s@/:]+@[^\s@/:]+\.[a-z]{2,}$/i.test(url) &&
      !/\.(png|jpe?g|gif|svg|webp|mdx?)$/i.test(url)
      ? `mailto:${url}`
      : url
  }
  const asText = (value: string): Filled => ({
    text: value,
    // Before the template's `[`, a `!` would make an image.
    markup: value
      .split(/\r\n?|\n/)
      .map((line) => escapeCell(line, inMarkup, '').replace(/[!&]$/, '\\$&'))
      .join('<br />')
  })
  const asLink = (label: Filled, url: string | undefined, bang = '', title = ''): Filled =>
    url && (bang || label.text.trim() || label.markup.trim())
      ? {
          ...label,
          markup: `${bang}[${label.markup}](${printDestination(url)}${title && ` "${title.replace(/["\\&]/g, '\\$&')}"`})`
        }
      : label

  const fillConstruct = (typed: string, found: Record<string, string | undefined>): Filled => {
    const {
      escaped,
      code,
      bang,
      label,
      url = '',
      title = '',
      bracketed,
      bare = bracketed,
      tag,
      marks,
      inner = '',
      name = ''
    } = found
    if (escaped) return {markup: typed, text: escaped}
    if (code !== undefined) {
      const text = plain(code)
      return {
        text,
        markup: text.trim() && unescapePipes(printLine(text, {text, code: true}, false))
      }
    }
    if (label !== undefined)
      return asLink(fill(label, textIn, warn), urlOf(url), bang, plain(title))
    if (bare) {
      const target = urlOf(bare)
      return asLink(asText(target?.replace(/^mailto:/, '') ?? ''), target)
    }
    if (tag) return {text: '', markup: fillTag(tag, plain, urlOf)}
    const value = asText(textIn((name || inner.replace(/^\{\+?|\}$/g, '')).trim()))
    return marks && value.text ? {...value, markup: marks + value.markup + marks} : value
  }

  const filled = {markup: '', text: ''}
  const addTyped = (typed: string): void => {
    // `<{name}` would open a tag.
    filled.markup += typed.replace(/[<&]$/, '\\$&')
    filled.text += typed.replace(/\*+|~~|(?<!\w)_+|_+(?!\w)/g, '')
  }
  let from = 0
  for (const {0: typed, index, groups = {}} of template.matchAll(construct)) {
    addTyped(template.slice(from, index))
    const {markup, text} = fillConstruct(typed, groups)
    filled.markup += markup
    filled.text += text
    from = index + typed.length
  }
  addTyped(template.slice(from))
  return filled
}

/** A value may stand in the quotes of an attribute that cannot run code. */
function fillTag(
  tag: string,
  plain: (part: string) => string,
  urlOf: (part: string) => string | undefined
): string {
  const attributes = /(?<=\s)(href|src|alt|title|width|height|id|name)=(["'])(.*?)\2/gi
  const [stray] = namesIn(tag.replace(attributes, ''))
  if (stray !== undefined)
    throw new OptionError(
      `Unexpected \`{${stray}}\` in a tag in \`template\`, expected it in the quotes of href, src, alt, title, width, height, id or name.`
    )
  return tag.replace(attributes, (typed, name: string, _, content: string) => {
    if (namesIn(content).length === 0) return typed
    const value = /^(href|src)$/i.test(name) ? (urlOf(content) ?? '') : plain(content)
    return `${name}="${value.replace(/[&<>"'{|`]/g, (character) => `&#${character.charCodeAt(0)};`)}"`
  })
}
