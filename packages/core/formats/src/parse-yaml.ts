import {DataError, tooDeep} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {
  Composer,
  CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  type Scalar
} from 'yaml'
import {isObject, toText, type Value} from './value.ts'

/** The numbers and booleans of YAML's core schema. */
const literal =
  /^(true|True|TRUE|false|False|FALSE|0o[0-7]+|0x[\da-fA-F]+|[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN))$/

/** A program's own tag, such as `!ENV` or `!!python/name:a`. */
const ownTag = /^!.|python\//

/**
 * Every scalar stays the text that was typed. Several documents are a list. With `joinsLists`, a document that is a
 * list gives its items to that list. `onTag` hears of each value that has a program's own tag.
 */
export function parseYaml(
  text: string,
  joinsLists = false,
  onTag?: (tag: string, value: Value) => Value
): Value | undefined {
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length
  if (text.length > limits.yamlValues) countValues(text)
  let aliases = 0
  const composer = new Composer({schema: 'failsafe', uniqueKeys: false})
  const documents: Document[] = [...composer.compose(tokensOf(text, lineAt))]
  const [error] = documents.flatMap(({errors}) => errors)
  const hint = /^ *\t/m.test(text)
    ? ' Indent with spaces, not tabs.'
    : /[-:]\u00A0/.test(text)
      ? ' Replace the no-break space after a colon or dash with a plain one.'
      : ''
  if (error) throw new DataError(`Unexpected YAML: ${error.message}.${hint}`, lineAt(error.pos[0]))
  const values = documents
    .map((doc) => convert(doc.contents, doc, 1))
    .filter((value) => value !== null)
  if (values.length < 2) return values[0]
  return joinsLists && !(values.every(Array.isArray) && documents.some(isRow))
    ? values.flat()
    : values

  function convert(node: unknown, document: Document, depth: number): Value {
    const value = convertUntagged(node, document, depth)
    return onTag && isNode(node) && node.tag && ownTag.test(node.tag)
      ? onTag(node.tag, value)
      : value
  }

  function convertUntagged(node: unknown, document: Document, depth: number): Value {
    if (isScalar(node)) return fromScalar(node)
    if (isAlias(node)) {
      const fail = (reason: string): DataError =>
        new DataError(reason, lineAt(node.range?.[0] ?? 0))
      if (++aliases > limits.aliases) {
        throw fail(
          `Unexpected alias: more than ${limits.aliases} are expanded. Write the values out.`
        )
      }
      const target = node.resolve(document)
      if (!target)
        throw fail(
          `Unexpected alias \`*${node.source}\` with no anchor above it. Quote it if it is text.`
        )
      return convert(target, document, depth)
    }
    if (depth > limits.depth) throw tooDeep()
    if (isSeq(node)) return node.items.map((item) => convert(item, document, depth + 1))
    if (!isMap(node)) return null
    const pairs = node.items.map(({key, value}): [string, Value] => [
      isScalar(key) ? String(key.value ?? '') : toText(convert(key, document, depth + 1)),
      convert(value, document, depth + 1)
    ])
    return {pairs: merge(pairs)}
  }
}

/** A tag says what a scalar is. Without one, only a scalar without quotes can be more than text. */
function fromScalar({value, type, tag}: Scalar): Value {
  const typed = String(value ?? '')
  const text = type?.startsWith('BLOCK') ? typed.replace(/\n$/, '') : typed
  const kind = tag?.replace('tag:yaml.org,2002:', '')
  if (kind === 'str' || kind === '!') return text
  if ((type === 'PLAIN' || kind === 'null') && /^(|~|null|Null|NULL)$/.test(text)) return null
  const mayBeLiteral = kind ? /^(int|float|bool)$/.test(kind) : type === 'PLAIN'
  return mayBeLiteral && literal.test(text) ? {literal: text, staysText: true} : text
}

/** `[nut, 9]` is one row, as it is in JSON Lines. */
function isRow({contents}: Document): boolean {
  return (
    isSeq(contents) &&
    Boolean(contents.flow) &&
    contents.items.length > 1 &&
    contents.items.every(isScalar)
  )
}

/** Each value takes over a kilobyte while it is parsed, so too many would end the process. */
function countValues(text: string): void {
  let count = 0
  for (const lexeme of new Lexer().lex(text)) {
    const startsValue = lexeme === CST.SCALAR || /^["'[{*]/.test(lexeme)
    if (startsValue && ++count > limits.yamlValues) {
      throw new DataError(
        `Unexpected YAML of more than ${limits.yamlValues.toLocaleString('en')} keys and values, expected fewer. Split it, or use CSV or JSON.`
      )
    }
  }
}

/** The library recurses, and near the end of the stack V8 can abort the process. So stop early. */
function* tokensOf(text: string, lineAt: (offset: number) => number): Generator<CST.Token> {
  const parser = new Parser()
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme)
    // The stack also holds the document and a scalar.
    if (parser.stack.length > limits.depth + 2) throw tooDeep(lineAt(parser.offset))
  }
  yield* parser.end()
}

/** `<<: *defaults` brings the keys that the mapping does not have itself. */
function merge(pairs: [string, Value][]): [string, Value][] {
  if (!pairs.some(([key]) => key === '<<')) return pairs
  const seen = new Set(pairs.map(([key]) => key))
  return pairs.flatMap(([key, value]): [string, Value][] => {
    const sources = Array.isArray(value) ? value : [value]
    if (key !== '<<' || !sources.every(isObject)) return [[key, value]]
    return sources.flatMap((source) =>
      source.pairs.filter(([name]) => !seen.has(name) && seen.add(name))
    )
  })
}
