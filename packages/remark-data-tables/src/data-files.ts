import {createNote, type Note, type Source} from '@tidymark/source'
import type {Data} from '@tidymark/table/model'
import {findFiles} from '#files'
import type {FindFiles} from './files.ts'
import type {Settings} from './options.ts'

/** How one document gets at its `src` files, and what it has read. The plugin and its rule share that. */
export interface DataFiles {
  find: FindFiles
  /** Those that were read or looked for. */
  paths: Set<string>
  /** A glob may match other files next time. */
  hasGlob: boolean
  read: Map<string, {settings: Settings; data: Data}>
}

/** The engine puts its own here. */
export const dataFiles: Note<DataFiles> = createNote('data-files')

export function dataFilesOf(source: Source, find = findFiles): DataFiles {
  if (!dataFiles.get(source))
    dataFiles.set(source, {find, paths: new Set(), hasGlob: false, read: new Map()})
  return dataFiles.get(source) as DataFiles
}
