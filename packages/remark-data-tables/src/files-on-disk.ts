// A document may come from a stranger, so
// all that it can reach are data files under the root.
import {existsSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'
import {limits} from '@tidymark/table/model'
import {globSync} from 'tinyglobby'
import type {FindFiles} from './files.ts'

export const configNames = ['json', 'js', 'mjs'].map((extension) => `tidymark.config.${extension}`)
const markers = [...configNames, '.git']

export const findFiles: FindFiles = ({src, document, cwd, root: given, allows}) => {
  const own = document && resolve(cwd, document)
  const folder = own ? dirname(own) : cwd
  const root = given === undefined ? (findRoot(folder) ?? cwd) : resolve(cwd, given)
  const locate = (path: string): string => join(src.startsWith('/') ? root : folder, path)
  const confine = (path: string): string => {
    const real = realPath(path)
    const inner = relative(realPath(root), real)
    if (inner.split(sep)[0] !== '..' && !isAbsolute(inner)) return real
    throw new Error('it is outside the project root. Move it inside, or set the option `root`')
  }

  const wildcard = src.search(/[*?[{]/)
  let paths = [locate(src)]
  if (wildcard !== -1 && !existsSync(confine(locate(src)))) {
    const cut = src.lastIndexOf('/', wildcard) + 1
    const pattern = src.slice(cut)
    if (/\.\.|[{,]\//.test(pattern))
      throw new Error('a glob can only lead down from its first folder')
    const base = locate(src.slice(0, cut))
    if (!existsSync(confine(base))) throw new Error('there is no such folder')
    const options = {
      cwd: base,
      followSymbolicLinks: false,
      onlyFiles: false,
      expandDirectories: false
    }
    paths = globSync(pattern, {...options, ignore: ['**/node_modules/**']})
      .filter(allows)
      .map((name) => join(base, name))
      .filter((path) => path !== own)
  }

  return paths.map((path) => ({
    name: relative(folder, path).split(sep).join('/'),
    path,
    read() {
      const real = confine(path)
      if (!allows(real)) throw new Error('it is a link to something that is no data file')
      const stats = statSync(real, {throwIfNoEntry: false})
      if (!stats?.isFile())
        throw new Error('there is no such file. The path counts from the document')
      if (stats.size > limits.bytes) throw new Error('it is larger than 50 MB')
      return readFileSync(real)
    }
  }))
}

function findRoot(folder: string): string | undefined {
  if (markers.some((name) => existsSync(join(folder, name)))) return folder
  return dirname(folder) === folder ? undefined : findRoot(dirname(folder))
}

/** With links resolved as far as the path exists, so that a message tells nothing about the outside. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path)
  return dirname(path) === path
    ? path
    : join(realPath(dirname(path)), relative(dirname(path), path))
}
