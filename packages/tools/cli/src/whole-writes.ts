import {writeFileSync} from 'node:fs'

/**
 * Where a standard stream is a file, Node calls `write` once for each chunk, and does not look at how much of it was
 * taken. So on a full disk the rest would be lost without an error. This has the stream write on, until that fails.
 */
export function writeWhole(stream: NodeJS.WriteStream & {fd: number}): void {
  // Node's class for such streams. `fstat` would tell too, but can fail on a standard stream of Windows.
  if (stream.constructor.name !== 'SyncWriteStream') return
  stream._write = (chunk: Buffer, _, done) => {
    try {
      writeFileSync(stream.fd, chunk)
    } catch (error) {
      return done(error as Error)
    }
    done()
  }
}
