import type {FullCell} from '../model/cell.ts'
import {showControls} from './ansi.ts'

const empty = /^(br|hr|img|wbr)$/
const elements =
  /^(a|abbr|audio|b|bdi|bdo|big|blockquote|button|center|cite|code|d[dlt]|del|details|dfn|div|em|figure|figcaption|font|h[1-6]|i|ins|kbd|label|li|mark|math|meter|ol|p|picture|pre|progress|q|r[pt]|ruby|s|samp|small|span|strike|strong|su[bp]|summary|svg|table|t[dhrt]|tbody|thead|time|u|ul|var|video|\w+-[\w-]+)$/
const tokens =
  /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|\]\(<|<(\/?)([a-z][a-z\d-]*)((?:\s[^<>]*)?\/?)>/gi

/** The lines of a cell, for Markdown output. */
export function linesOf({text, markup, markdown, code}: FullCell): string[] {
  return (markdown && !code ? showControls(markup ?? escapePlaceholders(text)) : text).split('\n')
}

/** In `--out <file>`, Markdown sees a tag and a browser hides it. Only real markup stays a tag. */
function escapePlaceholders(markdown: string): string {
  if (!markdown.includes('<')) return markdown
  const tags = Array.from(markdown.matchAll(tokens), ([, , slash, name]) =>
    `${slash}${name}`.toLowerCase()
  )
  const seen = new Set(tags)
  const isForeign = seen.has('/svg') || seen.has('/math')
  return markdown.replace(tokens, (token, _, __, typed: string | undefined, rest: string) => {
    const name = typed?.toLowerCase()
    if (!name || isForeign || empty.test(name) || /=|\/$/.test(rest)) return token
    // A list need not close its items.
    const isClosed = seen.has(`/${name}`) || (name === 'li' && (seen.has('ul') || seen.has('ol')))
    return elements.test(name) && isClosed ? token : `\\${token}`
  })
}
