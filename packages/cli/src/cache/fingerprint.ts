// All that a result depends on, as short hashes.
import {createHash} from 'node:crypto'
import {readFileSync, realpathSync} from 'node:fs'
import {type Config, readBytes} from '@tidymark/workspace'
import {installed, version} from '../version.ts'

export function hashOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(part).update('\0')
  return hash.digest('base64').slice(0, 27)
}

/** Nothing, where it cannot be read. The work will then say why. */
export function hashOfFile(path: string): string | undefined {
  try {
    return hashOf(readBytes(path))
  } catch {
    return undefined
  }
}

/** Where a link leads counts too, because it may not lead out of the project. */
export function hashOfData(path: string): string | undefined {
  const content = hashOfFile(path)
  return content && hashOf(realpathSync.native(path), content)
}

/** Two builds from git can have one version, so the code itself counts. */
export function hashOfProgram(flags: string): string {
  const code = readFileSync(installed('dist/command/command.cjs'))
  return hashOf(version(), code, process.version, flags, process.cwd())
}

export function hashOfConfig({path, options}: Config): string {
  return hashOf(path ?? '', JSON.stringify(options))
}
