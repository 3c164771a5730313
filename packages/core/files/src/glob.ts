import {type Dirent, existsSync, readdirSync, statSync} from 'node:fs'
import {resolve} from 'node:path'
import {globSync} from 'tinyglobby'

export interface GlobOptions {
  takesHidden?: boolean
  /** A symbolic link matches as a file does. No link is entered. */
  takesLinks?: boolean
}

/** The files and folders that a glob matches, from `base`, and the absolute paths of the folders that could not be listed. */
export function glob(
  pattern: string,
  base: string,
  {takesHidden = false, takesLinks = false}: GlobOptions = {}
): {paths: string[]; unreadable: string[]} {
  const unreadable: string[] = []
  // tinyglobby passes over such a folder in silence, and over every symbolic link.
  const list = (folder: string): Dirent[] => {
    try {
      return readdirSync(folder, {withFileTypes: true}).map((entry) =>
        takesLinks && entry.isSymbolicLink()
          ? Object.assign(entry, {isFile: () => true, isSymbolicLink: () => false})
          : entry
      )
    } catch (error) {
      if (existsSync(folder) && statSync(folder).isDirectory()) unreadable.push(resolve(folder))
      throw error
    }
  }
  const paths = globSync(withPlainParentheses(pattern), {
    cwd: base,
    fs: {readdirSync: list as unknown as typeof readdirSync},
    dot: takesHidden,
    followSymbolicLinks: false,
    onlyFiles: false,
    expandDirectories: false,
    ignore: ['**/node_modules/**', '**/.git/**']
  })
  return {paths, unreadable}
}

/** `(docs)` is a folder's name in Next.js and others. `(a|b)` and `@(a)` stay patterns. */
function withPlainParentheses(pattern: string): string {
  return pattern.replace(/(?<![\\@!+*?])\(([^()|/]*)\)/g, '\\($1\\)')
}
