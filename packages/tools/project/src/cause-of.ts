import {getSystemErrorMap} from 'node:util'

/** An error's cause in plain words, such as "permission denied". */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const {errno} = error as NodeJS.ErrnoException
  return (errno && getSystemErrorMap().get(errno)?.[1]) || error.message
}
