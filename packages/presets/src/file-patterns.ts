import ignore from 'ignore'

/** `*.{md,mdx}` as two patterns. */
export function expandBraces(pattern: string): string[] {
  const [found, inner = ''] = /\{([^{}]*,[^{}]*)\}/.exec(pattern) ?? []
  return found
    ? inner.split(',').flatMap((part) => expandBraces(pattern.replace(found, () => part)))
    : [pattern]
}

/** Tests a relative path against patterns as in `.gitignore`, with braces. The last one that matches decides. */
export function fileMatcher(patterns: readonly string[]): (path: string) => boolean {
  const tests = patterns.map((pattern) => ({
    takes: !pattern.startsWith('!'),
    matcher: ignore({ignorecase: false}).add(
      expandBraces(pattern.replace(/^!/, '').replace(/^\.\//, '/'))
    )
  }))
  return (path) =>
    ignore.isPathValid(path) &&
    (tests.findLast(({matcher}) => matcher.ignores(path))?.takes ?? false)
}
