// What a template engine takes out of a page before its Markdown is read.
import {codeName, codeRange, type Opener, type Range} from './range.ts'
import {fenceLine, type Scan} from './scan.ts'

const liquidName = /\{%[-+]?\s*([\w-]+)/y
const liquidEnds = new Map<string, RegExp>()
const liquidSigns = /\{%|%\}/g

/** `{% highlight diff %}` and its kin. The body of `raw`, `if` or `tabs` is Markdown. */
export const liquidTag: Opener = {
  sign: /\{%/,
  find(scan, start) {
    const name = scan.matchAt(liquidName, start)?.[1]?.toLowerCase() ?? ''
    const closer = codeName.test(name) ? scan.next(liquidEnd(name), start + 2) : undefined
    return codeRange(start, closer?.end) ?? tagAlone(scan, start, liquidSigns, '%}')
  }
}

function liquidEnd(name: string): RegExp {
  const end = liquidEnds.get(name) ?? new RegExp(`\\{%[-+]?\\s*(?:end|/)${name}\\s*[-+]?%\\}`, 'gi')
  liquidEnds.set(name, end)
  return end
}

// `{{< a />}}` has no body, and `{{</* a */>}}` is how a page shows a shortcode.
const shortcodes =
  /\{\{<\s*(?<closes>\/\s*)?(?<name>\w[\w./-]*(?![\w./-]))(?:(?!\{\{<|>\}\})[\s\S]){0,2000}?(?<!\/\s?)>\}\}/g
const shortcodeName = /\{\{<\s*([\w./-]+)/y
const shortcodeSigns = /\{\{[<%]|[>%]\}\}/g

/** Hugo hands the body of `{{< a >}}` to the shortcode as typed. That of `{{% a %}}` is Markdown. */
export const shortcode: Opener = {
  sign: /\{\{[<%]/,
  find(scan, start) {
    const name = scan.matchAt(shortcodeName, start)?.[1]
    const end = name ? scan.partnerEnd(shortcodes, start) : undefined
    if (!name || !end) return tagAlone(scan, start, shortcodeSigns, '}}')
    return {start, end, kind: codeName.test(name) ? 'code' : 'opaque'}
  }
}

const erbSigns = /<%|%>/g

export const erbTag: Opener = {
  sign: /<%/,
  find: (scan, start) => tagAlone(scan, start, erbSigns, '%>')
}

/** A tag is code from its first character to its last, over any number of lines. */
function tagAlone(scan: Scan, start: number, signs: RegExp, ending: string): Range | undefined {
  const sign = scan.next(signs, start + 2)
  const closes =
    sign &&
    scan.text.endsWith(ending, sign.end) &&
    !scan.has(fenceLine, start, sign.start) &&
    !scan.isInCodeSpan(sign.start)
  return closes ? codeRange(start, sign.end) : undefined
}

const kramdownEnd = /\{:\/(?:comment|nomarkdown)?\}/g

export const kramdownExtension: Opener = {
  sign: /\{::(?:comment|nomarkdown)/,
  find: (scan, start) => codeRange(start, scan.next(kramdownEnd, start)?.end)
}

/** One pair of the `protect` option. */
export function ownPair([opening, closing]: readonly [string, string]): Opener {
  const patternFor = (text: string): RegExp =>
    new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\r?\n/g, ' ?\\n'), 'g')
  const closer = patternFor(closing)
  return {
    sign: patternFor(opening),
    find(scan, start) {
      const end = scan.next(closer, start + opening.length)?.end
      return end === undefined ? undefined : {start, end, kind: 'opaque'}
    }
  }
}
