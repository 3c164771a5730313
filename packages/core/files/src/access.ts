import {fileSystem} from '#files'
import type {FileAccess, FileSystem} from './find-files.ts'

/** The access that a document's host has given it. In a remark pipeline that is the disk, and in a browser nothing. */
export function accessOf(holder: {files?: FileAccess}, files: FileSystem = fileSystem): FileAccess {
  holder.files ??= {
    find: files.find,
    openDisk: files.openDisk,
    formattingOf: files.formattingOf,
    paths: new Set(),
    folders: new Set(),
    trees: new Set(),
    isOpenEnded: false,
    parsed: new Map(),
    waiting: []
  }
  return holder.files
}
