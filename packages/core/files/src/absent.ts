import type {FileSystem} from './find-files.ts'

/** What `#files` is outside Node. */
export const fileSystem: FileSystem = {
  find() {
    throw new Error('there is no file system here. Give the option `readFile`')
  }
}
