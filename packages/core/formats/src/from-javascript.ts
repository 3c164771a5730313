import {tooDeep} from '@tidymark/report'
import {limits} from '@tidymark/report/limits'
import type {Value} from './value.ts'

/** A program's values, in the form that the parsers give. */
export function fromJavaScript(value: unknown, depth = 0): Value {
  if (value === null || value === undefined) return null
  if (typeof value === 'string') return value
  if (typeof value !== 'object') return {literal: String(value)}
  if (depth > limits.depth) throw tooDeep()
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? null : value.toISOString().replace('T00:00:00.000Z', '')
  if (Array.isArray(value) || value instanceof Set)
    return Array.from(value, (item) => fromJavaScript(item, depth + 1))
  // A URL or a decimal type says itself what it is.
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString)
    return value.toString()
  const entries = value instanceof Map ? [...value] : Object.entries(value)
  return {pairs: entries.map(([key, item]) => [String(key), fromJavaScript(item, depth + 1)])}
}
