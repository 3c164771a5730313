// The list of pages in an engine's own config, such as `nav` in `mkdocs.yml`.

import {applyEdits} from '@tidymark/document'
import {isUnder, nameOf, normalizePath, relativePath} from '@tidymark/files'
import {scalarsUnder} from '@tidymark/formats'
import {inStyleOf, type Moves, movedPath} from '@tidymark/links'
import type {Edit, Notice} from '@tidymark/report'
import type {Project} from '../project.ts'
import type {Done} from './follow.ts'
import {viewOfFile} from './view-of-file.ts'

/** The configs of the sites that the moves concern, with their entries changed. `pages` are those that move or are made. */
export async function followNavigation(
  project: Project,
  pages: readonly string[],
  moves: Moves
): Promise<Done[]> {
  const configs = new Map<string, Done>()
  for (const path of pages) {
    const {page, flavor} = await viewOfFile(project, path)
    const {configFile} = page.routes
    const root = page.site?.root
    if (!flavor.navigationKey || !root || !isUnder(page.path, root)) continue
    if (!configFile || !/\.ya?ml$/.test(configFile) || configs.has(configFile)) continue
    const file = project.resolve(configFile)
    const before = project.read(file)
    const entries = scalarsUnder(before.text, flavor.navigationKey)
    const laterRoot = movedPath(root, moves)
    const edits = entries.flatMap(({value, start, end, quote}): Edit | [] => {
      const old = normalizePath(`${root}/${value}`)
      const target = movedPath(old, moves)
      if (value.startsWith('/') || target === old || !isUnder(target, laterRoot)) return []
      const text = inStyleOf(value, relativePath(laterRoot, target))
      const isPlain = quote
        ? !/["'\\]/.test(text)
        : /^[\p{L}\p{N}._][\p{L}\p{N}._/ +-]*$/u.test(text)
      return isPlain
        ? {start, end, text}
        : {start: start - quote.length, end: end + quote.length, text: JSON.stringify(text)}
    })
    const notices: Notice[] = []
    if (moves.created && entries.length > 0)
      notices.push({
        ruleId: 'left-behind',
        severity: 'warning',
        place: undefined,
        reason: `The new page is not in the ${flavor.navigationKey} of ${nameOf(configFile)}. Add ${relativePath(root, moves.created)} there.`
      })
    const after = applyEdits(before.text, edits)
    configs.set(configFile, {path: file, before, after, notices, settled: edits})
  }
  return [...configs.values()]
}
