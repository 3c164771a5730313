// A change across files as a patch for `git apply`.

import {lstatSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {isInside, realPath} from '@tidymark/files/root'
import {Failure} from '@tidymark/report'
import {gitName, unifiedDiff} from '@tidymark/report/diff'
import {displayPath} from '../files/display-path.ts'
import {repositoryOf, runGit} from '../files/run-git.ts'
import type {FileChange} from './changes.ts'
import {destinationOf, type Move, realMove} from './moves.ts'

/** The patch applies in `folder`. It throws a `Failure` if Git would refuse it there, or skip a part. */
export function patchOf(
  files: readonly FileChange[],
  givenMoves: readonly Move[],
  folder: string
): string {
  // Git applies no patch through a symbolic link.
  const here = realPath(folder)
  const moves = givenMoves.map(realMove)
  const changed = new Map(files.map((file) => [realPath(file.path), file]))
  const paths = new Set([...changed.keys(), ...moves.flatMap(({from}) => movedFiles(from, here))])
  // Only Git's own headers can say "rename", and under those a path counts from the repository's top.
  const prefix = moves.length > 0 ? prefixOf(here) : ''
  return Array.from(paths, (path) => {
    const name = nameIn(here, path)
    const [from, to] = [prefix + name, prefix + nameIn(here, destinationOf(path, moves))]
    const {before, after} = changed.get(path) ?? {}
    if (before && before.encoding !== 'utf-8')
      throw new Failure(`A patch cannot hold ${name}, which is in UTF-16. Use --write.`)
    const bom = before?.bom ?? ''
    const hunks =
      after === undefined
        ? ''
        : unifiedDiff(before && from, to, before ? bom + before.text : '', bom + after)
    // After a rename, Git takes no patch without such a header for one of its own.
    return (moves.length > 0 ? headerOf(from, to, after !== undefined && !before) : '') + hunks
  }).join('')
}

function headerOf(from: string, to: string, isNew: boolean): string {
  const spell = (name: string): string => gitName(name).replace(/\t$/, '')
  const rename = from === to ? '' : `rename from ${spell(from)}\nrename to ${spell(to)}\n`
  return `diff --git ${spell(`a/${from}`)} ${spell(`b/${to}`)}\n${isNew ? 'new file mode 100644\n' : rename}`
}

function nameIn(folder: string, path: string): string {
  const name = displayPath(path, folder)
  if (!isInside(path, folder))
    throw new Failure(
      `A patch cannot reach ${name}, which is outside the working directory. Run this from a folder above both, or use --write.`
    )
  if (name.split('/').includes('.git'))
    throw new Failure(`A patch cannot hold ${name}, which belongs to Git. Use --write.`)
  return name
}

/** All that a rename takes along: symbolic links too, and what Git ignores. */
function movedFiles(from: string, folder: string): string[] {
  const filesAt = (path: string): string[] =>
    lstatSync(path).isDirectory()
      ? readdirSync(path)
          .sort()
          .flatMap((name) => filesAt(join(path, name)))
      : [path]
  const files = filesAt(from)
  if (files.length > 0) return files
  throw new Failure(
    `A patch cannot move ${displayPath(from, folder) || '.'}, which has no file. Use --write.`
  )
}

/** The way from the top of the repository to a folder, such as `docs/`. */
function prefixOf(folder: string): string {
  const top = repositoryOf(folder)
  if (!top || top === folder) return ''
  try {
    // Not every `.git` is a repository to Git.
    return String(runGit(folder, ['rev-parse', '--show-prefix']).stdout).replace(/\n$/, '')
  } catch {
    // Git is not installed here, and may be where the patch is applied.
    return `${displayPath(folder, top)}/`
  }
}
