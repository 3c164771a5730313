import {parsers} from './parsers.ts'
import {prepareText} from './prepare-text.ts'
import {isObject, type Value} from './value.ts'

/** JSON, YAML or TOML as a program's values, for reading a config. */
export function readPlain(text: string, format: 'json' | 'yaml' | 'toml'): unknown {
  return toPlain(parsers[format]?.(prepareText(text, format).text, {}) ?? null)
}

function toPlain(value: Value): unknown {
  if (value === null || typeof value === 'string') return value
  if (Array.isArray(value)) return value.map(toPlain)
  if (isObject(value))
    return Object.fromEntries(value.pairs.map(([key, item]) => [key, toPlain(item)]))
  return /^(true|false)$/i.test(value.literal) ? /^t/i.test(value.literal) : Number(value.literal)
}
