import {findRoot} from '@tidymark/files/root'
import {displayPath} from './display-path.ts'

/** The nearest folder with a config or `.git`; or else the working directory, if `folder` is in it. */
export function projectRoot(folder: string, cwd: string): string {
  return findRoot(folder) ?? (displayPath(folder, cwd).startsWith('..') ? folder : cwd)
}
