// All that a result depends on, as short hashes.

import {createHash} from 'node:crypto'
import {existsSync, readdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {isPageName} from '@tidymark/files/names'
import {type Config, readBytes} from '@tidymark/project'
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

export function hashOfFolder(folder: string): string | undefined {
  return existsSync(folder) && statSync(folder).isDirectory()
    ? hashOf(readdirSync(folder).join('/'))
    : undefined
}

/** The names and times of all the pages in and below a folder. */
export function hashOfTree(folder: string): string {
  const entries = hashOfFolder(folder) ? readdirSync(folder, {withFileTypes: true}) : []
  return hashOf(
    ...entries.flatMap((entry) => {
      const path = `${folder}/${entry.name}`
      if (entry.isDirectory()) return /^\.|^node_modules$/.test(entry.name) ? [] : hashOfTree(path)
      return isPageName(path)
        ? `${entry.name} ${statSync(path, {throwIfNoEntry: false})?.ctimeMs}`
        : []
    })
  )
}

/** Two builds from git can have one version, so the code itself counts. */
export function hashOfProgram(flags: string): string {
  const code = readFileSync(installed('dist/command/command.cjs'))
  return hashOf(version(), code, process.version, flags, process.cwd())
}

export function hashOfConfig({path, options}: Config): string {
  return hashOf(path ?? '', JSON.stringify(options))
}
