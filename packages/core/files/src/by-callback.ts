import type {FindFiles} from './find-files.ts'
import {normalizePath} from './paths.ts'

/** File access through the `readFile` option, which gets paths with forward slashes. */
export function filesByCallback(readFile: (path: string) => string | Uint8Array): FindFiles {
  return ({src, document = '', root}) => {
    if (/[*?]/.test(src))
      throw new Error('a glob needs a file system, and `readFile` cannot list files')
    const base = src.startsWith('/') ? (root ?? '.') : `${document || '_'}/..`
    const path = normalizePath(`${base}/${src}`)
    const top = normalizePath(root ?? '')
    if (/^\/?\.\.\//.test(path) || (top && top !== '/' && !path.startsWith(`${top}/`))) {
      throw new Error('it is outside the project root')
    }
    const read = (): string | Uint8Array => {
      const content = readFile(path)
      if (typeof content === 'string' || content instanceof Uint8Array) return content
      throw new Error('`readFile` returned neither text nor bytes')
    }
    return [{name: src, path, read}]
  }
}
