import {relative, sep} from 'node:path'

/** A path as reports show it: from the working directory, with forward slashes. */
export function displayPath(path: string, from = process.cwd()): string {
  return relative(from, path).split(sep).join('/')
}
