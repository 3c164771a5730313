import type {Processor} from 'unified'
import type {Disk} from './disk.ts'

/** A file that `src` named. */
export interface DataFile {
  /** From the document's folder, with forward slashes. */
  name: string
  /** As `dependencies` lists it. */
  path: string
  read(): string | Uint8Array
  /** It throws if the file is outside the root, as `read` does. */
  confine?(): void
}

export interface Request {
  src: string
  /** The document's path, if it has one, and the working directory. */
  document: string | undefined
  cwd: string
  root: string | undefined
  /** Whether a file of this name may be read. It is asked again once links are resolved. */
  allows(name: string): boolean
}

/** The files for a `src`. It, and `read`, throw an error whose message completes "Cannot read …: ". */
export type FindFiles = (request: Request) => DataFile[]

/** What a host lets documents see. */
export interface FileSystem {
  find: FindFiles
  /** For links. `document` is an absolute path. A host without files has none. */
  openDisk?: ((document: string, cwd: string, used: Dependencies) => Disk) | undefined
  /** For a page that a table is taken from. It returns undefined if that page is never formatted, and throws on a bad config. */
  formattingOf?: ((path: string, used: FileAccess) => Formatting | undefined) | undefined
  /** The sites that a document's config describes, also in `overrides`. Their pages may include the document. */
  sitesOf?: ((used: Dependencies) => readonly ConfiguredSite[]) | undefined
}

/** The options of a config that are about one site, and a test for the pages that get those. */
export interface ConfiguredSite {
  options: object
  has(path: string): boolean
}

/** The parts of a config that decide what a page's tables hold, and in which order they stand. */
export type TableOptions = {
  [Part in 'dataTables' | 'alignTables' | 'reorderSections']?: object | boolean | undefined
}

/** How a page is formatted. */
export interface Formatting {
  /** It parses the page. */
  processor: Processor
  options: TableOptions
  /** The page has the config of the document that asks, whose parser may know more syntax than `processor`. */
  hasSameConfig?: boolean
}

/** What a result depends on, beyond its document and its config. */
export interface Dependencies {
  /** The files that were read or looked for. */
  paths: Set<string>
  /** The folders whose names were read. */
  folders: Set<string>
  /** The folders of which all pages count, at any depth. */
  trees: Set<string>
}

/** How one document gets at other files, and what it has read. Its steps and rules share this. */
export interface FileAccess extends FileSystem, Dependencies {
  /** It may depend on other files next time, as through a glob. */
  isOpenEnded: boolean
  /** What a step has made of a file, under a key of that step's choice. */
  parsed: Map<string, unknown>
  /** The tables that wait for this document's data, each as its page and its place there. */
  waiting: readonly string[]
}
