export {filesByCallback} from './by-callback.ts'
export {byListing} from './by-listing.ts'
export type {Disk, Listing} from './disk.ts'
export type {
  ConfiguredSite,
  DataFile,
  Dependencies,
  FileAccess,
  FileSystem,
  FindFiles,
  Formatting,
  TableOptions
} from './find-files.ts'
export {
  absolutePath,
  folderOf,
  isUnder,
  nameOf,
  normalizePath,
  relativePath,
  stemOf
} from './paths.ts'
