import {existsSync} from 'node:fs'
import {resolve, sep} from 'node:path'
import {type GlobOptions, glob} from '@tidymark/files/glob'
import {resolvePath} from './same-file.ts'

export const isGlob = (pattern: string): boolean => /[*?[{]/.test(pattern)

/** The files and folders that a glob matches, the folder above them all, and the folders in that which could not be listed. */
export function matchGlob(
  pattern: string,
  cwd: string,
  options?: GlobOptions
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
  const {paths, unreadable} = glob(slashed.slice(cut), base, options)
  return {base, paths: paths.map((path) => resolve(base, path)), unreadable}
}
