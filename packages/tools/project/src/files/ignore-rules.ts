import {isAbsolute} from 'node:path'
import {configMatcher, expandBraces, gitMatcher, type Matcher} from '@tidymark/files/patterns'
import {displayPath} from './display-path.ts'

/** `true`: it matches. `false`: a `!` pattern takes it back. Nothing: no pattern matches. */
export type IgnoreRules = (path: string, isFolder: boolean) => boolean | undefined

function inFolder(folder: string, matches: Matcher): IgnoreRules {
  return (path, isFolder) => {
    const inner = displayPath(path, folder)
    return inner && !isAbsolute(inner) ? matches(isFolder ? `${inner}/` : inner) : undefined
  }
}

/** For the patterns of a `.gitignore` in `folder`. */
export function ignoreRules(folder: string, patterns: readonly string[]): IgnoreRules {
  return inFolder(folder, gitMatcher(patterns))
}

/** For the patterns of a config in `folder`. */
export function configRules(folder: string, patterns: readonly string[]): IgnoreRules {
  return inFolder(folder, configMatcher(patterns))
}

/** The files that the patterns match, and the folders on the way to them. */
export function includeRules(folder: string, patterns: readonly string[]): IgnoreRules {
  const onTheWay = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap(expandBraces)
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
