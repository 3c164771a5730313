// The patterns of `ignore`, `include` and `overrides`: as in `.gitignore`, with braces and a leading `./`.
import {expand} from 'brace-expansion'
import ignore from 'ignore'

/** Takes a relative path, which for a folder ends in `/`. It returns false where a `!` pattern takes a match back. */
export type Matcher = (path: string) => boolean | undefined

/** `*.{md,mdx}` as two patterns. */
export function expandBraces(pattern: string): string[] {
  return /\{.*,.*\}/.test(pattern) ? expand(pattern) : [pattern]
}

/** For the patterns of a real `.gitignore`, which has no braces. */
export function gitMatcher(patterns: readonly string[]): Matcher {
  const rules = ignore({ignorecase: false}).add(patterns)
  return (path) => {
    if (!ignore.isPathValid(path)) return
    const {ignored, unignored} = rules.test(path)
    return ignored || (unignored ? false : undefined)
  }
}

/** A pattern also matches as it is typed, since a file may have braces in its name. */
export function configMatcher(patterns: readonly string[]): Matcher {
  return gitMatcher(
    patterns
      .map((pattern) => pattern.replace(/^(!?)\.\//, '$1/'))
      .flatMap((pattern) => [...new Set([pattern, ...expandBraces(pattern)])])
  )
}
