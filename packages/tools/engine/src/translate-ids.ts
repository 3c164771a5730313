// A link has the ids of the engine that shows it. So `#café--co` becomes `#cafe-co` when its text moves from GitHub to MkDocs.

import type {Document} from '@tidymark/document'
import type {Disk} from '@tidymark/files'
import {isPageName} from '@tidymark/files/names'
import type {Flavor} from '@tidymark/flavors'
import {type Link, pageOf} from '@tidymark/links'
import {idOfLink, idsOf, splitSections} from '@tidymark/sections'
import type {Engine} from './create-engine.ts'
import {parse} from './stages.ts'

/** Gives the id that a link of the document needs in `flavor`, where the link leads to the page at `path`. */
export function idTranslator(
  engine: Engine,
  document: Document,
  flavor: Flavor,
  disk: Disk | undefined
): (link: Link, path: string) => string | undefined {
  const {source, file} = document
  const known = new Map<string, Map<string, string | undefined>>()
  const idsAt = (path: string): Map<string, string | undefined> => {
    const {tree} =
      path === pageOf(source, file.cwd).path
        ? document
        : parse(engine, {path, text: disk?.read(path) ?? ''})
    const {code} = splitSections(tree)
    const fresh = idsOf(tree.children, flavor, code, tree)
    return new Map(
      Array.from(idsOf(tree.children, source.flavor, code, tree), ([heading, id]) => [
        id,
        fresh.get(heading)
      ])
    )
  }
  return (link, path) => {
    if (!link.id || flavor.ids === source.flavor.ids || link.syntax === 'wiki' || !isPageName(path))
      return link.id
    const ids = known.get(path) ?? idsAt(path)
    known.set(path, ids)
    return ids.get(idOfLink(link, ids, source.flavor)) || link.id
  }
}
