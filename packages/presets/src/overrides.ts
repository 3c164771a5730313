import type {Options} from './config.ts'
import {fileMatcher} from './file-patterns.ts'

/** Gives the indexes of the overrides that hold for a path from the config's folder. */
export function overrideFinder({overrides = []}: Options): (path: string) => number[] {
  const matchers = overrides.map(({files}) => fileMatcher([files].flat()))
  return (path) => [...matchers.keys()].filter((index) => matchers[index]?.(path))
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** The options with some of their overrides carried out. Later ones win, key by key, also inside a part. */
export function withOverrides(
  {overrides = [], ...base}: Options,
  indexes: readonly number[]
): Options {
  const result: Record<string, unknown> = base
  for (const index of indexes) {
    const {files: _, ...own} = overrides[index] ?? {}
    for (const [key, value] of Object.entries(own)) {
      const old = result[key]
      if (value === undefined || (value === true && isObject(old))) continue
      result[key] = isObject(old) && isObject(value) ? {...old, ...value} : value
    }
  }
  return result
}
