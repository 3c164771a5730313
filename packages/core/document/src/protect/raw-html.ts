import type {RawHtml} from '@tidymark/flavors'
import type {Opener} from './range.ts'

const tags = /<(?<closes>\/)?(?<name>[a-z][\w:-]*)(?=[\s>])(?:[^<>]*[^<>/])?>/gi
const openingTag = /<([a-z][\w:-]*)(?=[\s>])([^<>]*)>/iy
const asksForMarkdown = /\smarkdown(?!\s*=\s*["']?(0|span))\b/i

/**
 * In kramdown and Python-Markdown an HTML block runs to its end tag, blank lines or not. It holds
 * Markdown only with the attribute `markdown`.
 */
export function htmlBlock({tags: blockTags, isAtMargin}: RawHtml): Opener {
  return {
    sign: /<[a-zA-Z]/,
    find(scan, start) {
      const [, name = '', attributes = ''] = scan.matchAt(openingTag, start) ?? []
      if (!name || !blockTags.test(name) || attributes.endsWith('/')) return
      const followsTag = /> *$/.test(scan.text.slice(Math.max(0, start - 5), start))
      if (!scan.startsLine(start) && !followsTag) return
      const indent = isAtMargin ? /^ {0,4}\t?/.exec(scan.lineAt(start).text)?.[0] : ''
      if (indent && /\t| {4}/.test(indent)) return
      if (!indent && asksForMarkdown.test(attributes) && name.toLowerCase() !== 'p') return
      return {start, end: scan.partnerEnd(tags, start) ?? scan.text.length, kind: 'opaque'}
    }
  }
}
