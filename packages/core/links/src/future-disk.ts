import {type Disk, folderOf, isUnder, nameOf, relativePath} from '@tidymark/files'

/** Paths are absolute, with forward slashes. */
export interface Moves {
  /** Files or folders, and where each goes. */
  moved?: readonly {from: string; to: string}[] | undefined
  /** A file that is made. */
  created?: string | undefined
}

export function movedPath(path: string, {moved = []}: Moves): string {
  const move = moved.find(({from}) => isUnder(path, from))
  return move ? move.to + path.slice(move.from.length) : path
}

/** The files as they will be. */
export function futureDisk(disk: Disk, {moved = [], created}: Moves): Disk {
  const back = {moved: moved.map(({from, to}) => ({from: to, to: from}))}
  const arrivals = [
    ...moved.map(({from, to}) => [to, disk.list(from) ? 'folder' : 'file'] as const),
    ...(created ? [[created, 'file'] as const] : [])
  ]
  return {
    ...disk,
    read: (path) => disk.read(movedPath(path, back)),
    stamp: (path) => disk.stamp(movedPath(path, back)),
    list(folder) {
      const known = moved.some(({from}) => isUnder(folder, from))
        ? undefined
        : disk.list(movedPath(folder, back))
      const arriving = arrivals.filter(([path]) => path !== folder && isUnder(path, folder))
      const leaving = moved.filter(({from}) => folderOf(from) === folder)
      if (arriving.length + leaving.length === 0) return known
      const entries = new Map(known)
      for (const {from} of leaving) entries.delete(nameOf(from))
      for (const [path, kind] of arriving) {
        const [name = '', deeper] = relativePath(folder, path).split('/')
        entries.set(name, deeper ? 'folder' : kind)
      }
      return entries
    }
  }
}
