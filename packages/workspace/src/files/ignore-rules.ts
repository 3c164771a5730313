import {existsSync, readFileSync} from 'node:fs'
import {dirname, isAbsolute, join} from 'node:path'
import ignore from 'ignore'
import {displayPath} from './display-path.ts'

/** `true`: leave it out. `false`: a `!` pattern takes it back in. Nothing: no pattern matches. */
export type IgnoreRules = (path: string, isFolder: boolean) => boolean | undefined

/** Patterns as in a `.gitignore` in `folder`. */
export function ignoreRules(folder: string, patterns: string | readonly string[]): IgnoreRules {
  const list =
    typeof patterns === 'string' ? patterns : patterns.map((p) => p.replace(/^\.\//, '/'))
  const matcher = ignore({ignorecase: false}).add(list)
  return (path, isFolder) => {
    const inner = displayPath(path, folder)
    if (!inner || inner === '..' || inner.startsWith('../') || isAbsolute(inner)) return
    const {ignored, unignored} = matcher.test(isFolder ? `${inner}/` : inner)
    return ignored || (unignored ? false : undefined)
  }
}

/** The nearest rules that say anything decide. */
export function isIgnored(rules: readonly IgnoreRules[], path: string, isFolder: boolean): boolean {
  return rules.reduce((verdict, test) => test(path, isFolder) ?? verdict, false)
}

export function gitignoreIn(folder: string): IgnoreRules[] {
  const path = join(folder, '.gitignore')
  return existsSync(path)
    ? [ignoreRules(folder, readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))]
    : []
}

/** The `.gitignore` files above a folder, up to its repository or else the working directory. */
export function gitignoresAbove(start: string): IgnoreRules[] {
  const folders: string[] = []
  let folder = start
  while (!existsSync(join(folder, '.git'))) {
    if (dirname(folder) === folder) {
      folders.length = folders.indexOf(process.cwd()) + 1
      break
    }
    folder = dirname(folder)
    folders.push(folder)
  }
  // A folder that is named on the command line is wanted, even if Git ignores it.
  return folders
    .reverse()
    .flatMap(gitignoreIn)
    .filter((test) => !test(start, true))
}
