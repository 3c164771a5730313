import {type Dirent, existsSync, readdirSync, statSync} from 'node:fs'
import {resolve, sep} from 'node:path'
import {withPlainParentheses} from '@tidymark/files/on-disk'
import {globSync} from 'tinyglobby'
import {resolvePath} from './same-file.ts'

export const isGlob = (pattern: string): boolean => /[*?[{]/.test(pattern)

/** The files and folders that a glob matches, the folder above them all, and the folders in that which could not be listed. */
export function matchGlob(
  pattern: string,
  cwd: string,
  takesHidden = false
): {base: string; paths: string[]; unreadable: string[]} {
  const slashed = pattern.split(sep).join('/')
  // Folders that exist are meant by their names, such as `app/[slug]/`.
  let cut = 0
  for (const {index} of slashed.matchAll(/\//g)) {
    const folder = slashed.slice(0, index + 1)
    if (!existsSync(resolve(cwd, folder))) break
    cut = folder.length
  }
  const base = resolvePath(cwd, slashed.slice(0, cut))
  const unreadable: string[] = []
  // tinyglobby passes over such a folder in silence, and over every symbolic link.
  const list = (folder: string): Dirent[] => {
    try {
      return readdirSync(folder, {withFileTypes: true}).map((entry) =>
        entry.isSymbolicLink()
          ? Object.assign(entry, {isFile: () => true, isSymbolicLink: () => false})
          : entry
      )
    } catch (error) {
      if (existsSync(folder) && statSync(folder).isDirectory()) unreadable.push(resolve(folder))
      throw error
    }
  }
  const paths = globSync(withPlainParentheses(slashed.slice(cut)), {
    cwd: base,
    fs: {readdirSync: list as unknown as typeof readdirSync},
    dot: takesHidden,
    followSymbolicLinks: false,
    onlyFiles: false,
    expandDirectories: false,
    ignore: ['**/node_modules/**', '**/.git/**']
  })
  return {base, paths: paths.map((path) => resolve(base, path)), unreadable}
}
