import {existsSync, realpathSync, statSync} from 'node:fs'
import {dirname, isAbsolute, join, relative, sep} from 'node:path'
import {configNames} from './names.ts'

const markers = [...configNames, '.git']

export const isFolder = (path: string): boolean =>
  statSync(path, {throwIfNoEntry: false})?.isDirectory() ?? false

export const isRoot = (folder: string): boolean =>
  markers.some((name) => existsSync(join(folder, name)))

/** The nearest folder with a config or `.git`, in or above `folder`. */
export function findRoot(folder: string): string | undefined {
  if (isRoot(folder)) return folder
  return dirname(folder) === folder ? undefined : findRoot(dirname(folder))
}

/** Whether a path is that folder or below it, by their spelling alone. */
export function isInside(path: string, folder: string): boolean {
  const inner = relative(folder, path)
  return inner.split(sep)[0] !== '..' && !isAbsolute(inner)
}

/**
 * The file that a path names, with its symbolic links followed. Links that lead to the working folder `cwd` itself keep
 * their spelling, since an editor knows its open files by that.
 */
export function followLinks(path: string, cwd: string): string {
  const real = realPath(path)
  if (real === path) return path
  const realCwd = realPath(cwd)
  return isInside(real, realCwd) ? join(cwd, relative(realCwd, real)) : real
}

/** Returns the path with its links resolved. It throws if that is outside `root`. */
export function confine(path: string, root: string): string {
  const real = realPath(path)
  if (isInside(real, realPath(root))) return real
  throw new Error('it is outside the project root. Move it inside, or set the option `root`')
}

/** With links resolved as far as the path exists, so that a message tells nothing about the outside. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path)
  return dirname(path) === path
    ? path
    : join(realPath(dirname(path)), relative(dirname(path), path))
}
