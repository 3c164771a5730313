import {parseToml} from '#toml'
import {parseYaml} from './parse-yaml.ts'
import {refuseConflict} from './refuse-conflict.ts'
import {type Entries, isObject} from './value.ts'

/** The keys and values at the top of a Markdown text, and the rest of it. */
export function readFrontMatter(input: string): {matter: Entries; content: string} {
  const text = input.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
  // The body starts with the first newline, so that its lines are numbered as the file's.
  const [all = '', fence, body = ''] =
    /^(---|\+\+\+)[ \t]*((?:\n.*)*?)\n\1[ \t]*(?:\n|$)/.exec(text) ?? []
  refuseConflict(body)
  const value = fence === '+++' ? parseToml(body) : parseYaml(body)
  return {matter: isObject(value) ? value : {pairs: []}, content: text.slice(all.length)}
}
