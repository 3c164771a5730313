// What a move does to whole files, apart from their links.

import {existsSync, readlinkSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {normalizePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {type Moves, movedPath} from '@tidymark/links'
import type {Project} from '../project.ts'
import {translationsLeft} from './translations-left.ts'

/** The reason for a warning, by the path of its file. */
export function warningsAboutFiles(
  project: Project,
  root: string,
  moves: Moves,
  {all, unparsed, symbolicLinks}: Record<'all' | 'unparsed' | 'symbolicLinks', readonly string[]>
): Map<string, string> {
  const warnings = new Map<string, string>()
  if (!moves.moved) return warnings
  const destinationOf = (path: string): string => movedPath(normalizePath(path), moves)
  for (const [path, original] of translationsLeft(all, root, moves))
    warnings.set(
      path,
      `This page seems to be ${project.nameOf(original)} in another language, and stays behind. Move it too.`
    )
  for (const path of symbolicLinks.filter((link) => existsSync(link))) {
    const typed = readlinkSync(path)
    const later = normalizePath(resolve(dirname(destinationOf(path)), typed))
    if (later !== destinationOf(resolve(dirname(path), typed)))
      warnings.set(path, `This symbolic link to ${typed} will lead elsewhere. Make it anew.`)
  }
  for (const path of unparsed)
    if (isPageName(path) && destinationOf(path) !== normalizePath(path))
      warnings.set(path, 'The links in this file were not followed, because it is ignored.')
  return warnings
}
