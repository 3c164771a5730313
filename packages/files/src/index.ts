export {filesByCallback} from './by-callback.ts'
export type {Disk} from './disk.ts'
export type {DataFile, Dependencies, FileAccess, FileSystem, FindFiles} from './find-files.ts'
export {folderOf, nameOf, normalizePath, relativePath} from './paths.ts'
