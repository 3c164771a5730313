import {readdirSync, readFileSync, statSync} from 'node:fs'
import {dirname} from 'node:path'
import {limits} from '@tidymark/report/limits'
import type {Disk, Listing} from './disk.ts'
import type {Dependencies, FileSystem} from './find-files.ts'
import {folderOf, normalizePath} from './paths.ts'
import {confine, isRoot} from './root.ts'

/** A folder's time of change has a grain of some milliseconds, and on some file systems of two seconds. */
const settlingMilliseconds = 2000

/** A host that lives long sees a new config or `.git` after this time. */
const rootMilliseconds = 2000

/** Each folder is listed once, and again only after it has changed. */
function diskOpener(): NonNullable<FileSystem['openDisk']> {
  const listings = new Map<string, {changed: number | undefined; listing: Listing}>()

  const roots = new Map<string, {root: string | undefined; until: number}>()

  function rootOf(folder: string): {root: string | undefined; until: number} {
    const known = roots.get(folder)
    if (known && known.until > Date.now()) return known
    const until = Date.now() + rootMilliseconds
    const parent = dirname(folder)
    const found = isRoot(folder)
      ? {root: folder, until}
      : parent === folder
        ? {root: undefined, until}
        : rootOf(parent)
    roots.set(folder, found)
    return found
  }

  function list(folder: string, root: string): Listing | undefined {
    const stats = statSync(folder, {throwIfNoEntry: false})
    if (!stats?.isDirectory()) return
    const known = listings.get(`${root}\0${folder}`)
    if (known?.changed === stats.ctimeMs) return known.listing
    const fresh: Listing = new Map(
      readdirSync(confine(folder, root), {withFileTypes: true}).flatMap(
        (entry): [string, 'file' | 'folder' | 'link'][] => {
          if (!entry.isSymbolicLink())
            return [[entry.name, entry.isDirectory() ? 'folder' : 'file']]
          const target = attempt(() => statSync(`${folder}/${entry.name}`))
          return target ? [[entry.name, target.isDirectory() ? 'link' : 'file']] : []
        }
      )
    )
    // Saving a page changes its folder's time, but no name. What was worked out from the names still holds.
    const listing = known && areSame(known.listing, fresh) ? known.listing : fresh
    const isSettled = Date.now() - stats.ctimeMs > settlingMilliseconds
    listings.set(`${root}\0${folder}`, {changed: isSettled ? stats.ctimeMs : undefined, listing})
    return listing
  }

  return (document: string, cwd: string, used: Dependencies): Disk => {
    const root = normalizePath(rootOf(folderOf(document)).root ?? cwd)
    const seen = new Map<string, Listing | undefined>()
    return {
      root,
      list(folder) {
        if (!seen.has(folder)) {
          seen.set(
            folder,
            attempt(() => list(folder, root))
          )
          used.folders.add(folder)
        }
        return seen.get(folder)
      },
      stamp(path) {
        used.paths.add(path)
        const stats = attempt(() => statSync(path))
        return stats && `${stats.ctimeMs} ${stats.size}`
      },
      read: (path) =>
        attempt(() => {
          const real = confine(path, root)
          const stats = statSync(real)
          if (!stats.isFile() || stats.size > limits.bytes) return
          const bytes = readFileSync(real)
          const utf16 = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : undefined
          return utf16 ? new TextDecoder(utf16).decode(bytes) : bytes.toString()
        }),
      realPath: (path) => attempt(() => normalizePath(confine(path, root))) ?? path,
      dependOnAll: (folder) => void used.trees.add(folder)
    }
  }
}

export const openDisk: NonNullable<FileSystem['openDisk']> = diskOpener()

function areSame(old: Listing, fresh: Listing): boolean {
  const names = old.keys()
  for (const [name, kind] of fresh)
    if (names.next().value !== name || old.get(name) !== kind) return false
  return old.size === fresh.size
}

function attempt<Value>(look: () => Value): Value | undefined {
  try {
    return look()
  } catch {
    // It is missing, unreadable or outside the root. To a link, each means that it cannot be checked.
    return undefined
  }
}
