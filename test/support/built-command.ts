// The built command, in a process of its own. It is for the slow tests, and for tests of the process itself.
import {spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {folderWith, root} from './folders.ts'

export const cli = join(root, 'dist/cli.cjs')

export function tidymark(args, options = {}) {
  const {status, stdout, stderr} = spawnSync(process.execPath, [cli, ...args], {
    maxBuffer: 1e9,
    ...options
  })
  return {status, bytes: stdout, stdout: String(stdout), stderr: String(stderr)}
}

/** A folder with these files, and a way to run the built command there. */
export function project(files = {}) {
  const own = folderWith(files)
  return {...own, run: (...args) => tidymark(args, {cwd: own.folder})}
}
