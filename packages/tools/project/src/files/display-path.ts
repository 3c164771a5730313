import {relative, sep} from 'node:path'

/** A resolved path as reports show it: from the working directory, with forward slashes. */
export function displayPath(path: string, from = process.cwd()): string {
  const isBelow = path.startsWith(from) && path[from.length] === sep
  return (isBelow ? path.slice(from.length + 1) : relative(from, path)).replaceAll(sep, '/')
}
