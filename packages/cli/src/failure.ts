import {getSystemErrorMap} from 'node:util'

/** The command cannot do its work, for a reason that the user can mend. Exit status 2. */
export class Failure extends Error {
  override name = 'Failure'
}

/** An error's cause in plain words, such as "permission denied". */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const {errno} = error as NodeJS.ErrnoException
  return (errno && getSystemErrorMap().get(errno)?.[1]) || error.message
}
