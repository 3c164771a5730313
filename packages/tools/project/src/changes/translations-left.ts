// Engines pair a page with its translations by their paths, so a page that moves alone loses them.

import {normalizePath, relativePath} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import {type Moves, movedPath} from '@tidymark/links'

/** `fr` in `a.fr.md`, `README_zh-CN.md` and `content/fr/a.md`. */
const code =
  /(?<=^|\/)([a-z]{2})(?:[-_][a-z]{2,4})?\/|[._]([a-z]{2})(?:[-_][a-z]{2,4})?(?=\.\w+$)/gi

/** Docusaurus has the French `docs/a.md` in `i18n/fr/docusaurus-plugin-content-docs/current/a.md`. */
const mirror = /(?<=^|\/)i18n\/[^/]+\/docusaurus-plugin-content-(\w+)\/(?:current\/)?/

/** The pages that stay, each with a moving page that it seems to translate, or to be translated by. */
export function translationsLeft(
  files: readonly string[],
  root: string,
  moves: Moves
): Map<string, string> {
  const languages = new Intl.DisplayNames('en', {type: 'language', fallback: 'none'})
  const keyOf = (path: string): string =>
    relativePath(normalizePath(root), path)
      .replace(mirror, (_, kind) => (kind === 'pages' ? 'src/pages/' : `${kind}/`))
      .replace(code, (found, folder, suffix) => (languages.of(folder ?? suffix) ? '' : found))
  const pages = files.filter(isPageName).map((file) => ({file, path: normalizePath(file)}))
  const moving = new Map(
    pages
      .filter(({path}) => keyOf(path) !== keyOf(movedPath(path, moves)))
      .map(({file, path}) => [keyOf(path), file])
  )
  return new Map(
    (moving.size > 0 ? pages : []).flatMap(({file, path}) => {
      const original = movedPath(path, moves) === path && moving.get(keyOf(path))
      return original ? [[file, original] as const] : []
    })
  )
}
