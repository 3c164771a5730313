/** A path with forward slashes and without `.` and `..`, for code that also runs in a browser. */
export function normalizePath(path: string): string {
  if (!/\\|\/\/|(^|\/)\.\.?(\/|$)|\/$/.test(path)) return path
  const parts: string[] = []
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part && part !== '.') parts.push(part)
  }
  return (path.startsWith('/') ? '/' : '') + parts.join('/')
}

/** For a normalized path. The top folder is its own folder. */
export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/')
  return slash === -1 ? path : path.slice(0, slash || 1)
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** The way from a folder to a path. Both are normalized. */
export function relativePath(folder: string, path: string): string {
  const [from = [], to = []] = [folder, path].map((whole) => whole.split('/').filter(Boolean))
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [...from.slice(shared).fill('..'), ...to.slice(shared)].join('/')
}

export const stemOf = (path: string): string => path.replace(/\.[^./]+$/, '')

export const isUnder = (path: string, folder: string): boolean =>
  path === folder ||
  (folderOf(path) !== path && path.startsWith(folder.endsWith('/') ? folder : `${folder}/`))

export const absolutePath = (path: string, cwd: string): string =>
  normalizePath(/^([/\\]|[a-z]:)/i.test(path) ? path : `${cwd}/${path}`)
