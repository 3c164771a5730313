// A net under all the syntax that we know: any text that is a path to a file may be one that some plugin follows.
import type {Span} from '@tidymark/document'
import {type Disk, folderOf, nameOf, normalizePath} from '@tidymark/files'
import {type Moves, movedPath} from './future-disk.ts'
import {decode} from './link.ts'

const word = /[\p{L}\p{N}_.~%+@/-]+/gu

/** The relative paths in a text that lead to a file from `from`, and will not from `to`. Both are files. */
export function strandedPaths(
  text: string,
  {from, to}: {from: string; to: string},
  moves: Moves,
  disk: Disk
): Span[] {
  return Array.from(text.matchAll(word)).flatMap(({0: found, index}) => {
    const typed = found.slice(0, found.search(/(?<!\.)\.*$/))
    if (typed.startsWith('/') || !/.[./]./.test(typed) || typed.length > 1000) return []
    const [old = '', fresh] = [from, to].map((file) =>
      normalizePath(`${folderOf(file)}/${decode(typed)}`)
    )
    const isStranded =
      fresh !== movedPath(old, moves) && disk.list(folderOf(old))?.get(nameOf(old)) === 'file'
    return isStranded ? {start: index, end: index + typed.length} : []
  })
}
