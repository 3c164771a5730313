import {isAbsolute} from 'node:path'
import ignore from 'ignore'
import {displayPath} from './display-path.ts'

/** `true`: it matches. `false`: a `!` pattern takes it back. Nothing: no pattern matches. */
export type IgnoreRules = (path: string, isFolder: boolean) => boolean | undefined

/** Patterns as in a `.gitignore` in `folder`. */
export function ignoreRules(folder: string, patterns: readonly string[]): IgnoreRules {
  const matcher = ignore({ignorecase: false}).add(patterns)
  return (path, isFolder) => {
    const inner = displayPath(path, folder)
    if (!inner || inner === '..' || inner.startsWith('../') || isAbsolute(inner)) return
    const {ignored, unignored} = matcher.test(isFolder ? `${inner}/` : inner)
    return ignored || (unignored ? false : undefined)
  }
}

/** The same for a config, where people also write `./docs`. */
export function configRules(folder: string, patterns: readonly string[]): IgnoreRules {
  return ignoreRules(
    folder,
    patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/'))
  )
}

/** The files that the patterns match, and the folders on the way to them. */
export function includeRules(folder: string, patterns: readonly string[]): IgnoreRules {
  const onTheWay = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) =>
      Array.from(pattern.matchAll(/(?<=[^/*.])\//g), ({index}) => pattern.slice(0, index))
    )
  const files = configRules(folder, patterns)
  const folders = configRules(folder, onTheWay)
  return (path, isFolder) => files(path, isFolder) || (isFolder && folders(path, true))
}

/** The nearest rules that say anything decide. */
export function isIgnored(rules: readonly IgnoreRules[], path: string, isFolder: boolean): boolean {
  return rules.reduce((verdict, test) => test(path, isFolder) ?? verdict, false)
}
