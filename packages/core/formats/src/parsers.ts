import {parseToml} from '#toml'
import {parseJson} from './parse-json.ts'
import {parseYaml} from './parse-yaml.ts'
import type {Value} from './value.ts'

type Parse = (text: string, options: {path?: string | undefined}) => Value | undefined

/** The formats that hold values. */
export const parsers: Record<string, Parse> = {
  json: (text) => parseJson(text),
  jsonl: (text) =>
    text
      .split('\n')
      .map((line, index) => parseJson(line, index + 1))
      .filter((value) => value !== undefined),
  // A `path` counts the documents: `path=1` is the second.
  yaml: (text, {path}) => parseYaml(text, !path),
  toml: (text) => parseToml(text)
}
