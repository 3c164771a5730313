import {DataError, tooDeep} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import {printParseErrorCode, visit} from 'jsonc-parser'
import type {Entries, Value} from './value.ts'

const expectations: Record<string, string> = {
  ValueExpected: 'a value',
  PropertyNameExpected: 'a key in double quotes',
  ColonExpected: 'a colon',
  CommaExpected: 'a comma',
  CloseBraceExpected: '`}`',
  CloseBracketExpected: '`]`',
  EndOfFileExpected: 'the end of the data. For one value on each line, use the format `jsonl`',
  UnexpectedEndOfString: 'a closing quote',
  UnexpectedEndOfComment: '`*/`',
  InvalidCharacter: 'a string with its tabs and control characters escaped',
  InvalidEscapeCharacter: 'a valid escape. Write `\\\\` for a backslash',
  InvalidUnicode: 'four hexadecimal digits after `\\u`'
}

/** `JSON.parse` would round numbers and put numeric keys first, and it refuses comments. */
export function parseJson(text: string, firstLine = 1): Value | undefined {
  const top: Value[] = []
  const stack: (Value[] | Entries)[] = [top]
  let key = ''

  const add = (value: Value): void => {
    const parent = stack.at(-1) as Value[] | Entries
    if (Array.isArray(parent)) parent.push(value)
    else parent.pairs.push([key, value])
  }
  const open = (value: Value[] | Entries, line: number): void => {
    if (stack.length > limits.depth) throw tooDeep(firstLine + line)
    add(value)
    stack.push(value)
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => open({pairs: []}, line),
      onArrayBegin: (_offset, _length, line) => open([], line),
      onObjectEnd: () => stack.pop(),
      onArrayEnd: () => stack.pop(),
      onObjectProperty: (name) => {
        key = name
      },
      onLiteralValue: (value, offset, length) => {
        const isLiteral = value !== null && typeof value !== 'string'
        add(isLiteral ? {literal: text.slice(offset, offset + length)} : value)
      },
      onError: (code, offset, length, line, column) => {
        const found = length ? `\`${text.slice(offset, offset + Math.min(length, 30))}\`` : 'end'
        const expected =
          expectations[printParseErrorCode(code)] ??
          'a string in double quotes, a number, `true`, `false` or `null`'
        const reason = `Unexpected ${found} in JSON, expected ${expected}.`
        throw new DataError(reason, firstLine + line, column + 1)
      }
    },
    {allowTrailingComma: true, allowEmptyContent: true}
  )
  return top[0]
}
