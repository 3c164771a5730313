// The links that no Markdown parser knows: those of templates and wikis, and a data table's `src`.
import {type Block, blankCode, type Source, spanAt, spanOf} from '@tidymark/document'
import {scanPairs} from '@tidymark/options'
import {decode, isExternal, type Link, placeOf} from './link.ts'

const spellings: [Link['syntax'], RegExp][] = [
  [
    'ref',
    /\{\{[<%]\s*(?:rel)?ref\s+(?:path=)?["`]?([^\s"`{}<>=%][^"`{}<>=\n]*?)["`]?\s*[>%]\}\}(#[^\s()"'<>]+)?/dg
  ],
  // Without a space, `{{<figure src="a">}}` holds a tag, and is found as one.
  ['url', /\s(?:src|link)=(?<=\{\{(?:<\s+|%\s*)figure(?=\s)[^{}]{0,1000})"([^"{}\n]+)"/dg],
  ['liquid', /\{%-?\s*link\s+([^\s{}%]+)\s*-?%\}(#[^\s()"'<>]+)?/dg],
  ['post', /\{%-?\s*post_url\s+([^\s{}%]+?)\s*-?%\}(#[^\s()"'<>]+)?/dg],
  [
    'route',
    /\{\{-?\s*["'](\/[^\s"'{}]*)["']\s*\|\s*(?:relative_url|absolute_url|prepend:\s*site\.baseurl)\s*-?\}\}(?:(#[^\s()"'<>]+)|(?![^\s()"'<>]))/dg
  ],
  ['route', /\{\{\s*site\.baseurl\s*\}\}(\/[^\s()"'<>{}]*)(?![^\s()"'<>])/dg],
  ['wiki', /(?<!\[)\[\[([^[\]|\n\\]+)(?:\\?\|[^[\]\n]*)?\]\](?![(\]])/dg]
]

/** A shortcode that stands alone is protected as code. Unlike the body of `highlight`, it can name files. */
export function isShortcode({node, type}: Block, {text, ranges}: Source): boolean {
  const {start} = spanOf(node)
  const range = type === 'paragraph' && text.startsWith('{{', start) && spanAt(ranges, start)
  return Boolean(range && range.start === start && !text.slice(start + 2, range.end).includes('{{'))
}

/** What looks like a file's path in any other shortcode. Only the shortcode's template knows what it counts from. */
const argument =
  /"(?<=\{\{[<%](?!\s*(?:\/\*|(?:(?:rel)?ref|figure)\s))[^{}]{0,1000})([^"{}\s=]+\.\w{2,5})"/dg

export const shortcodeArgumentsIn = (block: Block, source: Source): Link[] =>
  /^(paragraph|heading|table|html)$/.test(block.type) &&
  (block.protection !== 'code' || isShortcode(block, source))
    ? textLinksIn(block, source, [['url', argument]])
    : []

/** Only some programs read these as links, and an edit would have to mind the quotes. */
export const frontMatterLinksIn = (block: Block, source: Source): Link[] =>
  block.type === 'yaml' || block.type === 'toml'
    ? textLinksIn(
        block,
        source,
        spellings.filter(([syntax]) => syntax === 'wiki')
      )
    : []

/** The path of a file, with a space in it: `![a](Screen Shot.png)`. */
const withSpace =
  /(?<!\\)\]\((?=[^\s()]+ )([^\s()<>"{}][^\n()<>"{}#]{1,300}?\.\w{2,5}(?:#[^\s()]*)?)(?: "[^"\n]*")?\)/dg

/** The links that only an engine with `allowsSpaces` sees. */
export const spacedLinksIn = (block: Block, source: Source): Link[] =>
  textLinksIn(block, source, [['url', withSpace]], /\]\([^\s()]+ /)
    .filter(({url}) => url.includes(' '))
    .map((link) => ({...link, isAttribute: false}))

/** Only a block in which `opener` is found can have such a link. */
export function textLinksIn(
  block: Block,
  source: Source,
  patterns = spellings,
  opener = /\[\[|\{[{%]/
): Link[] {
  const {start, end} = spanOf(block.node)
  const typed = source.text.slice(start, end)
  if (!opener.test(typed)) return []
  const text = block.type === 'html' ? typed : blankCode(typed)
  return patterns.flatMap(([syntax, pattern]) =>
    Array.from(text.matchAll(pattern)).flatMap(
      ({1: address = '', 2: behind, indices}): Link | [] => {
        if (isExternal(address)) return []
        const place = placeOf(address, start + (indices?.[1]?.[0] ?? 0), syntax !== 'route')
        // The id of `{% link a.md %}#b` stands behind the tag.
        const tagEnd = start + (indices?.[0]?.[1] ?? 0)
        if (behind || syntax === 'liquid' || syntax === 'post')
          place.id = {start: tagEnd - (behind?.length ?? 0), end: tagEnd}
        const [path, id] = [place.path, place.id].map((span) =>
          source.text.slice(span.start, span.end)
        )
        const [plainPath = '', plainId = ''] = [path, id].map((part = '') =>
          syntax === 'wiki' ? part : decode(part)
        )
        const url = address + (behind ?? '')
        return {
          node: block.node,
          block,
          syntax,
          isAttribute: syntax === 'url',
          url,
          path: plainPath,
          id: id ? plainId.slice(1) : undefined,
          place: () => place
        }
      }
    )
  )
}

/** Of a glob, only the folder in front is a link. */
export function srcOf(block: Block, {text}: Source): Link[] {
  if (block.directive?.name !== 'data-table') return []
  const {start, end} = spanOf(block.node)
  const typed = text
    .slice(start, end)
    .replace(/-->\s*$|\*\/\s*\}\s*$|\}\s*$/, '')
    .replace('{', ' ')
  const pair = scanPairs(typed).find(({key}) => key === 'src')
  if (!pair?.value) return []
  const {value, valueStart, isQuoted} = pair
  const wildcard = value.search(/[*?{]/)
  const path = wildcard === -1 ? value : value.slice(0, value.lastIndexOf('/', wildcard) + 1)
  const from = start + valueStart
  const valueEnd = from + value.length
  const place = {
    path: {start: from, end: from + path.length},
    id: {start: valueEnd, end: valueEnd},
    isEnclosed: isQuoted
  }
  return [
    {
      node: block.node,
      block,
      syntax: 'src',
      url: value,
      path: path || './',
      id: undefined,
      place: () => place
    }
  ]
}
