import type {VFile} from 'vfile'

/** What each plugin that ran changed in a file. */
export interface Summary {
  /** Tables whose layout changed. */
  alignTables?: number
  /** List items whose marker changed. */
  normalizeBullets?: number
  /** Tables that were made or refreshed. */
  dataTables?: number
  /** Sections that are in another place. */
  reorderSections?: number
  /** The files that `src=` read or looked for. */
  dependencies?: string[]
}

declare module 'vfile' {
  interface DataMap {
    tidymark: Summary
  }
}

export function summaryOf(file: VFile): Summary {
  file.data.tidymark ??= {}
  return file.data.tidymark
}
