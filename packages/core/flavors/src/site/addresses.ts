// What the engines' addresses have in common.
import {folderOf, isUnder, nameOf, normalizePath, relativePath, stemOf} from '@tidymark/files'
import type {Found} from './site.ts'

/** The parts of a page's path under a root, without the page's extension. */
export function partsOf(page: string, root: string): {folders: string[]; name: string} {
  const folders = relativePath(root, page).split('/').slice(0, -1)
  return {folders, name: stemOf(nameOf(page))}
}

/** The address of these parts. It ends in a slash if the last part does, or is empty. */
export function joined(...parts: string[]): string {
  const whole = parts.join('/')
  const path = normalizePath(`/${whole}`).slice(1)
  return path && whole.endsWith('/') ? `${path}/` : path
}

export const within = (folder: string, path: string): string => normalizePath(`${folder}/${path}`)

/** The declared root, or else this folder of the site's project. */
export const rootOf = ({folder, root}: Found, name: string): string => root ?? within(folder, name)

/** The root for our own config, where that folder exists. */
export const existing = ({files}: Found, root: string): string | undefined =>
  files.isFolder(root) ? root : undefined

/** For a site whose config we have not seen: the folders with such a name in and above its root. */
export function foldersAbove(root: string, names: readonly string[], top: string): string[] {
  const above = isUnder(root, top) && root !== top ? foldersAbove(folderOf(root), names, top) : []
  return [...names.map((name) => within(root, name)), ...above]
}

/** The year, month and day that a date starts with. */
export function dateIn(text = ''): {year?: string; month?: string; day?: string} {
  return /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)/.exec(text)?.groups ?? {}
}

/** A pattern with its `:parts` filled in. A part without a value stays as `{{part}}`. */
export function filled(pattern: string, values: Record<string, string | undefined>): string {
  return pattern.replace(
    /:([a-z_]+(?:\[[^\]]*\])?)/gi,
    (_, part: string) => (Object.hasOwn(values, part) ? values[part] : undefined) ?? `{{${part}}}`
  )
}
