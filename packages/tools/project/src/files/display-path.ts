import {relative, sep} from 'node:path'

/** A resolved path as reports show it: from a folder, with forward slashes. */
export function displayPath(path: string, from: string): string {
  const isBelow = path.startsWith(from) && path[from.length] === sep
  return (isBelow ? path.slice(from.length + 1) : relative(from, path)).replaceAll(sep, '/')
}
