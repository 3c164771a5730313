import type {FindFiles} from './files.ts'

/** What `#files` is outside Node. */
export const findFiles: FindFiles = () => {
  throw new Error('there is no file system here. Give the option `readFile`')
}
