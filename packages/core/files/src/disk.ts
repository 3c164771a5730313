/** The names in a folder. It never changes. A `link` is a symbolic link to a folder, which no search enters. */
export type Listing = ReadonlyMap<string, 'file' | 'folder' | 'link'>

/** The files of a project, as links see them. Paths are absolute, with forward slashes. Nothing outside `root` is there. */
export interface Disk {
  readonly root: string
  /** Returns undefined if there is no such folder. */
  list(folder: string): Listing | undefined
  /** The text of a page. Returns undefined if it cannot be read. */
  read(path: string): string | undefined
  /** A text that changes when the file does. */
  stamp(path: string): string | undefined
  /** The file that a symbolic link stands for. Any other path is returned as it is. */
  realPath?(path: string): string
  /** Note that a result depends on all the pages in and below a folder. */
  dependOnAll(folder: string): void
}
