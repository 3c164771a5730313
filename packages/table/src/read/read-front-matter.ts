import {parse as parseToml, TomlError} from 'smol-toml'
import {DataError} from '../model/data.ts'
import type {Cell} from '../model/index.ts'
import {decodeText} from './decode-text.ts'
import {fromJavaScript} from './from-javascript.ts'
import {parseYaml} from './parse-yaml.ts'
import {flatten, isObject, type Value} from './tabulate.ts'

/** The keys and values at the top of a Markdown file. */
export function readFrontMatter(input: string | Uint8Array): [string, Cell][] {
  const text = (typeof input === 'string' ? input : decodeText(input).text).replace(/\r\n?/g, '\n')
  // The body starts with the first newline, so that its lines are numbered as the file's.
  const [, fence, body = ''] =
    /^\uFEFF?(---|\+\+\+)[ \t]*((?:\n.*)*?)\n\1[ \t]*(?:\n|$)/.exec(text) ?? []
  const value = fence === '+++' ? readToml(body) : parseYaml(body)
  return isObject(value) ? flatten(value, '', []) : []
}

function readToml(text: string): Value {
  try {
    // The parser would make 1.1 of `version = 1.10`, so numbers and dates go in as strings.
    return fromJavaScript(
      parseToml(text.replace(/^([\w.-]+[ \t]*=[ \t]*)([+-]?\d[\w:.+-]*)[ \t]*(#.*)?$/gm, '$1"$2"'))
    )
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    throw new DataError(`${error.message.split('\n', 1)[0]}.`, error.line)
  }
}
