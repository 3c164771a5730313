import {findRoot} from '@tidymark/remark-data-tables/files-on-disk'
import {displayPath} from './display-path.ts'

/** The nearest folder with a config or `.git`; or else the working directory, if `folder` is in it. */
export function projectRoot(folder: string): string {
  return findRoot(folder) ?? (displayPath(folder).startsWith('..') ? folder : process.cwd())
}
