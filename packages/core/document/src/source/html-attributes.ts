import {type Token, Tokenizer} from 'parse5'
import type {Span} from './spans.ts'

/** Its span is that of the value as typed, without the quotes. */
export interface Attribute extends Span {
  /** The names are in lower case. */
  tag: string
  name: string
  /** With its character references decoded. */
  value: string
  isQuoted: boolean
}

const skip = (): void => {}

/** The attributes of the opening tags in a piece of HTML. What stands in a comment is none. */
export function attributesIn(html: string): Attribute[] {
  const attributes: Attribute[] = []
  const onStartTag = ({tagName: tag, attrs, location}: Token.TagToken): void => {
    for (const {name, value} of attrs) {
      const {startOffset = 0, endOffset = 0} = location?.attrs?.[name] ?? {}
      const [lead = '', quote = ''] =
        /^[^=]*(?:=\s*(["']?))?/.exec(html.slice(startOffset, endOffset)) ?? []
      const [start, end] = [startOffset + lead.length, endOffset - quote.length]
      attributes.push({tag, name, value, start, end, isQuoted: quote !== ''})
    }
  }
  const handler = {
    onStartTag,
    onEndTag: skip,
    onComment: skip,
    onDoctype: skip,
    onEof: skip,
    onCharacter: skip,
    onNullCharacter: skip,
    onWhitespaceCharacter: skip
  }
  new Tokenizer({sourceCodeLocationInfo: true}, handler).write(html, true)
  return attributes
}
