import {Computed} from './computed.ts'
import {parseYaml} from './parse-yaml.ts'
import {parsers} from './parsers.ts'
import {prepareText} from './prepare-text.ts'
import {isObject, type Value} from './value.ts'

/** JSON, YAML or TOML as a program's values, for reading a config. What has a program's own YAML tag is `Computed`. */
export function readPlain(input: string, format: 'json' | 'yaml' | 'toml'): unknown {
  const {text} = prepareText(input, format)
  const tags = new Map<Value, string>()
  const onTag = (tag: string, value: Value): Value => {
    const parts = [value]
    tags.set(parts, tag)
    return parts
  }
  const value = format === 'yaml' ? parseYaml(text, true, onTag) : parsers[format]?.(text, {})
  return toPlain(value ?? null, tags)
}

export function toPlain(value: Value, tags?: ReadonlyMap<Value, string>): unknown {
  if (value === null || typeof value === 'string') return value
  if (Array.isArray(value)) {
    const items = value.map((item) => toPlain(item, tags))
    return tags?.has(value) ? new Computed(tags.get(value), items) : items
  }
  if (isObject(value))
    return Object.fromEntries(value.pairs.map(([key, item]) => [key, toPlain(item, tags)]))
  return /^(true|false)$/i.test(value.literal) ? /^t/i.test(value.literal) : Number(value.literal)
}
