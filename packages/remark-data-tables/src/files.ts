/** A file that `src` named. */
export interface DataFile {
  /** From the document's folder, with forward slashes. */
  name: string
  /** As `dependencies` lists it. */
  path: string
  read(): string | Uint8Array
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
