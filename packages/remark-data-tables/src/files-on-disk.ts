// A document may come from a stranger, so
// all that it can reach are data files under the root.
import {existsSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'
import {limits} from '@tidymark/table/model'
import {globSync} from 'tinyglobby'
import type {FindFiles, Request} from './files.ts'

export const configNames = ['json', 'js', 'mjs'].map((extension) => `tidymark.config.${extension}`)
const markers = [...configNames, '.git']

interface Place {
  /** The document, and its folder. */
  own: string | undefined
  folder: string
  root: string
  path: string
  pattern?: string
}

/** Where a `src` points: at one file, or with a `pattern` at what is below a folder. */
export function locate({src, document, cwd, root: given, isLiteral}: Request): Place {
  const own = document && resolve(cwd, document)
  const folder = own ? dirname(own) : cwd
  const root = given === undefined ? (findRoot(folder) ?? cwd) : resolve(cwd, given)
  const from = src.startsWith('/') ? root : folder
  const place = {own, folder, root, path: join(from, src)}
  const wildcard = src.search(/[*?[{]/)
  if (wildcard === -1 || isLiteral || existsSync(confine(place.path, root))) return place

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

function confine(path: string, root: string): string {
  const real = realPath(path)
  const inner = relative(realPath(root), real)
  if (inner.split(sep)[0] !== '..' && !isAbsolute(inner)) return real
  throw new Error('it is outside the project root. Move it inside, or set the option `root`')
}

export const findFiles: FindFiles = (request) => {
  const {allows} = request
  const {own, folder, root, path: base, pattern} = locate(request)
  const paths =
    pattern === undefined
      ? [base]
      : globSync(withPlainParentheses(pattern), {
          cwd: base,
          followSymbolicLinks: false,
          onlyFiles: false,
          expandDirectories: false,
          ignore: ['**/node_modules/**']
        })
          .filter(allows)
          .map((name) => join(base, name))
          .filter((path) => !own || realPath(path) !== realPath(own))

  return paths.map((path) => ({
    name: relative(folder, path).split(sep).join('/'),
    path,
    stamp() {
      const stats = statSync(confine(path, root), {throwIfNoEntry: false})
      return stats && `${stats.ctimeMs} ${stats.size}`
    },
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

/** `(docs)` is a folder's name in Next.js and others. `(a|b)` and `@(a)` stay patterns. */
export function withPlainParentheses(glob: string): string {
  return glob.replace(/(?<![\\@!+*?])\(([^()|/]*)\)/g, '\\($1\\)')
}

export function findRoot(folder: string): string | undefined {
  if (markers.some((name) => existsSync(join(folder, name)))) return folder
  return dirname(folder) === folder ? undefined : findRoot(dirname(folder))
}

/** With links resolved as far as the path exists, so that a message tells nothing about the outside. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path)
  return dirname(path) === path
    ? path
    : join(realPath(dirname(path)), relative(dirname(path), path))
}
