import {isMap, isScalar, isSeq, parseDocument} from 'yaml'

/** The span lies inside any quotes. */
export interface TypedScalar {
  value: string
  start: number
  end: number
  /** The quote around it, or nothing. */
  quote: string
}

/** The values at any depth under a key of a YAML mapping, where they are typed with no escape or line break. */
export function scalarsUnder(text: string, key: string): TypedScalar[] {
  const scalarsIn = (node: unknown): TypedScalar[] => {
    if (isSeq(node)) return node.items.flatMap(scalarsIn)
    if (isMap(node)) return node.items.flatMap(({value}) => scalarsIn(value))
    if (!isScalar(node) || !node.range || node.tag) return []
    const quote = node.type?.startsWith('QUOTE') ? text.charAt(node.range[0]) : ''
    const [start, end] = [node.range[0] + quote.length, node.range[1] - quote.length]
    const value = text.slice(start, end)
    return value === node.value ? [{value, start, end, quote}] : []
  }
  const document = parseDocument(text, {schema: 'failsafe', uniqueKeys: false})
  return document.errors.length > 0 ? [] : scalarsIn(document.get(key, true))
}
