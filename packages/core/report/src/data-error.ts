import {limits} from './limits.ts'

/** Bad data. The line and column count from the start of the data, where they are known. */
export class DataError extends Error {
  override name = 'DataError'
  readonly line: number | undefined
  readonly column: number | undefined

  constructor(message: string, line?: number, column?: number) {
    super(message)
    this.line = line
    this.column = column
  }
}

export function tooDeep(line?: number): DataError {
  const reason = `Unexpected nesting of more than ${limits.depth} levels, expected less. Flatten the data.`
  return new DataError(reason, line)
}
