import type {Output} from '../host.ts'

interface BufferedOutput {
  write(stream: Output, text: string): void
  drain(): void
}

/** Gathers what is written in one turn of the event loop, since each write is a system call. */
export function bufferedOutput(beforeWriting: () => void): BufferedOutput {
  let target: Output | undefined
  let pending = ''
  const drain = (): void => {
    if (!pending) return
    beforeWriting()
    target?.write(pending)
    pending = ''
  }
  return {
    drain,
    write(stream, text): void {
      if (stream !== target) drain()
      if (!pending) process.nextTick(drain)
      target = stream
      pending += text
    }
  }
}
