export {filesByCallback} from './by-callback.ts'
export type {Disk} from './disk.ts'
export type {
  DataFile,
  Dependencies,
  FileAccess,
  FileSystem,
  FindFiles,
  Formatting,
  TableOptions
} from './find-files.ts'
export {folderOf, isUnder, nameOf, normalizePath, relativePath, stemOf} from './paths.ts'
