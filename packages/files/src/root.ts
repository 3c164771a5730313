import {existsSync, realpathSync} from 'node:fs'
import {dirname, isAbsolute, join, relative, sep} from 'node:path'
import {configNames} from './names.ts'

const markers = [...configNames, '.git']

export const isRoot = (folder: string): boolean =>
  markers.some((name) => existsSync(join(folder, name)))

/** The nearest folder with a config or `.git`, in or above `folder`. */
export function findRoot(folder: string): string | undefined {
  if (isRoot(folder)) return folder
  return dirname(folder) === folder ? undefined : findRoot(dirname(folder))
}

/** Returns the path with its links resolved. It throws if that is outside `root`. */
export function confine(path: string, root: string): string {
  const real = realPath(path)
  const inner = relative(realPath(root), real)
  if (inner.split(sep)[0] !== '..' && !isAbsolute(inner)) return real
  throw new Error('it is outside the project root. Move it inside, or set the option `root`')
}

/** With links resolved as far as the path exists, so that a message tells nothing about the outside. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path)
  return dirname(path) === path
    ? path
    : join(realPath(dirname(path)), relative(dirname(path), path))
}
