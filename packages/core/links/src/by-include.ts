// Where an include leads, and Jekyll's `post_url`.
import {
  type Disk,
  folderOf,
  isUnder,
  nameOf,
  normalizePath,
  relativePath,
  stemOf
} from '@tidymark/files'
import type {Include} from '@tidymark/flavors'
import {findByPath} from './by-path.ts'
import type {TypedInclude} from './find-includes.ts'
import type {Page} from './page.ts'
import type {Resolved} from './resolver.ts'

/** The folders that a path is tried in. There are none if they are not known. */
function foldersOf(syntax: Include, alias: string, {path, site, routes}: Page): readonly string[] {
  const named = syntax.aliases?.[alias]
  const folder = named === 'root' ? site?.root : named ? routes.siteFolder : folderOf(path)
  if (!named && syntax.countsFrom === 'include folders') return routes.includeFolders ?? []
  return folder === undefined ? [] : [folder]
}

/** `page.path` is the file that a relative path counts from. */
export function findIncluded(
  typed: string,
  {syntax, isInCode}: Pick<TypedInclude, 'syntax' | 'isInCode'>,
  page: Page,
  disk: Disk
): Resolved {
  const alias = Object.keys(syntax.aliases ?? {}).find((sign) => typed.startsWith(sign)) ?? ''
  const path = typed.slice(alias.length)
  const folders = /^[/@]/.test(path) ? [] : foldersOf(syntax, alias, page)
  const spellFrom = (folder: string, target: string, ending = ''): string => {
    const isImplied = ending && target.endsWith(ending)
    const inner = relativePath(folder, isImplied ? target.slice(0, -ending.length) : target)
    const needsDot = !alias && (syntax.brings === 'module' || path.startsWith('./'))
    return alias + (needsDot && !inner.startsWith('../') ? './' : '') + inner
  }

  let otherCase: Resolved | undefined
  for (const folder of folders)
    for (const ending of ['', ...(syntax.endings ?? [])]) {
      const found = findByPath(path + ending, page, () => folder, disk, false)
      if (found?.kind === 'other-case') otherCase ??= found
      if (found?.kind !== 'file') continue
      return {
        ...found,
        spell(from, target) {
          const later = foldersOf(syntax, alias, from)
          const base = later.find((one) => isUnder(target, one)) ?? later[0] ?? folder
          return spellFrom(base, target, ending)
        }
      }
    }
  const meant = folders.map((folder) => normalizePath(`${folder}/${path}`))
  const [first] = meant
  const isCertain =
    first !== undefined &&
    !syntax.mayBeElsewhere &&
    meant.every((one) => isUnder(one, disk.root)) &&
    !(isInCode && syntax.mayBeExample)
  return otherCase ?? (isCertain ? {kind: 'missing', path: first} : {kind: 'unknown'})
}

const postName = /^\d+-\d+-\d+-/

/** `{% post_url notes/2024-01-02-a %}` names `_posts/notes/2024-01-02-a.md`, or `notes/_posts/2024-01-02-a.md`. */
export function findPost(typed: string, page: Page, disk: Disk): Resolved {
  const root = page.site?.root ?? disk.root
  const name = nameOf(typed)
  const parent = typed.slice(0, -name.length)
  const inFolder = (folder: string): string[] =>
    [...(disk.list(folder) ?? [])].flatMap(([entry, kind]) =>
      kind === 'file' && stemOf(entry) === name ? `${folder}/${entry}` : []
    )
  const [exact] = [`_posts/${parent}`, `${parent}/_posts`].flatMap((folder) =>
    inFolder(normalizePath(`${root}/${folder}`))
  )
  // Jekyll then takes any post with that slug and date, and front matter can set both.
  const posts = exact ? [exact] : postsUnder(root, disk)
  const path = posts.find((post) => stemOf(nameOf(post)) === name)
  if (path)
    return {kind: 'file', path, spell: (_, target) => postNameOf(relativePath(root, target))}
  const slug = name.replace(postName, '')
  const mayBeMeant = (post: string): boolean =>
    stemOf(nameOf(post)).replace(postName, '') === slug ||
    Boolean(disk.stamp(post) && disk.read(post)?.includes(`slug: ${slug}`))
  return page.site && !posts.some(mayBeMeant)
    ? {kind: 'missing', path: normalizePath(`${root}/_posts/${typed}.md`)}
    : {kind: 'unknown'}
}

const postNameOf = (path: string): string => stemOf(path).replace(/(^|\/)_posts\//, '$1')

function postsUnder(folder: string, disk: Disk): string[] {
  return [...(disk.list(folder) ?? [])].flatMap(([name, kind]) => {
    const path = `${folder}/${name}`
    if (kind === 'file') return path.includes('/_posts/') && postName.test(name) ? path : []
    return kind === 'folder' && !/^\.|^(node_modules|_site)$/.test(name)
      ? postsUnder(path, disk)
      : []
  })
}
