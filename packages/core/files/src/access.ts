import {fileSystem} from '#files'
import type {Dependencies, FileAccess, FileSystem} from './find-files.ts'

/** The access that a document's host has given it. In a remark pipeline that is the disk, and in a browser nothing. */
export function accessOf(
  holder: {files?: FileAccess; siteFiles?: Dependencies | undefined},
  files: FileSystem = fileSystem
): FileAccess {
  holder.files ??= {
    find: files.find,
    openDisk: files.openDisk,
    formattingOf: files.formattingOf,
    sitesOf: files.sitesOf,
    paths: new Set(holder.siteFiles?.paths),
    folders: new Set(holder.siteFiles?.folders),
    trees: new Set(),
    isOpenEnded: false,
    parsed: new Map(),
    waiting: []
  }
  return holder.files
}
