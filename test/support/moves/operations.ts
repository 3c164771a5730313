// Random commands that a user might run on a site.
import {posix} from 'node:path'
import {markersIn} from './markers.ts'

const {basename, dirname, extname, join} = posix

/** Gives the arguments of one command. `files` has the text of each path. */
export function randomOperation(site, files, {pick, below, word}) {
  const having = (kind) =>
    Object.keys(files).filter((path) => markersIn(files[path], kind).length > 0)
  const pages = having('page')
  const isIndex = (path) => /^(_?index|README)\.md$/.test(basename(path))
  const inner = pages.filter((path) => path !== join(site.root, site.index))
  const folders = [...new Set(pages.map(dirname))].filter((folder) => folder !== '_posts')
  const anyFolder = () => (below(3) ? pick(folders) : join(pick(folders), word()))
  const move = (from, to) => (to in files || to === from ? undefined : ['--move', from, to])
  const renamed = (path) => (below(2) ? basename(path) : word() + extname(path))
  const headingIn = (path) => {
    const titles = files[path].match(/(?<=^## )Step .*/gm)
    return titles && [path, pick(titles)]
  }

  const movePage = () => {
    const from = pick(inner.filter((path) => !isIndex(path)))
    if (from.startsWith('_posts/') && below(4))
      return move(from, `_posts/2024-05-0${1 + below(9)}-${word()}.md`)
    return move(
      from,
      below(5) ? join(anyFolder(), renamed(from)) : join(anyFolder(), word(), site.index)
    )
  }
  const moveIndex = () => {
    const from = pick(inner.filter(isIndex))
    return (
      from &&
      move(
        from,
        below(2) ? join(dirname(from), `${word()}.md`) : join(anyFolder(), word(), basename(from))
      )
    )
  }
  const moveFolder = () => {
    const from = dirname(pick([...inner, ...having('picture'), ...having('part')]))
    const to = join(below(2) ? dirname(from) : anyFolder(), word())
    // The engine knows these folders by their names.
    const isFixed = from === site.root || /^(_\w+|static|public|includes)$/.test(basename(from))
    return isFixed || to.startsWith(`${from}/`) ? undefined : move(from, to)
  }
  const moveNearby = (kind) => () => {
    const from = pick(having(kind))
    return (
      from && move(from, join(below(3) ? join(dirname(from), word()) : anyFolder(), renamed(from)))
    )
  }
  const split = () => {
    const section = headingIn(pick(pages))
    const to = below(3) ? join(anyFolder(), `${word()}.md`) : pick(pages)
    return section && to !== section[0] && ['section', 'move', ...section, '--to-file', to]
  }
  const rename = () => {
    const section = headingIn(pick(having('heading')))
    return (
      section && ['section', 'rename', ...section, `Step ${word()}${pick(['', ' & café', ' 2.0'])}`]
    )
  }

  const kinds = [
    movePage,
    movePage,
    moveIndex,
    moveFolder,
    moveNearby('picture'),
    moveNearby('part'),
    split,
    split,
    rename
  ]
  for (;;) {
    const args = pick(kinds)()
    if (args) return args
  }
}
