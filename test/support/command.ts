// The command, run from its source in the test's own process. That is several times as fast as a new process.
import {join} from 'node:path'
import {Readable, Writable} from 'node:stream'
import {main} from '../../packages/tools/cli/src/main.ts'
import * as built from './built-command.ts'
import {folderWith, root} from './folders.ts'
import {isThorough} from './thorough.ts'

/** A thorough run uses the built command, and so does a call with an `env`, which belongs to a process. */
export async function tidymark(args, {cwd = root, input = '', env = undefined} = {}) {
  if (isThorough || env) return built.tidymark(args, {cwd, input, env})
  const [stdout, stderr] = [recorder(), recorder()]
  // The command lowers it for speed.
  const {stackTraceLimit} = Error
  const status = await main(args, {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: stdout.stream,
    stderr: stderr.stream,
    cwd,
    installed: (name) => join(root, name),
    onInterrupt() {}
  })
  Error.stackTraceLimit = stackTraceLimit
  const bytes = stdout.bytes()
  return {status, bytes, stdout: String(bytes), stderr: String(stderr.bytes())}
}

/** A folder with these files, and a way to run the command there. */
export function project(files = {}) {
  const own = folderWith(files)
  return {...own, run: (...args) => tidymark(args, {cwd: own.folder})}
}

function recorder() {
  const chunks = []
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(Buffer.from(chunk))
      done()
    }
  })
  return {stream, bytes: () => Buffer.concat(chunks)}
}
