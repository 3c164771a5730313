// A document may come from a stranger, so
// all that it can reach are data files under the root.

import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {limits} from '@tidymark/report/limits'
import type {FileSystem, FindFiles, Request} from './find-files.ts'
import {glob} from './glob.ts'
import {openDisk} from './open-disk.ts'
import {confine, findRoot, followLinks, realPath} from './root.ts'

interface Place {
  /** The document, and its folder. */
  documentPath: string | undefined
  folder: string
  root: string
  path: string
  pattern?: string
}

/** Where a `src` points: at one file, or with a `pattern` at what is below a folder. */
export function locate({src, document, cwd, root: given}: Request): Place {
  const documentPath = document && followLinks(resolve(cwd, document), cwd)
  const folder = documentPath ? dirname(documentPath) : cwd
  const root = given === undefined ? (findRoot(folder) ?? cwd) : resolve(cwd, given)
  const from = src.startsWith('/') ? root : folder
  const place = {documentPath, folder, root, path: join(from, src)}
  const wildcard = src.search(/[*?[{]/)
  if (wildcard === -1 || existsSync(confine(place.path, root))) return place

  // Folders that exist are meant by their names, such as `[slug]/`.
  let cut = src.lastIndexOf('/', wildcard) + 1
  for (let next = src.indexOf('/', cut) + 1; next > 0; next = src.indexOf('/', cut) + 1) {
    if (!existsSync(confine(join(from, src.slice(0, next)), root))) break
    cut = next
  }
  const pattern = src.slice(cut)
  if (/\.\.|[{,]\//.test(pattern))
    throw new Error('a glob can only lead down from its first folder')
  const path = join(from, src.slice(0, cut))
  if (!existsSync(confine(path, root))) throw new Error('there is no such folder')
  return {...place, path, pattern}
}

export const findFiles: FindFiles = (request) => {
  const {allows} = request
  const {documentPath, folder, root, path: base, pattern} = locate(request)
  const paths =
    pattern === undefined
      ? [base]
      : matchAll(pattern, base, folder)
          .filter(allows)
          .map((name) => join(base, name))
          .filter((path) => !documentPath || realPath(path) !== realPath(documentPath))

  return paths.map((path) => ({
    name: relative(folder, path).split(sep).join('/'),
    path,
    confine: () => void confine(path, root),
    read() {
      const real = confine(path, root)
      if (!allows(real)) throw new Error('it is a link to something that is no data file')
      const stats = statSync(real, {throwIfNoEntry: false})
      if (!stats?.isFile())
        throw new Error('there is no such file. The path counts from the document')
      if (stats.size > limits.bytes) throw new Error('it is larger than 50 MB')
      return readFileSync(real)
    }
  }))
}

export const fileSystem: FileSystem = {find: findFiles, openDisk}

/** It throws where a folder cannot be listed, since the table would lack that folder's rows. */
function matchAll(pattern: string, base: string, documentFolder: string): string[] {
  const {
    paths,
    unreadable: [closed]
  } = glob(pattern, base)
  if (closed)
    throw new Error(`the folder ${relative(documentFolder, closed) || '.'} cannot be listed`)
  return paths
}
