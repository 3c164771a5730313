import {configMatcher} from '@tidymark/files/patterns'
import {splitConfig} from '@tidymark/remark-lint-rules/rule-config'
import type {Options} from './config.ts'

/** The last pattern that matches decides. So unlike in `.gitignore`, `!docs/` takes back a folder that `*` has matched. */
function fileMatcher(patterns: readonly string[]): (path: string) => boolean {
  const tests = patterns.map((pattern) => ({
    takes: !pattern.startsWith('!'),
    matches: configMatcher([pattern.replace(/^!/, '')])
  }))
  return (path) => tests.findLast(({matches}) => matches(path))?.takes ?? false
}

/** Gives the indexes of the overrides that hold for a path from the config's folder. */
export function overrideFinder({overrides = []}: Options): (path: string) => number[] {
  const matchers = overrides.map(({files}) => fileMatcher([files].flat()))
  return (path) => [...matchers.keys()].filter((index) => matchers[index]?.(path))
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const merged = (old: unknown, value: unknown): unknown =>
  isObject(old) && isObject(value) ? {...old, ...value} : value

/** A rule's severity and each of its options are keys of their own. */
function withRules(old: object, given: object): object {
  const rules: Record<string, unknown> = {...old}
  for (const [id, config] of Object.entries(given)) {
    const [oldSeverity, oldOptions] = splitConfig(rules[id])
    const [severity, options] = splitConfig(config)
    const pair = [severity ?? oldSeverity ?? 'warn', merged(oldOptions, options ?? oldOptions)]
    if (config !== undefined) rules[id] = rules[id] === undefined ? config : pair
  }
  return rules
}

/** The options with some of their overrides carried out. Later ones win, key by key, also inside a part. */
export function withOverrides(
  {overrides = [], ...base}: Options,
  indexes: readonly number[]
): Options {
  const result: Record<string, unknown> = base
  for (const index of indexes) {
    const {files: _, ...override} = overrides[index] ?? {}
    for (const [key, value] of Object.entries(override)) {
      const old = result[key]
      if (value === undefined || (value === true && isObject(old))) continue
      result[key] =
        key === 'lint' && isObject(old) && isObject(value)
          ? withRules(old, value)
          : merged(old, value)
    }
  }
  return result
}
