/** A file that `src` named. */
export interface DataFile {
  /** From the document's folder, with forward slashes. */
  name: string
  /** As `dependencies` lists it. */
  path: string
  read(): string | Uint8Array
  /** A text that changes when the file does, or nothing where there is no file. */
  stamp?(): string | undefined
}

export interface Request {
  src: string
  /** It is a path, even with `[` or `*` in it. */
  isLiteral?: boolean
  /** The document's path, if it has one, and the working directory. */
  document: string | undefined
  cwd: string
  root: string | undefined
  /** Whether a file of this name may be read. It is asked again once links are resolved. */
  allows(name: string): boolean
}

/** The files for a `src`. It, and `read`, throw an error whose message completes "Cannot read …: ". */
export type FindFiles = (request: Request) => DataFile[]
